import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Lab, REPOSITORY } from '../harness';
import type { ServerOptions } from '../harness/server';

export const CORE = '@jupyterlab/lsp-extension:plugin';
const NEIGHBOUR = '@jupyter-lsp/jupyterlab-lsp:plugin';
export const INCLUDE_PARAMS = 'pylsp.plugins.jedi_completion.include_params';

/** The two ways in which JupyterLab talks to language servers. */
export type Host = 'alone' | 'jupyterlab-lsp';

export const spec = (languages: string[], ...argv: string[]) => ({
  version: 2,
  argv,
  languages,
  mime_types: languages.map(language => `text/x-${language}`)
});

/** jupyter-lsp finds the two Python servers itself. */
const LANGUAGE_SERVERS = {
  autodetect: true,
  language_servers: {
    json: spec(
      ['json'],
      join(REPOSITORY, 'node_modules/.bin/vscode-json-language-server'),
      '--stdio'
    ),
    bash: spec(
      ['sh', 'bash'],
      join(REPOSITORY, 'node_modules/.bin/bash-language-server'),
      'start'
    ),
    scripted: spec(
      ['python', 'r'],
      process.execPath,
      join(__dirname, 'scripted-server.mjs')
    )
  }
};

function preferring(host: Host, server: string) {
  return host === 'alone'
    ? {
        activate: 'on',
        languageServers: {
          [server]: { rank: 90, configuration: { [INCLUDE_PARAMS]: true } }
        }
      }
    : { language_servers: { [server]: { priority: 90 } } };
}

export function serverFor(host: Host): ServerOptions {
  return {
    app: 'lab',
    extras: host === 'alone' ? [] : ['jupyterlab-lsp'],
    config: { LanguageServerManager: LANGUAGE_SERVERS },
    settings: {
      [host === 'alone' ? CORE : NEIGHBOUR]: preferring(host, 'scripted')
    },
    files: {
      'lsp-script.json': '{}',
      // Jedi fails if the kernel and a server fill one empty cache at the same time.
      '.ipython/profile_default/ipython_config.py':
        "import jedi\njedi.settings.cache_directory += '-kernel'"
    },
    // Its providers outrank jupyterlab-lsp's, whose model and renderer then go unused.
    disabled: ['@jupyterlab/debugger-extension:completions']
  };
}

/** The server of the current document, once it has been sent the text. */
function serverNow(lab: Lab) {
  return lab.bare.evaluate(plugin => {
    const manager = window.probe.service(plugin);
    const { path } = window.jupyterapp.shell.currentWidget.context;
    const adapter = manager.adapters.get(path);
    const connection = manager.connections.get(adapter?.virtualDocument?.uri);
    return adapter?.isConnected && connection?.isReady
      ? connection.serverIdentifier
      : null;
  }, CORE);
}

export async function connected(lab: Lab, server: string) {
  await expect.poll(() => serverNow(lab), { timeout: 30_000 }).toBe(server);
}

/** Closes every document, and with the last one its server's connection. */
export async function closeAll(lab: Lab) {
  await lab.bare.evaluate(() => {
    for (const widget of [...window.jupyterapp.shell.widgets('main')]) {
      if (widget.context) {
        widget.dispose();
      }
    }
  });
}

/** Opens the scratch notebook, connected to this server. */
export async function useServer(lab: Lab, host: Host, server: string) {
  await lab.settings(
    preferring(host, server),
    host === 'alone' ? CORE : NEIGHBOUR
  );
  await lab.bare.waitForFunction(
    ([plugin, server]) =>
      window.probe
        .service(plugin)
        .languageServerManager.getMatchingServers({ language: 'python' })[0] ===
      server,
    [CORE, server]
  );
  await lab.cells('');
  await expect.poll(() => serverNow(lab), { timeout: 30_000 }).not.toBeNull();
  if ((await serverNow(lab)) !== server) {
    await closeAll(lab);
    await lab.cells('');
    await connected(lab, server);
  }
}

/** Tells the scripted server what to answer. */
export function script(lab: Lab, answers: object) {
  const { home, write } = lab.server;
  write('lsp-script.new', JSON.stringify(answers));
  renameSync(join(home, 'lsp-script.new'), join(home, 'lsp-script.json'));
}

/** Gives a function for the scripted server's requests from now on, or for its process ids. */
export function watch(
  lab: Lab,
  method: string,
  part: 'params' | 'pid' = 'params'
) {
  const path = join(lab.server.home, 'lsp-log.jsonl');
  const all = () =>
    (existsSync(path) ? readFileSync(path, 'utf8') : '')
      .split('\n')
      .slice(0, -1)
      .map(line => JSON.parse(line))
      .filter(message => message.method === method)
      .map(message => message[part]);
  const { length } = all();
  return () => all().slice(length);
}

export const snippet = (label: string, insertText?: string, more = {}) => ({
  label,
  insertText,
  insertTextFormat: 2,
  kind: 3,
  ...more
});

export const range = (line: number, from: number, to = from) => ({
  start: { line, character: from },
  end: { line, character: to }
});

export const row = (lab: Lab, label: string | RegExp) =>
  lab.rows.filter({
    has: lab.bare.locator('.jp-Completer-match', { hasText: label })
  });

/** Moves to a row with the arrow keys, and accepts it. */
export async function accept(lab: Lab, target: ReturnType<typeof row>) {
  await expect(target).toHaveCount(1, { timeout: 30_000 });
  const steps = await target.evaluate(node =>
    [...node.parentElement.children].indexOf(node)
  );
  await lab.press(...Array(steps).fill('ArrowDown'), 'Enter');
}
