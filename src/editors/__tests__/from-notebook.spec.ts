import {
  type CellSpec,
  md,
  notebookOf
} from '../../library/__tests__/notebooks';
import { Collector } from '../../library/entries';
import { readNotebook } from '../../library/formats/notebook/read';
import { layoutCells } from '../../template/cell-layout';
import { splitCells } from '../../template/cells';
import { layout } from '../../template/layout';
import { parse } from '../../template/parse';
import { NOWHERE } from '../../template/preview';
import { fromNotebook } from '../from-notebook';

function templateOf(cells: CellSpec[], templateFolders?: string[]) {
  const collector = new Collector({ kind: 'user', label: 'test' });
  const text = JSON.stringify(notebookOf(cells));
  Array.from(readNotebook(text, collector, { name: 'a', templateFolders }));
  const [snippet] = collector.snippets;
  return { ...parse(snippet.body, snippet.format), ...fromNotebook(snippet) };
}

const inserted = (...args: Parameters<typeof templateOf>) =>
  layoutCells(splitCells(templateOf(...args)), () => NOWHERE).map(c => c.text);

const MAKEFILE = '%%writefile Makefile\nall:\n\techo\n\n';

it('keeps all the text of a template that has a field', () => {
  const code = [
    '\nif a:\n\tb = 1 #@param\n \n',
    MAKEFILE,
    ' \n',
    '',
    '\t#%%\n#%%'
  ];
  const prose = '\n"""\n\t- a\n';
  expect(inserted([...code, md(prose)], [])).toEqual([...code, prose]);
});

it('converts a section’s tabs, except in strings and below a magic', () => {
  const code = 'if a:\n\tb = """\n\tc""" #@param\n\td\n';
  expect(inserted([code, MAKEFILE, '%%time\nif a:\n\tb'])).toEqual([
    'if a:\n    b = """\n\tc""" #@param\n    d',
    MAKEFILE,
    '%%time\nif a:\n    b'
  ]);
});

it.each([
  [['a = """\nb\n"""\nc'], 'a = """\nb\n"""\n  c'],
  [[MAKEFILE], MAKEFILE],
  [['%%file a\n\tb', '\tc'], '# %%\n%%file a\n\tb\n  # %%\n      c']
])('indents no data of %j at the cursor', (cells, text) => {
  expect(layout(templateOf(cells), { ...NOWHERE, indent: '  ' }).text).toBe(
    text
  );
});
