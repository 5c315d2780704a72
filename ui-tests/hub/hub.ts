import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { freePorts } from '../harness/ports';
import { PYTHON, warmCache } from '../harness/python';

export type Hub = Awaited<ReturnType<typeof startHub>>;

const ENVIRONMENT = dirname(dirname(PYTHON));
const OVERRIDES = join(
  ENVIRONMENT,
  'share/jupyter/lab/settings/overrides.json'
);

/**
 * Starts a real JupyterHub on loopback. A new folder stands in for the machine's root, and
 * `files` gives what is in it. The users have homes there, and no system accounts.
 */
export async function startHub(
  users: string[],
  files: (root: string) => Record<string, string>,
  overrides: object
) {
  const root = mkdtempSync(join(tmpdir(), 'tabstops-hub-'));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  Object.entries(files(root)).forEach(file => write(...file));
  mkdirSync(dirname(OVERRIDES), { recursive: true });
  writeFileSync(OVERRIDES, JSON.stringify(overrides), { flag: 'wx' });

  const [url, hubUrl, proxyUrl] = (await freePorts(3)).map(
    port => `http://127.0.0.1:${port}`
  );
  const password = randomUUID();
  const config = {
    JupyterHub: {
      bind_url: url,
      hub_bind_url: hubUrl,
      authenticator_class: 'dummy',
      spawner_class: 'simple'
    },
    ConfigurableHTTPProxy: { api_url: proxyUrl },
    Authenticator: { allowed_users: users },
    DummyAuthenticator: { password },
    SimpleLocalProcessSpawner: {
      home_dir_template: join(root, 'home/{username}')
    },
    Spawner: {
      args: ['--allow-root', '--LabApp.expose_app_in_browser=True'],
      http_timeout: 120,
      environment: {
        JUPYTER_CONFIG_PATH: join(root, 'etc/jupyter'),
        XDG_CACHE_HOME: warmCache()
      }
    }
  };
  write('hub/config.json', JSON.stringify(config));
  const child = spawn(PYTHON, ['-m', 'jupyterhub', '-f', 'config.json'], {
    cwd: join(root, 'hub'),
    env: {
      ...process.env,
      PATH: [
        dirname(PYTHON),
        join(ENVIRONMENT, 'node_modules/.bin'),
        process.env.PATH
      ].join(delimiter)
    }
  });
  const exited = once(child, 'exit');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', chunk => (log += chunk));
  }
  /** The hub ends its proxy and the users' servers. */
  const stop = async () => {
    child.kill();
    await exited;
    rmSync(OVERRIDES);
    rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    await expect
      .poll(() => log, { timeout: 120_000 })
      .toContain('JupyterHub is now running');
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, password, root, write, log: () => log, stop };
}
