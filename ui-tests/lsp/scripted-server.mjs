// A language server over stdio for the replies that no real one sends on demand.
// It answers from ~/lsp-script.json, and adds each message to ~/lsp-log.jsonl.
import { appendFileSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import rpc from 'vscode-jsonrpc';

const script = () =>
  JSON.parse(readFileSync(join(homedir(), 'lsp-script.json'), 'utf8'));

async function released(method) {
  while (script().hold === method) {
    await setTimeout(10);
  }
}

/** The script's answer to a method, once the test has stopped holding it back. */
async function answer(method) {
  const { [method]: result, fail } = script();
  if (fail === 'crash') {
    process.exit(1);
  }
  await released(method);
  if (fail === method) {
    throw new Error('The script says to fail.');
  }
  return result ?? null;
}

const handlers = {
  async initialize() {
    await released('initialize');
    return {
      capabilities: {
        textDocumentSync: 1,
        completionProvider: { resolveProvider: true }
      }
    };
  },
  'textDocument/completion': () => answer('completion'),
  'completionItem/resolve': async item => ({
    ...item,
    ...(await answer('resolve'))
  })
};

const connection = rpc.createMessageConnection(process.stdin, process.stdout);
connection.onRequest((method, params) => {
  appendFileSync(
    join(homedir(), 'lsp-log.jsonl'),
    `${JSON.stringify({ method, params, pid: process.pid })}\n`
  );
  return handlers[method]?.(params) ?? null;
});
connection.onClose(() => process.exit());
connection.listen();
