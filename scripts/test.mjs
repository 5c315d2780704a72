// Installs what is missing, and runs the linters and the tests. With names, runs only
// those steps: `npm test -- eslint jest`. A step that fails does not stop the others.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { attempt, chosen, main, REPOSITORY, tool } from './processes.mjs';
import { jestCounts, playwrightCounts, pytestCounts } from './reports.mjs';
import { installForTests, playwright, PYTHON } from './setup.mjs';

const REPORTS = join(REPOSITORY, 'build/reports');
const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];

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

/** Runs last and alone: its workers fill the machine. */
function browserTests() {
  return {
    name: 'galata',
    command: [
      ...playwright(),
      'test',
      '-c',
      'ui-tests',
      '--reporter=list,json'
    ],
    env: { PLAYWRIGHT_JSON_OUTPUT_NAME: reportOf('galata') },
    counts: playwrightCounts,
    live: true
  };
}

async function runStep({ name, command, counts, ...options }) {
  const start = Date.now();
  const { ok, output } = await attempt(command, options);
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
  const known = [...queue.flat(), browser].map(step => step.name);
  const wanted = new Set(chosen(names, known));
  if (wanted.has('galata') || wanted.has('bundle')) {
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
  await runWanted([browser]);
}

await main(async () => {
  for (const folder of [REPORTS, join(REPOSITORY, 'lib')]) {
    rmSync(folder, { recursive: true, force: true });
  }
  mkdirSync(REPORTS, { recursive: true });
  await installForTests();
  await runSteps(process.argv.slice(2));
  if (failedSteps.length) {
    console.log(`\nSteps that failed: ${failedSteps.join(', ')}`);
    process.exitCode = 1;
  }
  const skipped = total.skipped ? `, ${total.skipped} skipped` : '';
  console.log(`\n${total.passed} passed, ${total.failed} failed${skipped}`);
});
