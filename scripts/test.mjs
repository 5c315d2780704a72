// Installs what is missing, and runs the linters and the tests. With names, runs only
// those steps: `npm test -- eslint jest`.
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { chosen, main, REPOSITORY, tool } from './processes.mjs';
import {
  installFirefox,
  installForTests,
  installOldestLab,
  OLDEST_PYTHON,
  PYTHON
} from './setup.mjs';
import { browserStep, jestStep, pytestStep, runSteps } from './steps.mjs';

const python = (...args) => [PYTHON, '-m', ...args];

/** Lists of steps that can run side by side, the longest first. */
function checks() {
  return [
    [jestStep(`--maxWorkers=${availableParallelism()}`)],
    [
      // tsc writes its output even with type errors, so the browser tests still run.
      { name: 'tsc', command: tool('tsc', 'typescript') },
      {
        name: 'bundle',
        command: [process.execPath, 'scripts/build.mjs', '--bundle-only']
      }
    ],
    [{ name: 'eslint', command: [...tool('eslint'), '--max-warnings=0'] }],
    [pytestStep('--ignore=tests/limits')],
    [{ name: 'mypy', command: python('mypy') }],
    [{ name: 'prettier', command: [...tool('prettier'), '--check', '.'] }],
    [{ name: 'stylelint', command: [...tool('stylelint'), 'style/**/*.css'] }],
    [{ name: 'ruff', command: python('ruff', 'check') }],
    [{ name: 'ruff-format', command: python('ruff', 'format', '--check') }]
  ];
}

/** These run last and one at a time: the workers of each fill the machine. */
function browserTests() {
  return [
    browserStep('galata'),
    {
      ...browserStep('firefox', {
        files: ['main-job', 'editing-cases', 'cells-keys', 'cells', 'form'],
        env: { TABSTOPS_BROWSER: 'firefox' }
      }),
      prepare: async () =>
        (await installFirefox())
          ? undefined
          : 'To run it, put firefox-esr or firefox on your PATH.'
    },
    {
      ...browserStep('lab-oldest', {
        files: ['main-job', 'offsets', 'habits'],
        env: { TABSTOPS_PYTHON: OLDEST_PYTHON }
      }),
      prepare: installOldestLab
    }
  ];
}

await main(async () => {
  rmSync(join(REPOSITORY, 'lib'), { recursive: true, force: true });
  await installForTests();
  const lists = checks();
  const browser = browserTests();
  const known = [...lists.flat(), ...browser].map(step => step.name);
  const wanted = new Set(chosen(process.argv.slice(2), known));
  if (browser.some(({ name }) => wanted.has(name)) || wanted.has('bundle')) {
    wanted.add('tsc').add('bundle');
  }
  const only = steps => steps.filter(({ name }) => wanted.has(name));
  await runSteps(lists.map(only), only(browser));
});
