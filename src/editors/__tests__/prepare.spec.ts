import { EditorState } from '@codemirror/state';
import { readEntries } from '../../library/entries';
import { isSplit } from '../../template/cells';
import { preview } from '../../template/preview';
import { prepare } from '../prepare';
import { insertionBetween, insertionOf } from '../stored';

const imports = ['import os', 'import re'];

/** An empty editor. In a notebook, it is between cells that import `re` and `os`. */
function placeOf(kind: string) {
  const cells = ['import re', '', 'import os'].map(source => ({
    type: 'code',
    sharedModel: { getSource: () => source }
  }));
  const notebook = { cells, getMetadata: () => ({ name: 'python' }) };
  return {
    kind,
    language: kind === 'markdown' ? kind : 'python',
    view: { state: EditorState.create() },
    session: null,
    widget: { console: { cells: [{ model: cells[0] }] } },
    cell: ['code', 'markdown'].includes(kind) ? { notebook, index: 1 } : null
  };
}

/** The one text, or each cell's type and text, with the imports that are added above it. */
function prepared(entry: object, kind: string, index?: number) {
  const [snippet] = readEntries({ s: { imports, ...entry } }, {}).snippets;
  const place = placeOf(kind);
  const { template, target } = prepare(
    index === undefined
      ? insertionOf(snippet, place, null)
      : insertionBetween(snippet, place, null, index),
    place
  );
  const above = (target.edits ?? []).map(({ insert }) => insert).join('');
  return isSplit(template)
    ? template.cells.map(
        (cell, at) => `${cell.type}:${at ? '' : above}${preview(cell).text}`
      )
    : above + preview(template).text;
}

describe('a snippet of several cells', () => {
  const marked = '# %% [md]\n# a\n# %%\n%%time\nb';
  const lead = 'a\n# %%\nb';

  it.each([
    [marked, 'code', ['markdown:a', 'code:%%time\nimport os\nb']],
    [lead, 'code', ['code:import os\na', 'code:b']],
    [lead, 'markdown', ['code:a', 'code:import os\nb']],
    ['a', 'code', 'import os\na'],
    ['a', 'markdown', 'a'],
    [marked, 'console', '%%time\nimport os\nb'],
    [marked, 'file', `import os\nimport re\n${marked}`],
    [marked, 'other', marked.replace('\nb', '\nimport os\nimport re\nb')],
    [lead, 'other', `import os\nimport re\n${lead}`]
  ])('%j gets its imports once in a %s editor', (body, kind, expected) => {
    expect(prepared({ body, cells: true }, kind)).toEqual(expected);
  });
});

describe('between cells', () => {
  it.each([
    [0, 'code:import os\nimport re\na'],
    [1, 'code:import os\na'],
    [3, 'code:a']
  ])('only the imports above index %i count', (index, expected) => {
    expect(prepared({ body: 'a' }, 'code', index)).toEqual([expected]);
  });

  it.each([
    ['markdown', 'markdown:a'],
    ['markdown, r', 'markdown:a'],
    ['markdown, python', 'code:import os\na']
  ])('a text for %s becomes %j', (scope, expected) => {
    expect(prepared({ body: 'a', scope }, 'markdown', 1)).toEqual([expected]);
  });
});
