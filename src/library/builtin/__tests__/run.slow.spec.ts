// Runs the built-in snippets against the real libraries, with warnings as errors.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PYTHON } from '../../../../ui-tests/harness/python';
import { parse } from '../../../template/parse';
import { preview } from '../../../template/preview';
import type { Snippet } from '../../snippet';
import { wrapping } from '../../triggers';
import { builtInFor } from './set';

const TIMEOUT = 600_000;
const CHOICE = /\$\{\d\|((?:\\.|[^|])*)\|\}/g;

function codeOf(body: string, imports: readonly string[] = []): string {
  const { text } = preview(parse(body.replaceAll('$CURRENT_YEAR', '2024')));
  // The marker and the text of a Markdown cell are comments in Python and in R.
  return [...imports, text].join('\n');
}

/** A snippet with its defaults, and then with each other row of each fixed list. */
function runsOf({ name, body, imports, tags, when, choices }: Snippet) {
  const others = [...body.matchAll(CHOICE)].flatMap(([field, list]) =>
    list
      .split(',')
      .slice(1)
      .map(row => [
        `${name}: ${row}`,
        body.replace(field, field.replace(list, row))
      ])
  );
  const runs = [[name, body], ...others].map(([name, body]) => ({
    name,
    topic: tags[0],
    polars: tags[0] === 'Polars',
    code: codeOf(body, imports),
    inline: when?.includes('lineStart') ? null : codeOf(body)
  }));
  // A field that lists the frames of both libraries must work with either.
  const listsBoth = Object.values(choices ?? {}).some(
    each => 'variables' in each && each.variables === 'DataFrame'
  );
  return listsBoth
    ? [...runs, { ...runs[0], name: `${name}: Polars`, polars: true }]
    : runs;
}

/**
 * Has a program run a language's snippets in an empty folder. It reports on each.
 *
 * @param unrun - The start of each name for which the program only checks the syntax.
 */
function expectAllToRun(
  language: string,
  [program, ...options]: string[],
  script: string,
  unrun: string[] = []
) {
  const runs = builtInFor(language).flatMap(runsOf);
  const cwd = mkdtempSync(join(tmpdir(), 'tabstops-'));
  try {
    writeFileSync(join(cwd, 'runs.json'), JSON.stringify(runs));
    execFileSync(program, [...options, join(__dirname, script)], {
      cwd,
      stdio: 'pipe',
      maxBuffer: Infinity,
      env: {
        ...process.env,
        MPLBACKEND: 'module://matplotlib_inline.backend_inline',
        IPYTHONDIR: cwd,
        OMP_NUM_THREADS: '1',
        PYTHONUTF8: '1',
        TZ: 'UTC'
      }
    });
    const results = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));
    const faults = Object.entries(results).filter(
      ([name, is]) =>
        is !== (unrun.some(each => name.startsWith(each)) ? 'parsed' : 'ran')
    );
    expect(faults.map(fault => fault.join(': '))).toEqual([]);
    expect(Object.keys(results)).toEqual(runs.map(({ name }) => name));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const hasR =
  spawnSync('Rscript', [
    '-e',
    'stopifnot(length(find.package("tidyverse")) > 0)'
  ]).status === 0;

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
