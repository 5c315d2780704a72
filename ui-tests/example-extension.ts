import { execFileSync, execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs';
import { join } from 'node:path';
import { PYTHON, REPOSITORY } from './harness';

const INSTALLED = '.local/share/jupyter/labextensions/tabstops-example';
const CORE = 'import jupyterlab; print(jupyterlab.__path__[0] + "/staging")';

/**
 * Builds `examples/extension` against our packed npm package, and gives the
 * files that install it in a home folder.
 */
export function buildExample() {
  // Below the repository, its other dependencies are found without a download.
  const cwd = mkdtempSync(join(REPOSITORY, 'build/example-'));
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd, encoding: 'utf8' }).trim();
  const node = (script: string, ...args: string[]) =>
    run(process.execPath, require.resolve(script), ...args);
  try {
    for (const name of ['package.json', 'tsconfig.json', 'src']) {
      const source = join(REPOSITORY, 'examples/extension', name);
      cpSync(source, join(cwd, name), { recursive: true });
    }
    // An extension that was built for the first release must work with this one.
    const manifest = JSON.parse(
      readFileSync(join(cwd, 'package.json'), 'utf8')
    );
    manifest.dependencies['jupyterlab-tabstops'] = '^0.1.0';
    writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
    const [{ filename }] = JSON.parse(
      execSync('npm pack --json --ignore-scripts ../..', {
        cwd,
        encoding: 'utf8'
      })
    );
    const ours = 'node_modules/jupyterlab-tabstops';
    mkdirSync(join(cwd, ours), { recursive: true });
    run('tar', '-xzf', filename, '-C', ours, '--strip-components=1');
    node('typescript/bin/tsc');
    node(
      '@jupyterlab/builder/lib/build-labextension.js',
      ...['--development', '--core-path', run(PYTHON, '-c', CORE), '.']
    );
    const output = join(cwd, 'labextension');
    return Object.fromEntries(
      readdirSync(output, { recursive: true })
        .filter(name => statSync(join(output, name)).isFile())
        .map(name => [`${INSTALLED}/${name}`, readFileSync(join(output, name))])
    );
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
