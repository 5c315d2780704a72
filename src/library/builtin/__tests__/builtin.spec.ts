import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtIn } from '..';
import { PYTHON, REPOSITORY } from '../../../../ui-tests/harness/python';
import { inspect } from '../../../template/inspect';
import { parse } from '../../../template/parse';
import { preview } from '../../../template/preview';
import { isKnownVariable } from '../../../template/variables';

const { snippets, problems } = builtIn('Built-in');
const of = (language: string) =>
  snippets.filter(snippet => snippet.languages.includes(language));

it('loads with no problem, and loses no snippet to a namesake', () => {
  expect(problems).toEqual([]);
  expect(
    ['python', 'r', 'julia', 'markdown'].map(each => of(each).length)
  ).toEqual([59, 20, 15, 20]);
});

it.each(snippets)('expands $name', ({ body, choices = {}, description }) => {
  const { marks, faults } = inspect(body, 'lsp');
  const { text, stops } = preview(parse(body));
  expect(faults).toEqual([]);
  expect(
    marks.filter(({ name }) => name && !isKnownVariable(name))
  ).toHaveLength(0);
  expect(text).not.toMatch(/\$[{\d]|\t/);
  const fields = [...new Set(stops.map(stop => stop.index))].filter(Boolean);
  expect(fields.sort((a, b) => a - b)).toEqual(fields.map((_, i) => i + 1));
  // The kernel is asked about field 1, which must be filled in by then.
  for (const field of Object.keys(choices)) {
    expect(fields.slice(1)).toContain(Number(field));
  }
  expect(description).toMatch(/^[A-Z].*\.$/);
});

it('has no Markdown prefix that a word of prose begins', () => {
  const prefixes = of('markdown').flatMap(snippet => snippet.prefixes);
  expect(prefixes.filter(prefix => !/^[/\\]/.test(prefix))).toEqual([]);
});

it('runs every Python snippet, with its defaults and only its own imports', () => {
  const cells = of('python').map(({ name, imports = [], body }) => [
    name,
    [...imports, preview(parse(body)).text].join('\n')
  ]);
  const cwd = mkdtempSync(join(tmpdir(), 'tabstops-'));
  try {
    const output = execFileSync(PYTHON, [join(__dirname, 'run_snippets.py')], {
      cwd,
      input: JSON.stringify(Object.fromEntries(cells)),
      stdio: 'pipe',
      env: {
        ...process.env,
        MPLBACKEND: 'agg',
        IPYTHONDIR: cwd,
        PYTHONUTF8: '1'
      }
    });
    expect(JSON.parse(String(output))).toEqual(
      Object.fromEntries(cells.map(([name]) => [name, 'ran']))
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}, 300_000);

it('is listed in the docs', () => {
  const page = readFileSync(join(REPOSITORY, 'docs/built-in.md'), 'utf8');
  const rows = page
    .split('\n')
    .filter(line => line.startsWith('| `'))
    .map(line => line.split(/\s*\|\s*/).slice(1, -1));
  expect(rows).toEqual(
    snippets.map(({ prefixes, postfix, name, description }) => [
      prefixes.map(prefix => `\`${postfix ? '.' : ''}${prefix}\``).join(', '),
      name,
      description
    ])
  );
});
