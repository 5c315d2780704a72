// Runs test steps and counts their results. A step that fails does not stop the others.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { attempt, REPOSITORY, tool } from './processes.mjs';
import { jestCounts, playwrightCounts, pytestCounts } from './reports.mjs';
import { playwright, PYTHON } from './setup.mjs';

const REPORTS = join(REPOSITORY, 'build/reports');
const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];
const skippedSteps = [];

const reportOf = name => join(REPORTS, name);

export function jestStep(...args) {
  return {
    name: 'jest',
    command: [
      ...tool('jest'),
      '--json',
      '--outputFile',
      reportOf('jest'),
      ...args
    ],
    counts: jestCounts
  };
}

export function pytestStep(...args) {
  return {
    name: 'pytest',
    command: [
      ...[PYTHON, '-m', 'pytest', '-q'],
      ...['--junit-xml', reportOf('pytest'), ...args]
    ],
    counts: pytestCounts
  };
}

/** With no `files`, the step runs all the tests in `folder`. */
export function browserStep(
  name,
  { folder = 'ui-tests', files = [], env } = {}
) {
  return {
    name,
    command: [
      ...playwright(),
      ...['test', '-c', folder, '--reporter=list,json'],
      // Playwright empties this folder, so each step has its own.
      `--output=test-results/${name}`,
      ...files.map(file => `${folder}/${file}.spec.ts`)
    ],
    env: { ...env, PLAYWRIGHT_JSON_OUTPUT_NAME: reportOf(name) },
    counts: playwrightCounts,
    live: true
  };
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

async function runInOrder(steps) {
  for (const step of steps) {
    await runStep(step);
  }
}

/**
 * Runs the lists of steps in `sideBySide`, one list on each core, and then the steps in
 * `last` one at a time. The last line that it prints has the counts.
 */
export async function runSteps(sideBySide, last = []) {
  rmSync(REPORTS, { recursive: true, force: true });
  mkdirSync(REPORTS, { recursive: true });
  const queue = [...sideBySide];
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      while (queue.length) {
        await runInOrder(queue.shift());
      }
    })
  );
  await runInOrder(last);
  if (skippedSteps.length) {
    console.log(`\nSteps that were skipped: ${skippedSteps.join(', ')}`);
  }
  if (failedSteps.length) {
    console.log(`\nSteps that failed: ${failedSteps.join(', ')}`);
    process.exitCode = 1;
  }
  const skipped = total.skipped ? `, ${total.skipped} skipped` : '';
  console.log(`\n${total.passed} passed, ${total.failed} failed${skipped}`);
}
