// Python environments other than .venv, and browser tests against them.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chosen, run } from './processes.mjs';
import { installForTests, playwright, PYTHON, pythonOf } from './setup.mjs';

export async function makeEnvironment(basePython, folder) {
  await run([basePython, '-m', 'venv', folder]);
  return pythonOf(folder);
}

/** Runs browser tests against the Jupyter of this Python. Throws if one fails. */
export function testInBrowser(python, args, env) {
  return run([...playwright(), 'test', '-c', 'ui-tests', ...args], {
    live: true,
    env: { TABSTOPS_PYTHON: python, ...env }
  });
}

/** Builds the sdist, and the wheel from it, as a release does. */
async function buildDistributions(folder) {
  console.log('Building the sdist and the wheel…');
  await run([PYTHON, '-m', 'build', '--outdir', folder]);
  return distributionsIn(folder);
}

function distributionsIn(folder) {
  const find = suffix => {
    const names = readdirSync(folder).filter(name => name.endsWith(suffix));
    if (names.length !== 1) {
      throw new Error(
        `${folder} must have one ${suffix} file, and has ${names.length}.`
      );
    }
    return join(folder, names[0]);
  };
  return { wheel: find('.whl'), sdist: find('.tar.gz') };
}

/**
 * Runs the checks that the command line names, or all. Each gets the built
 * `wheel` and `sdist`, an empty `folder` outside the checkout, `basePython`, and
 * `output`, Playwright's option that keeps this check's failures apart from the next one's.
 * `--dist` names a folder that has the two files already. `--keep` leaves the environments.
 */
export async function runChecks(checks) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      python: { type: 'string', default: PYTHON },
      dist: { type: 'string' },
      keep: { type: 'boolean' }
    }
  });
  const names = chosen(positionals, Object.keys(checks));
  await installForTests();
  await run([values.python, '--version']);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tabstops-check-')));
  const verdicts = [];
  try {
    const built = values.dist
      ? distributionsIn(resolve(values.dist))
      : await buildDistributions(join(scratch, 'dist'));
    for (const name of names) {
      console.log(`\nChecking ${name}…`);
      const folder = join(scratch, name);
      mkdirSync(folder);
      try {
        const found = await checks[name]({
          ...built,
          folder,
          output: `--output=test-results/${name}`,
          basePython: values.python
        });
        verdicts.push(`✓ ${name}: ${found}`);
      } catch (error) {
        console.error(error.message);
        verdicts.push(`✘ ${name}`);
        process.exitCode = 1;
      }
    }
  } finally {
    if (values.keep) {
      console.log(`\nThe environments are kept in ${scratch}.`);
    } else {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  console.log(`\n${verdicts.join('\n')}`);
}

/** Such as "Python 3.10.13, jupyterlab 4.3.0". */
export async function versions(python, ...packages) {
  const code = `
import platform, sys
from importlib.metadata import version
print("Python " + platform.python_version(), *(f"{p} {version(p)}" for p in sys.argv[1:]), sep=", ")`;
  return (await run([python, '-c', code, ...packages])).trim();
}
