import fc from 'fast-check';
import { layoutCells, previewCells } from '../cell-layout';
import { joinCode, splitCells, writeCells } from '../cells';
import { escapeText } from '../escape';
import { parse } from '../parse';
import { AS_WRITTEN, draw, show } from './show';

const cellsOf = (body, surroundings = {}) =>
  layoutCells(splitCells(parse(body)), cell => ({
    ...AS_WRITTEN,
    ...(typeof surroundings === 'function' ? surroundings(cell) : surroundings)
  }));
const drawn = (body, surroundings?) =>
  cellsOf(body, surroundings).map(
    cell => `${cell.isLead ? 'lead' : cell.type} ${draw(cell)}`
  );

const SALES =
  '# %% [markdown]\n# ## ${1:sales}\n# %% tags=["parameters"]\npath = "$1.csv"\n# %%\n${1/(.*)/${1:/upcase}/} = ${2:a${3:b}}$0';

it('links fields across the cells', () => {
  expect(drawn(SALES)).toEqual([
    'markdown ## ‹1:sales›',
    'code path = "‹1:sales›.csv"',
    'code ‹1~SALES› = ‹2:a‹3:b››‹0:›'
  ]);
});

it.each([
  ['# %%', 'code', {}],
  ['# %%[md]', 'markdown', {}],
  ['#%%', 'code', {}],
  ['#%%% Part [md]', 'markdown', { title: 'Part' }],
  ['# %%Load it', 'code', { title: 'Load it' }],
  [
    "# %% Bob's tags=['a b', 'it\\'s', 'a b',] x={'y': True, 'z': None}",
    'code',
    { title: "Bob's", tags: ['a b', "it's"], x: { y: true, z: null } }
  ],
  ['# %% {"tags": ["a"]}', 'code', { tags: ['a'] }],
  ['# %% Load it [raw]', 'raw', { title: 'Load it' }],
  [
    '# %% [markdown] tags=["a b", "c=d"] slideshow={"slide_type": "slide"} n=1',
    'markdown',
    { tags: ['a b', 'c=d'], slideshow: { slide_type: 'slide' }, n: 1 }
  ]
])('reads the marker %s', (marker, type, metadata) => {
  expect(cellsOf(marker)).toEqual([{ type, metadata, text: '', stops: [] }]);
});

it('names the settings that it cannot read, and keeps the others', () => {
  expect(cellsOf('# %% a=oops b=2 tags="x"')[0]).toMatchObject({
    metadata: { b: 2 },
    unread: 'a=oops tags="x"'
  });
});

it('leaves out the tags that nbformat rejects', () => {
  expect(cellsOf('# %% tags=["a", "b,c", "", "a"]')[0]).toMatchObject({
    metadata: { tags: ['a'] },
    unread: 'tags=["b,c",""]'
  });
});

it.each([
  ['# %%\n# %%time\nx = 1', ['code %%time\nx = 1']],
  ['#%%\n\n# %%own -n ${1:2}\nx', ['code %%own -n ‹1:2›\nx']],
  [
    '# %%\n#%%time\n# %pip\n# !ls\n#%%%%',
    ['code #%%time\n# %pip\n# !ls\n#%%%%']
  ],
  ['# %%\na\n# %%imports\nb', ['code a', 'code b']],
  ['# %% [md]\n# %%time times', ['markdown %%time times']],
  [
    '# %% magic_args="-i df" language="R"\n# f(${1:df})\n#\n# # g',
    ['code %%R -i df\nf(‹1:df›)\n\n# g']
  ],
  ['# %% language="sql"\nselect 1', ['code select 1']],
  [
    '# %% [md]\n"""\n# ${1:A}\n# %%\n"""\n\n# %%\n"""b"""',
    ['markdown # ‹1:A›\n# %%', 'code """b"""']
  ],
  [
    "# %% [raw]\nr'''$1'''\n# %% [md]\n\"\"\"\n# %%",
    ['raw ‹1:›', 'markdown """', 'code ']
  ]
])('reads %j, as Jupytext may write it', (body, cells) => {
  expect(drawn(body)).toEqual(cells);
});

it('writes a cell that has a language so that it is no magic', () => {
  const cell = { type: 'code', metadata: { language: 'r' } } as const;
  expect(cellsOf(writeCells([{ ...cell, body: '# a' }]))).toMatchObject([
    { ...cell, text: '# a' }
  ]);
});

it('drops blank lines around markers, and one comment sign in prose', () => {
  expect(
    drawn(
      '\n# %% [md]\n\n# # a\n#\n#b\n# ${1:c\n# d}\n \n# %% [raw]\r\n# e\r\n# %%\n\n# f\n\ng\n'
    )
  ).toEqual(['markdown # a\n\n#b\n‹1:c\nd›', 'raw e', 'code # f\n\ng']);
});

it('finds no marker in a variable, a choice or a field, or later in a line', () => {
  expect(
    drawn('$A\n${1|# %%,b|}\n${2:\n# %%\n}\n # %%\n$3# %%', {
      variable: () => 'x\n# %%'
    })
  ).toEqual(['lead x\n# %%\n‹1:# %%›\n‹2:\n# %%\n›\n # %%\n‹3:›# %%']);
});

it('gives each cell its own indentation and variables', () => {
  expect(
    drawn('a\n\t$N\n# %%\nb\n\t$N', cell => ({
      indent: cell ? '' : '  ',
      indentUnit: '..',
      variable: () => String(cell)
    }))
  ).toEqual(['lead a\n  ..0', 'code b\n..1']);
});

it('keeps the default of a field that is defined in text that is left out', () => {
  expect(show(joinCode(splitCells(parse(SALES))))).toBe(
    'path = "‹1:sales›.csv"\n‹1~SALES› = ‹2:a‹3:b››‹0:›'
  );
  expect(drawn('# %% ${1:title}\n$1')).toEqual(['code ‹1:title›']);
});

it('takes 1,000 cells, and refuses more', () => {
  expect(cellsOf('# %%\n$1\n'.repeat(1000))).toHaveLength(1000);
  expect(() => cellsOf('# %%\n'.repeat(1001))).toThrow('limit of 1,000 cells');
  expect(previewCells(parse('# %%\n'.repeat(1001)))[0].text).toMatch('1,000');
});

it('previews a variable as its name, which is no marker', () => {
  expect(
    previewCells(parse('# %%\n$CLIPBOARD\n${A:# %%}')).map(cell => cell.text)
  ).toEqual(['CLIPBOARD\n# %%']);
});

it('reads back any cells that it wrote', () => {
  const text = fc.string({
    unit: fc.constantFrom(
      ...'# %%|%%|"""|time|# |#|\n|\n|$1|\\|}|"|a| |=|#{'.split('|')
    )
  });
  const cell = fc.record({
    type: fc.constantFrom('code', 'markdown', 'raw'),
    metadata: fc.dictionary(text, fc.oneof(text, fc.array(text))),
    text: text.map(each => each.trim())
  });
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1 }), cells => {
      const body = writeCells(
        cells.map(each => ({ ...each, body: escapeText(each.text) }))
      );
      expect(cellsOf(body)).toEqual(cells.map(c => ({ ...c, stops: [] })));
    }),
    { seed: 1, numRuns: 300 }
  );
});
