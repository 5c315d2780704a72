import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../../../ui-tests/harness/python';
import { inspect } from '../../../template/inspect';
import { parse } from '../../../template/parse';
import { preview } from '../../../template/preview';
import { isKnownVariable } from '../../../template/variables';
import { mathsSet } from '../../maths';
import type { Snippet } from '../../snippet';
import { triggersOf, wrapping } from '../../triggers';
import released from './released.json';
import { BUILT_IN, builtInFor } from './set';

const { snippets, problems } = BUILT_IN;
const byName = new Map(snippets.map(snippet => [snippet.name, snippet]));

/** The name of each of a snippet's triggers, and the prefixes as they are typed for it. */
function named(snippet: Snippet): [string, string[]][] {
  return triggersOf(snippet).map(({ name = snippet.name, postfix }) => [
    name,
    snippet.prefixes.map(prefix => (postfix ? '.' : '') + prefix)
  ]);
}

function typed(snippet: Snippet): string[] {
  return [...new Map(named(snippet)).values()].flat();
}

it('loads with no problem, no unknown key and no two of one name', () => {
  expect(problems).toEqual([]);
  expect(snippets.filter(snippet => snippet.unknown)).toEqual([]);
  expect(byName.size).toBe(snippets.length);
});

it('has 300 snippets, with 15 each for Polars and seaborn', () => {
  const count = (tag: string) =>
    snippets.filter(({ tags }) => tags[0] === tag).length;
  expect(snippets.length).toBeGreaterThanOrEqual(300);
  expect(count('Polars')).toBeGreaterThanOrEqual(15);
  expect(count('seaborn')).toBeGreaterThanOrEqual(15);
});

// People have learnt the prefixes, and the `disabled` setting holds the names.
it('keeps the names and the prefixes that were released', () => {
  expect(Object.fromEntries(snippets.flatMap(named))).toMatchObject(released);
});

it.each([...new Set([...snippets, ...snippets.map(wrapping)])])(
  'expands $name',
  ({ body, choices = {}, description }) => {
    const { marks, faults } = inspect(body, 'lsp');
    const { text, stops } = preview(parse(body));
    expect(faults).toEqual([]);
    expect(
      marks.filter(({ name }) => name && !isKnownVariable(name))
    ).toHaveLength(0);
    expect(text).not.toMatch(/\$[{\d]|\t/);
    const fields = [...new Set(stops.map(stop => stop.index))].filter(Boolean);
    expect(fields.sort((a, b) => a - b)).toEqual(fields.map((_, i) => i + 1));
    for (const [field, offered] of Object.entries(choices)) {
      expect(fields).toContain(Number(field));
      // The columns are those of field 1, which must be filled in by then.
      if ('columns' in offered) {
        expect(choices[1]).toHaveProperty('variables');
      }
    }
    expect(description).toMatch(/^[A-Z].*\.$/);
  }
);

it('gives each snippet words to find it by, besides its topic', () => {
  expect(snippets.filter(({ tags }) => tags.length < 2)).toEqual([]);
});

it('lists the real frames in each field that reads one', () => {
  const unlisted = snippets.filter(
    ({ body, choices }) =>
      /\$\{1:df\}(?! = | <- data)/.test(body) && !choices?.[1]
  );
  expect(unlisted).toEqual([]);
});

it('says where a snippet belongs with `when`, not with a regex', () => {
  expect(snippets.filter(({ match }) => match?.includes('^\\s*'))).toEqual([]);
});

it('has no prefix twice in one topic', () => {
  const all = snippets.flatMap(snippet =>
    typed(snippet).map(prefix => `${snippet.tags[0]} ${prefix}`)
  );
  expect(all.filter((each, index) => all.indexOf(each) < index)).toEqual([]);
});

it('makes a postfix form that takes the variable for field 1', () => {
  expect(byName.get('Filter by a list')?.afterDot).toMatchObject({
    postfix: 'pandas.DataFrame',
    body: expect.stringContaining(
      '${TM_SELECTED_TEXT:${1:df}}[${TM_SELECTED_TEXT:$1}["${2:key}"]'
    ),
    choices: { 2: { columns: '${TM_SELECTED_TEXT:$1}' } }
  });
});

it('has no Markdown prefix that a word of prose begins', () => {
  const prefixes = builtInFor('markdown').flatMap(each => each.prefixes);
  expect(prefixes.filter(prefix => !/^[/\\]/.test(prefix))).toEqual([]);
});

it('is listed in the docs, with the maths set', () => {
  const script = join(REPOSITORY, 'scripts/built-in-docs.mjs');
  expect(
    spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' })
  ).toMatchObject({ status: 0, stderr: '' });
  const page = readFileSync(
    join(REPOSITORY, 'docs/reference/built-in.md'),
    'utf8'
  );
  expect(page.match(/^\| `/gm)).toHaveLength(
    snippets.length + mathsSet().snippets.length
  );
});
