/** @jest-environment jsdom */
import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import { languageOf } from '../../languages/list';
import { Collector, readEntries } from '../entries';
import { readDocument } from '../formats/notebook/document';
import type { NotebookDocument } from '../formats/notebook/content';
import { readNotebook } from '../formats/notebook/read';
import { additionFor, titleFor } from '../formats/notebook/write';
import { sectionCells } from '../formats/notebook/write-cells';
import { inSlices } from '../formats/work';
import { type CellSpec, md, notebookOf } from './notebooks';

const ORIGIN = { kind: 'user', label: '' } as const;

function snippetOf(entry: object, name = 'New') {
  return { ...readEntries({ a: entry }, ORIGIN).snippets[0], name };
}

/** The snippets that a notebook gives once the entry has been added to it. */
async function added(entry: object, cells: CellSpec[] = [], name?: string) {
  const document = await inSlices(
    readDocument(JSON.stringify(notebookOf(cells)))
  );
  const { before, after } = await additionFor(
    snippetOf(entry, name),
    document as NotebookDocument,
    'file'
  );
  const specs = (some: typeof after) =>
    some.map(({ type, ...rest }) => ({ cell_type: type, ...rest }));
  const text = JSON.stringify(
    notebookOf([...specs(before), ...cells, ...specs(after)])
  );
  const collector = new Collector(ORIGIN);
  await inSlices(readNotebook(text, collector, { name: 'file' }));
  return collector.snippets;
}

function notesOf(entry: object): string {
  return sectionCells(snippetOf(entry), languageOf('python')).notes.join('\n');
}

it.each([
  ['print("\\$1")', 'print("$1")'],
  [
    'a = ${1:5}\nb = "${2:x.csv}"',
    'a = ${1:5}  # @param\nb = "${2:x.csv}"  # @param'
  ],
  ["how = '${1|sum,max|}'", "how = '${1|sum,max|}'  # @param ['sum', 'max']"],
  ['n = ${1|1,2|}', 'n = ${1|1,2|}  # @param [1, 2]'],
  ['n = ${1:1}  #@param', 'n = ${1:1}  #@param']
])('reads back %j with its fields', async (body, wanted) => {
  expect((await added({ body }))[0].body).toBe(wanted);
  expect(notesOf({ body })).not.toContain('cannot');
});

it('reads back several cells with their types and tags', async () => {
  const body =
    '# %% [markdown]\n# Text\n# %% tags=["parameters"]\nn = ${1:5}\n# %% [raw]\n# r';
  expect(await added({ body, cells: true })).toMatchObject([
    { body, cells: true }
  ]);
  expect(notesOf({ body, cells: true })).toBe('');
});

it('names the fields that become text', async () => {
  const body = 'a = ${1:df}\n$1.head(${2:5})\nb = ${3:7}  # why\nc = ${4:8}';
  expect((await added({ body }))[0].body).toBe(
    'a = df\ndf.head(5)\nb = 7  # why\nc = ${1:8}  # @param'
  );
  expect(notesOf({ body })).toContain('plain text: “df”, “5”, “7”.');
});

it.each([
  [{ body: 'f("$TM_FILENAME")' }, '“$TM_FILENAME”'],
  [{ body: 'f($0)' }, 'where the cursor ends'],
  [{ body: 'a = $1', choices: { 1: { variables: 'A' } } }, 'from the kernel'],
  [{ body: 'f()', postfix: true }, 'under “More”'],
  [{ body: 'f()', imports: 'import os' }, 'imports become']
])('says what a notebook does with %j', (entry, note) => {
  expect(notesOf(entry)).toContain(note);
});

it('keeps a heading of the snippet from ending its section', async () => {
  const body = '# %% [markdown]\n# ## A < B\n# Text\n# %%\n%%time\nf()';
  const entry = { body, cells: true, imports: 'import os', description: '# D' };
  expect(await added(entry)).toMatchObject([
    {
      name: 'New',
      description: '<h1>D</h1>',
      body: '# %% [markdown]\n# <h2>A &lt; B</h2>\n#\n# Text\n# %%\n%%time\nimport os\nf()'
    }
  ]);
});

it('keeps the snippet of a notebook that had no heading', async () => {
  expect(await added({ body: 'g()' }, ['f()'])).toMatchObject([
    { name: 'file', body: 'f()' },
    { name: 'New', body: 'g()', tags: [] }
  ]);
});

it.each([
  [{ body: 'f()', scope: 'r' }, 'is in python'],
  [{ body: '# %% [markdown]\n# a', cells: true }, 'only if it has code'],
  [{ body: 'f()', tags: [...'abcdef'] }, 'at most 5']
])('refuses %j', async (entry, message) => {
  await expect(added(entry)).rejects.toThrow(message);
});

it('refuses a name that the notebook has', async () => {
  await expect(added({ body: 'g()' }, [md('# New'), 'f()'])).rejects.toThrow(
    'already has'
  );
});

it('reads back any name and tags, and changes no other section', async () => {
  const title = fc
    .string({ unit: fc.constantFrom(...'ab #*_`[]()<>\\$&-=') })
    .map(titleFor)
    .filter(Boolean);
  const tag = fc.constantFrom('t1', 't2', 't3', '*t*', '#t');
  const heading = fc.tuple(
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom('t1', 't2', 't3')
  );
  await fc.assert(
    fc.asyncProperty(
      title,
      fc.uniqueArray(tag),
      fc.array(heading),
      async (name, tags, headings) => {
        const cells = headings.flatMap(([level, text]) => [
          md(`${'#'.repeat(level)} ${text}`),
          'f()'
        ]);
        const snippets = await added(
          { body: 'g()', tags, description: 'D' },
          cells,
          name
        );
        expect(snippets.pop()).toMatchObject({
          name,
          prefixes: [name],
          tags,
          description: 'D',
          body: 'g()'
        });
        expect(snippets.map(({ body }) => body)).toEqual(
          headings.map(() => 'f()')
        );
      }
    ),
    seeded(300)
  );
});
