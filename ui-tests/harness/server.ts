import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { extra, PYTHON, REPOSITORY, warmCache } from './python';

export interface ServerOptions {
  /** By default JupyterLab, or what TABSTOPS_APP names. */
  app?: 'lab' | 'notebook';
  /** Names of requirement files in `ui-tests/extras`. */
  extras?: string[];
  /** The ids of extensions or plugins to disable. */
  disabled?: string[];
  /** Traitlets by class, such as `{ ServerApp: { base_url: '/user/a/' } }`. */
  config?: Record<string, Record<string, unknown>>;
  /** User settings by plugin id, there from the start. */
  settings?: Record<string, object>;
  /** Files by their path from the home folder. The Jupyter root is `work/`. */
  files?: Record<string, string | Buffer>;
  env?: Record<string, string>;
}

export type Server = Awaited<ReturnType<typeof startServer>>;

const QUIET_SETTINGS = {
  '@jupyterlab/apputils-extension:notification': {
    checkForUpdates: false,
    fetchNews: 'false'
  },
  '@jupyterlab/codemirror-extension:plugin': {
    defaultConfig: { cursorBlinkRate: 0 }
  },
  // A new kernel on a loaded machine misses the usual second.
  '@jupyterlab/completer-extension:manager': { providerTimeout: 30_000 },
  '@jupyterlab/docmanager-extension:plugin': {
    autosave: false,
    // At a reload the host asks for each recent file, and tests delete theirs.
    maxNumberRecents: 0
  }
};

/** These come with the libraries that the built-in snippets are run against. */
const UNWANTED_EXTENSIONS = [
  '@jupyter-widgets/jupyterlab-manager',
  'jupyterlab-plotly'
];

const CONFIG = `
from pathlib import Path
import jupyterlab
c.LabServerApp.extra_labextensions_path = [str(Path(jupyterlab.__file__).parent / "galata")]
`;

/**
 * Runs a module as `python -m` does. jsonschema spends half of a server's start on
 * importing an optional checker of IRIs, which Jupyter does not use, so that is kept out.
 */
const runModule = (name: string) => `
import runpy, sys
sys.modules["rfc3987_syntax"] = None
runpy.run_module("${name}", run_name="__main__", alter_sys=True)
`;

function searchPath(name: string, folders: string[]) {
  return [...folders, process.env[name]].filter(Boolean).join(delimiter);
}

/** Starts a real Jupyter server that has a new home folder and a free port. */
export async function startServer(options: ServerOptions) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'tabstops-')));
  const root = join(home, 'work');
  const app =
    options.app ??
    (process.env.TABSTOPS_APP === 'notebook' ? 'notebook' : 'lab');
  const token = randomUUID();
  const write = (path: string, content: string | Buffer) => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), content);
  };
  mkdirSync(root);
  cpSync(warmCache(), join(home, '.cache'), { recursive: true });
  for (const [id, values] of Object.entries({
    ...QUIET_SETTINGS,
    ...options.settings
  })) {
    write(
      `.jupyter/lab/user-settings/${id.replace(':', '/')}.jupyterlab-settings`,
      JSON.stringify(values)
    );
  }
  const config: NonNullable<ServerOptions['config']> = {
    ServerApp: { root_dir: root, ip: '127.0.0.1', port: 0, allow_root: true },
    IdentityProvider: { token },
    LabApp: { expose_app_in_browser: true, extension_manager: 'readonly' },
    JupyterNotebookApp: { expose_app_in_browser: true },
    LanguageServerManager: { autodetect: false }
  };
  for (const [name, traits] of Object.entries(options.config ?? {})) {
    config[name] = { ...config[name], ...traits };
  }
  write('.jupyter/jupyter_server_config.json', JSON.stringify(config));
  write('.jupyter/jupyter_server_config.py', CONFIG);
  const disabled = [...UNWANTED_EXTENSIONS, ...(options.disabled ?? [])];
  write(
    '.jupyter/labconfig/page_config.json',
    JSON.stringify({
      buildCheck: false,
      disabledExtensions: Object.fromEntries(disabled.map(id => [id, true]))
    })
  );
  Object.entries(options.files ?? {}).forEach(file => write(...file));

  const extras = (options.extras ?? []).map(extra);
  let log = '';
  const launch = async (...args: string[]) => {
    const child = spawn(
      PYTHON,
      [
        '-c',
        runModule(app === 'lab' ? 'jupyterlab' : 'notebook'),
        '--no-browser',
        ...args
      ],
      {
        cwd: root,
        stdio: ['ignore', 'ignore', 'pipe'],
        env: {
          ...process.env,
          // An environment that pip did not compile would be compiled at each start.
          PYTHONDONTWRITEBYTECODE: '',
          HOME: home,
          XDG_CACHE_HOME: join(home, '.cache'),
          XDG_CONFIG_HOME: join(home, '.config'),
          JUPYTER_CONFIG_DIR: join(home, '.jupyter'),
          JUPYTER_DATA_DIR: join(home, '.local/share/jupyter'),
          PATH: searchPath('PATH', [
            dirname(PYTHON),
            join(REPOSITORY, 'node_modules/.bin')
          ]),
          PYTHONPATH: searchPath(
            'PYTHONPATH',
            extras.map(each => each.packages)
          ),
          JUPYTER_PATH: searchPath(
            'JUPYTER_PATH',
            extras.map(each => each.data)
          ),
          JUPYTER_CONFIG_PATH: searchPath(
            'JUPYTER_CONFIG_PATH',
            extras.map(each => each.config)
          ),
          ...options.env
        }
      }
    );
    const exited = once(child, 'exit');
    const start = log.length;
    const origin = await new Promise<string>((resolve, reject) => {
      child.stderr.on('data', chunk => {
        log += chunk;
        const match = /running at:[^]*?(http:\/\/127\.0\.0\.1:\d+)\//.exec(
          log.slice(start)
        );
        if (match) {
          resolve(match[1]);
        }
      });
      exited.then(
        () => reject(new Error(`Jupyter did not start:\n${log}`)),
        reject
      );
    });
    return { child, exited, origin };
  };
  let running = await launch();
  const { origin } = running;
  return {
    app,
    /** With the base URL, and no slash at its end. */
    url: `${origin}${config.ServerApp.base_url ?? ''}`.replace(/\/$/, ''),
    token,
    home,
    root,
    /** Writes a file, by its path from the home folder. */
    write,
    log: () => log,
    pid: () => running.child.pid,
    /** Ends the process at once, as a power cut does. Its files stay. */
    async kill() {
      running.child.kill('SIGKILL');
      await running.exited;
    },
    /** Starts a server that was killed again, on the same port and home folder. */
    async revive() {
      const { port } = new URL(origin);
      running = await launch(`--port=${port}`, '--port-retries=0');
    },
    async stop() {
      running.child.kill();
      await running.exited;
      rmSync(home, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}
