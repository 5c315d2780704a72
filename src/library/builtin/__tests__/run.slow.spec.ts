// Runs the built-in snippets against the real libraries, with warnings as errors.
import { spawnSync } from 'node:child_process';
import { PYTHON } from '../../../../ui-tests/harness/python';
import { wrapping } from '../../triggers';
import { codeOf, hasR, outcomes, runsOf, TIMEOUT } from './running';
import { builtInFor } from './set';

/** @param unrun - The start of each name for which the program only checks the syntax. */
function expectAllToRun(
  language: string,
  command: string[],
  script: string,
  unrun: string[] = []
) {
  const runs = builtInFor(language).flatMap(runsOf);
  const faults = Object.entries(outcomes(runs, command, script)).filter(
    ([name, is]) =>
      is !== (unrun.some(each => name.startsWith(each)) ? 'parsed' : 'ran')
  );
  expect(faults.map(fault => fault.join(': '))).toEqual([]);
}

const hasJulia = spawnSync('julia', ['--version']).status === 0;

it(
  'runs every Python snippet, with only its own imports',
  () => expectAllToRun('python', [PYTHON], 'run_python.py'),
  TIMEOUT
);

it(
  'runs every SQL snippet, on SQLite and on DuckDB',
  () => expectAllToRun('sql', [PYTHON], 'run_sql.py'),
  TIMEOUT
);

(hasR ? it : it.skip)(
  'runs every R snippet, with only its own imports (needs R and the tidyverse)',
  () => expectAllToRun('r', ['Rscript'], 'run.R'),
  TIMEOUT
);

(hasJulia ? it : it.skip)(
  'runs every Julia snippet for the standard library, and parses the others (needs julia on the PATH)',
  () =>
    expectAllToRun(
      'julia',
      ['julia', '--startup-file=no', '--depwarn=error'],
      'run.jl',
      ['Read a CSV file (Julia)', 'Plot (Julia)']
    ),
  TIMEOUT
);

it('has postfix forms that give the same code as the snippets that are run', () => {
  const all = [...builtInFor('python'), ...builtInFor('r')];
  const forms = all.filter(each => each.afterDot);
  expect(forms.length).toBeGreaterThan(0);
  for (const each of forms) {
    expect(codeOf(wrapping(each).body)).toBe(codeOf(each.body));
  }
});
