// Hands built-in snippets to a program that runs them against the real libraries.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from '../../../template/parse';
import { preview } from '../../../template/preview';
import type { Snippet } from '../../snippet';

export const TIMEOUT = 600_000;

const CHOICE = /\$\{\d\|((?:\\.|[^|])*)\|\}/g;

export const hasR =
  spawnSync('Rscript', [
    '-e',
    'stopifnot(length(find.package("tidyverse")) > 0)'
  ]).status === 0;

export function codeOf(body: string, imports: readonly string[] = []): string {
  const { text } = preview(parse(body.replaceAll('$CURRENT_YEAR', '2024')));
  // The marker and the text of a Markdown cell are comments in Python and in R.
  return [...imports, text].join('\n');
}

/** A snippet with its defaults, and then with each other row of each fixed list. */
export function runsOf({ name, body, imports, tags, when, choices }: Snippet) {
  const others = [...body.matchAll(CHOICE)].flatMap(([field, list]) =>
    list
      .split(',')
      .slice(1)
      .map(row => [
        `${name}: ${field[2]} is ${row}`,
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

/** Has a program run these in an empty folder, and returns its word on each, by name. */
export function outcomes(
  runs: readonly { readonly name: string }[],
  [program, ...options]: string[],
  script: string
): Record<string, string> {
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
        PYTHONDONTWRITEBYTECODE: '1',
        PYTHONUTF8: '1',
        LC_ALL: 'C.UTF-8',
        TZ: 'UTC'
      }
    });
    const results = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));
    expect(Object.keys(results)).toEqual(runs.map(({ name }) => name));
    return results;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
