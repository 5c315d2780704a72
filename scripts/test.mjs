// Installs what is missing, and runs the linters and the tests. With names, runs only
// those steps: `npm test -- eslint jest`. A step that fails does not stop the others.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { attempt, chosen, main, REPOSITORY, tool } from './processes.mjs';
import { jestCounts, playwrightCounts, pytestCounts } from './reports.mjs';
import {
  installFirefox,
  installForTests,
  installOldestLab,
  OLDEST_PYTHON,
  playwright,
  PYTHON
} from './setup.mjs';

const REPORTS = join(REPOSITORY, 'build/reports');
const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];
const skippedSteps = [];

const reportOf = name => join(REPORTS, name);
const python = (...args) => [PYTHON, '-m', ...args];

/** Lists of steps that can run side by side, the longest first. */
function checks() {
  return [
    [
      {
        name: 'jest',
        command: [
          ...tool('jest'),
          ...['--json', '--outputFile', reportOf('jest')],
          `--maxWorkers=${Math.max(1, availableParallelism() - 1)}`
        ],
        counts: jestCounts
      }
    ],
    [
      // tsc writes its output even with type errors, so the browser tests still run.
      { name: 'tsc', command: tool('tsc', 'typescript') },
      {
        name: 'bundle',
        command: [process.execPath, 'scripts/build.mjs', '--bundle-only']
      }
    ],
    [{ name: 'eslint', command: [...tool('eslint'), '--max-warnings=0'] }],
    [
      {
        name: 'pytest',
        command: python('pytest', '-q', '--junit-xml', reportOf('pytest')),
        counts: pytestCounts
      }
    ],
    [{ name: 'mypy', command: python('mypy') }],
    [{ name: 'prettier', command: [...tool('prettier'), '--check', '.'] }],
    [{ name: 'stylelint', command: [...tool('stylelint'), 'style/**/*.css'] }],
    [{ name: 'ruff', command: python('ruff', 'check') }],
    [{ name: 'ruff-format', command: python('ruff', 'format', '--check') }]
  ];
}

/** With no `files`, a step runs all the browser tests. */
function browserStep(name, files = [], env = {}) {
  return {
    name,
    command: [
      ...playwright(),
      ...['test', '-c', 'ui-tests', '--reporter=list,json'],
      // Playwright empties this folder, so each step has its own.
      `--output=test-results/${name}`,
      ...files.map(file => `ui-tests/${file}.spec.ts`)
    ],
    env: { ...env, PLAYWRIGHT_JSON_OUTPUT_NAME: reportOf(name) },
    counts: playwrightCounts,
    live: true
  };
}

/** These run last and one at a time: the workers of each fill the machine. */
function browserTests() {
  return [
    browserStep('galata'),
    {
      ...browserStep(
        'firefox',
        ['main-job', 'editing-cases', 'cells-keys', 'cells', 'form'],
        { TABSTOPS_BROWSER: 'firefox' }
      ),
      prepare: async () =>
        (await installFirefox())
          ? undefined
          : 'To run it, put firefox-esr or firefox on your PATH.'
    },
    {
      ...browserStep('lab-oldest', ['main-job', 'offsets', 'habits'], {
        TABSTOPS_PYTHON: OLDEST_PYTHON
      }),
      prepare: installOldestLab
    }
  ];
}

/** `prepare` installs what only this step needs. If it gives a text, the step is skipped. */
async function runStep({ name, command, counts, prepare, ...options }) {
  const start = Date.now();
  let result;
  try {
    const advice = await prepare?.();
    if (advice) {
      console.log(`- ${name} is skipped. ${advice}`);
      skippedSteps.push(name);
      return;
    }
    result = await attempt(command, options);
  } catch (error) {
    result = { ok: false, output: error.message };
  }
  const { ok, output } = result;
  const found =
    counts && existsSync(reportOf(name))
      ? counts(readFileSync(reportOf(name), 'utf8'))
      : { passed: 0, failed: 0, skipped: 0 };
  if (!ok || found.failed) {
    // A linter's finding, or a runner's crash, counts as one failure.
    found.failed ||= 1;
    failedSteps.push(name);
  }
  Object.keys(total).forEach(key => (total[key] += found[key]));
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`${found.failed ? '✘' : '✓'} ${name} (${seconds} s)`);
  if (output.trim() && (found.failed || counts)) {
    console.log(output);
  }
}

async function runSteps(names) {
  const queue = checks();
  const browser = browserTests();
  const known = [...queue.flat(), ...browser].map(step => step.name);
  const wanted = new Set(chosen(names, known));
  if (browser.some(({ name }) => wanted.has(name)) || wanted.has('bundle')) {
    wanted.add('tsc').add('bundle');
  }
  const runWanted = async steps => {
    for (const step of steps.filter(({ name }) => wanted.has(name))) {
      await runStep(step);
    }
  };
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      while (queue.length) {
        await runWanted(queue.shift());
      }
    })
  );
  await runWanted(browser);
}

await main(async () => {
  for (const folder of [REPORTS, join(REPOSITORY, 'lib')]) {
    rmSync(folder, { recursive: true, force: true });
  }
  mkdirSync(REPORTS, { recursive: true });
  await installForTests();
  await runSteps(process.argv.slice(2));
  if (skippedSteps.length) {
    console.log(`\nSteps that were skipped: ${skippedSteps.join(', ')}`);
  }
  if (failedSteps.length) {
    console.log(`\nSteps that failed: ${failedSteps.join(', ')}`);
    process.exitCode = 1;
  }
  const skipped = total.skipped ? `, ${total.skipped} skipped` : '';
  console.log(`\n${total.passed} passed, ${total.failed} failed${skipped}`);
});
