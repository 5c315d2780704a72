/** @jest-environment jsdom */
import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import { escapeBody } from '../../fields/capture';
import { languageOf } from '../../languages/list';
import { readEntries } from '../../library/entries';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { Edit } from '../edit';
import { REMOVED } from '../secrets';
import { MAX_BODY, Suggestions } from '../suggestions/suggestions';
import { SettingsFile } from '../../settings/__tests__/settings-file';

const tab = new SettingsFile().openTab();

async function open(code: string, above: string[] = [], language = 'python') {
  const { store, library } = await tab;
  const origin = { kind: 'settings', label: '' } as const;
  library.set(
    'own',
    readEntries({ a: { prefix: 'plot_it', body: 'a' } }, origin)
  );
  const edit = Edit.create(store, '', { body: escapeBody(code) });
  const suggestions = new Suggestions(
    edit,
    { store, library },
    { language: languageOf(language), above }
  );
  const toggle = (text: string) => {
    const found = suggestions.list.find(each => each.text === text)!;
    suggestions.switch(found, !suggestions.isTaken(found));
  };
  return { edit, suggestions, toggle };
}

it('changes nothing until a suggestion is taken', async () => {
  const { edit, suggestions } = await open('pd.f(df["a"], "$5")');
  expect(suggestions.list.length).toBeGreaterThan(3);
  expect(edit.entry).toEqual({ body: 'pd.f(df["a"], "\\$5")' });
  expect(edit.changed).toBe(false);
});

it('recommends the names, the columns, the imports, a prefix and a name', async () => {
  const { edit, suggestions } = await open(
    'df = df.dropna()\ns.histplot(df["age"], bins=n)',
    ['import os\nimport seaborn as s']
  );
  suggestions.takeRecommended();
  expect(edit.name).toBe('Dropna, histplot');
  expect(edit.entry).toEqual({
    prefix: 'dropna_histplot',
    body: [
      '${1:df} = ${1}.dropna()',
      's.histplot(${1}["${2:age}"], bins=${3:n})'
    ],
    imports: ['import seaborn as s'],
    choices: {
      1: { variables: 'DataFrame' },
      2: { columns: '$1', kind: 'number' }
    }
  });
  expect(suggestions.recommended).toEqual([]);
});

it('moves an import out of the body, brings a helper, and empties a secret', async () => {
  const helper = 'def half(x):\n\n    return x / 2';
  const { edit, suggestions, toggle } = await open(
    'import os, yaml\nyaml.f(half(1), token="abc")',
    [helper]
  );
  toggle('import os, yaml');
  toggle('half');
  toggle(REMOVED);
  expect(edit.entry).toEqual({
    body: 'yaml.f(half(1), token="${1}")',
    imports: ['import os, yaml', helper]
  });
  expect(suggestions.recommended.map(({ kind }) => kind)).toEqual([
    'prefix',
    'title'
  ]);
  toggle('half');
  expect(edit.entry.imports).toEqual(['import os, yaml']);
});

it('keeps the prefix, the name and the imports that were typed', async () => {
  const { edit, suggestions, toggle } = await open('np.sum(a)');
  edit.update({ name: 'Mine', prefix: ['zz'], imports: 'import os' });
  suggestions.takeRecommended();
  expect(edit.name).toBe('Mine');
  expect(edit.entry).toMatchObject({
    prefix: 'zz',
    imports: ['import os', 'import numpy as np']
  });
  toggle('import numpy as np');
  expect(edit.entry.imports).toEqual(['import os']);
});

it('numbers fields in order, with a column after its frame', async () => {
  const { edit, toggle } = await open('k, sns.f(x="age", data=df)');
  toggle('age');
  expect(edit.entry.choices).toEqual({ 1: { columns: 'df' } });
  toggle('df');
  toggle('k');
  expect(edit.entry).toEqual({
    body: '${1:k}, sns.f(x="${3:age}", data=${2:df})',
    choices: { 2: { variables: 'DataFrame' }, 3: { columns: '$2' } }
  });
  toggle('df');
  expect(edit.entry).toEqual({
    body: '${1:k}, sns.f(x="${2:age}", data=df)',
    choices: { 2: { columns: 'df' } }
  });
});

it('leaves alone the fields and choices that the user wrote', async () => {
  const { edit, toggle } = await open('');
  const choices = { 1: { kind: 'list', text: 'p' } } as const;
  edit.update({
    body: 'df.x(${1:a}, a, ${2|b,c|}, "$TM_FILENAME")$0',
    choices
  });
  toggle('df');
  toggle('a');
  expect(edit.entry).toEqual({
    body: '${3:df}.x(${1:a}, ${1}, ${2|b,c|}, "$TM_FILENAME")$0',
    choices: { 1: ['p'], 3: { variables: 'DataFrame' } }
  });
});

it('takes the choices back when the editor undoes a switch', async () => {
  const { edit, toggle } = await open('df.head()');
  toggle('df');
  const { body } = edit.draft;
  edit.update({ body: 'df.head()' });
  expect(edit.entry.choices).toBeUndefined();
  edit.update({ body });
  expect(edit.entry.choices).toEqual({ 1: { variables: 'DataFrame' } });
});

it.each([
  ['# Plot the ages.\nf(a)', 'Plot the ages', 'plot_ages'],
  ['# %% [markdown]\n# ## First look\n# %%\nf(a)', 'First look', 'first_look'],
  ['# a = f(b)\ndef loadSales(a):\n    g()', 'Load sales', 'load_sales'],
  ['print(pd.read_csv(a))', 'Read csv', 'read_csv'],
  ['# Plot it again\n1', 'Plot it again', 'plot_it_again'],
  ['import os\n# == Tidy up ==\nf(a)', 'Tidy up', 'tidy_up'],
  ['# password: hunter22\nlog_in()', 'Log in', 'log'],
  ['plot_it()', 'Plot it', 'plot_it2']
])('names %j', async (code, name, prefix) => {
  const { edit, suggestions } = await open(code);
  suggestions.takeRecommended();
  expect([edit.name, edit.entry.prefix]).toEqual([name, prefix]);
});

it('suggests nothing for a body that is very long, or not in the standard syntax', async () => {
  expect((await open('a\n'.repeat(MAX_BODY))).suggestions.list).toEqual([]);
  const { edit, suggestions } = await open('f(a)');
  edit.update({ format: 'plain' });
  expect(suggestions.list).toEqual([]);
});

it('never changes the text that the snippet inserts', async () => {
  const pieces =
    ' ~df~a~b.csv~"~\'~f"~\\~$~{~}~(~)~[~]~=~,~.~:~\n~#~`~5~😀~for ~ in ~lambda ~def ~function~<-~->~%~!~;';
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces.split('~')), { size: 'medium' }),
      fc.constantFrom('python', 'r', 'julia', 'sql'),
      fc.array(fc.nat()),
      async (parts, language, picks) => {
        const code = parts.join('');
        const { edit, suggestions } = await open(code, [code], language);
        for (const pick of suggestions.list.length ? picks : []) {
          const { list } = suggestions;
          const { id } = list[pick % list.length];
          const each = () => suggestions.list.find(other => other.id === id)!;
          const on = !suggestions.isTaken(each());
          suggestions.switch(each(), on);
          expect(suggestions.isTaken(each())).toBe(on);
          expect(preview(parse(edit.draft.body)).text).toBe(code);
        }
      }
    ),
    seeded(500)
  );
});
