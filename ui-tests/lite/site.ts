import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PYTHON } from '../harness/python';

/** Builds a JupyterLite site from these JSON files, and serves it on a free port. */
export async function serveSite(files: Record<string, object>) {
  const cwd = mkdtempSync(join(tmpdir(), 'tabstops-lite-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), JSON.stringify(content));
  }
  execFileSync(PYTHON, ['-m', 'jupyterlite_core', 'build'], {
    cwd,
    stdio: 'pipe'
  });
  // The browser asks for one, and logs an error if there is none.
  writeFileSync(join(cwd, '_output/favicon.ico'), '');
  const server = spawn(
    PYTHON,
    ['-u', '-m', 'http.server', '--bind', '127.0.0.1', '0'],
    { cwd: join(cwd, '_output'), stdio: ['ignore', 'pipe', 'ignore'] }
  );
  const [greeting] = await once(server.stdout, 'data');
  return {
    url: /http:[^)]+/.exec(greeting)![0],
    async stop() {
      server.kill();
      await once(server, 'exit');
      rmSync(cwd, { recursive: true });
    }
  };
}
