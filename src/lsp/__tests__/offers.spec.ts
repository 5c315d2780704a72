/** @jest-environment jsdom */
import { complete, notebook, offered, range, snippet } from './notebook';

const labels = async (text, reply) =>
  (await offered([text], reply)).offers.map(offer => offer.label);
const edit = (newText, range) => ({ textEdit: { newText, range } });

describe('the position', () => {
  it('counts cells, Markdown between them, and UTF-16 units', async () => {
    const book = notebook(['a\nb', { markdown: 'x\ny\nz' }, 'c\n"😀" + d‸']);
    const { virtual, position } = await book.locate();
    expect(position).toEqual({ line: 8, character: 8 });
    expect(virtual.line(9).text).toBe('"😀" + d');
  });

  it('of a Markdown cell is in the Markdown document', async () => {
    const book = notebook([{ markdown: 'x' }, 'a', { markdown: 'y\nzz‸' }]);
    await book.locate();
    const { document, virtual, position } = await book.locate();
    expect(document.language).toBe('markdown');
    expect(virtual.line(position.line + 1).text).toBe('zz');
  });
});

describe('what an item inserts', () => {
  const both = {
    newText: 'area(${1:w})',
    insert: range(0, 0, 2),
    replace: range(0, 0, 4)
  };
  it.each([
    ['insertText', 'x = ar‸', snippet('area', 'area(${1:w})'), 'x = area(w)'],
    ['the label', 'ar‸', snippet('area(${1:w})'), 'area(w)'],
    [
      'a word beyond ASCII',
      'f(grö‸)',
      snippet('größe', 'größe($0)'),
      'f(größe())'
    ],
    [
      'a dotted name',
      'x read.c‸',
      snippet('read.csv', 'read.csv($0)'),
      'x read.csv()'
    ],
    [
      'no part of another word',
      'spread.c‸',
      snippet('csv', 'read.csv'),
      'spread.read.csv'
    ],
    [
      'a name with a dash',
      'x; if-els‸',
      snippet('if-else', 'if ${1:c}; else'),
      'x; if c; else'
    ],
    ['a name up to its dash', 'if-‸', snippet('if-else', 'if ${1:c}'), 'if c'],
    [
      'a name that starts inside another word',
      'éif-els‸',
      snippet('if-else', 'if $1', { filterText: 'if-else' }),
      'éif-if '
    ],
    [
      'a label that says more than the text',
      'os.pa‸',
      snippet('os.path', 'path($1)'),
      'os.path()'
    ],
    [
      'a range wider than filterText',
      'a.zwi‸',
      snippet('zwide', '', edit('->zwide($1)', range(0, 1, 5))),
      'a->zwide()'
    ],
    [
      'the word, for a range that ends before it',
      'b + ar‸',
      snippet('area', '', edit('area', range(0, 0, 1))),
      'b + area'
    ],
    ['a backslash', 'a \\se‸', snippet('\\sec', '\\\\sec{$1}'), 'a \\sec{}'],
    [
      'textEdit before insertText',
      'ar‸',
      snippet('area', 'no', edit('yes', range(0, 0, 2))),
      'yes'
    ],
    [
      'a wide range',
      '"😀" x.le‸',
      snippet('x.len', '', edit('len(x)', range(0, 5, 9))),
      '"😀" len(x)'
    ],
    [
      'a narrow range',
      'myar‸',
      snippet('area', '', edit('Area', range(0, 2, 4))),
      'myArea'
    ],
    [
      'a range past the cursor',
      '"ar‸",',
      snippet('"area"', '', edit('"area": $1', range(0, 0, 4))),
      '"area": ,'
    ],
    [
      'a range past the line',
      'ar‸x\ny',
      snippet('area', '', edit('area', range(0, 0, 99))),
      'area\ny'
    ],
    [
      'the insert range',
      'ar‸xx',
      snippet('area', '', { textEdit: both }),
      'area(w)xx'
    ],
    [
      'the word, for a range elsewhere',
      'ar‸\nb',
      snippet('area', '', edit('area', range(1, 0, 1))),
      'area\nb'
    ]
  ])('%s', async (_, text, item, expected) => {
    expect(await complete([text], item)).toEqual([expected]);
  });

  it('replaces what was typed while the list was open', async () => {
    const item = snippet('"area"', '', edit('"area": 1', range(0, 0, 3)));
    expect(await complete(['"a‸"}'], item, 're')).toEqual(['"area": 1}']);
  });

  it.each([
    range(0, 0, 3),
    { insert: range(0, 0, 3), replace: range(0, 0, 4) }
  ])("takes the list's defaults: %j", async editRange => {
    const itemDefaults = { editRange, insertTextFormat: 2 };
    const label = 'x.abs';
    const list = item => ({ itemDefaults, items: [item] });
    expect(
      await complete(['x.a‸'], list({ label, textEditText: '${1:y}' }))
    ).toEqual(['y']);
    expect(await complete(['x.a‸'], list({ label }))).toEqual([label]);
    expect(await labels('x.a‸', list({ label, insertTextFormat: 1 }))).toEqual(
      []
    );
  });

  it.each([
    [undefined, undefined, false],
    [1, undefined, true],
    [undefined, 1, true],
    [2, 1, false]
  ])('has mode %s over the default %s', async (own, given, asIs) => {
    const { offers } = await offered(['a‸'], {
      itemDefaults: { insertTextMode: given },
      items: [snippet('a', 'a\n\tb', { insertTextMode: own })]
    });
    expect(offers[0].insertion({ from: 0, to: 1 }).target.asIs).toBe(asIs);
  });
});

describe('before a bracket', () => {
  it.each([
    ['f(${1:a}, ${2:b})$0', 'f(1)'],
    ['f($0)', 'f(1)'],
    ['f(${1:int (*)()}, g());', 'f(1)'],
    ['f<${1:T}, ${2:U}>(${3:a})', 'f<T, U>(1)'],
    ['for (${1:a})', 'for (a)(1)'],
    ['f(${1:a}).g()', 'f(a).g()(1)'],
    ['f(${1:a}', 'f(a(1)']
  ])('%s gives %s', async (body, expected) => {
    expect(await complete(['f‸(1)'], snippet('f', body))).toEqual([expected]);
  });
});

describe('the rows', () => {
  it.each([
    null,
    undefined,
    [],
    {},
    { items: null },
    [null, 3, { label: 4 }],
    'x'
  ])('are none for %j', async reply =>
    expect(await labels('a‸', reply)).toEqual([])
  );

  it('are filtered by filterText, and sorted by sortText', async () => {
    const reply = [
      snippet('ab'),
      snippet('hidden ab', '', { filterText: 'zz' }),
      snippet(' first', '', { filterText: 'A_B', sortText: '10' }),
      snippet('aab', '', { sortText: '9' }),
      { label: 'ab$1' }
    ];
    expect(await labels('ab‸', reply)).toEqual(['first', 'aab', 'ab']);
  });
});

describe('resolving', () => {
  it('happens once, with the default data, and may change the text', async () => {
    const resolve = jest.fn(async () => ({
      label: 'f',
      insertText: 'f(${1:a})',
      detail: 'def f',
      documentation: { kind: 'plaintext', value: 'Does.' },
      insertTextFormat: null
    }));
    const reply = { itemDefaults: { data: 7 }, items: [snippet('f')] };
    const { offers, accept } = await offered(['f‸'], reply, { resolve });
    expect(await accept(offers[0])).toEqual(['f(a)']);
    expect(await offers[0].documentation()).toBe('f(a)\n\ndef f\n\nDoes.');
    expect(resolve.mock.calls).toMatchObject([[{ data: 7 }]]);
  });

  it('never parses what turns out to be plain text', async () => {
    const resolve = async () => ({
      insertText: 'f${1:a}\\$',
      insertTextFormat: 1
    });
    const { offers, accept } = await offered(['f‸'], [snippet('f')], {
      resolve
    });
    expect(await accept(offers[0])).toEqual(['f${1:a}\\$']);
  });

  it.each([
    ['fails', () => Promise.reject(new Error('no'))],
    ['never answers', () => new Promise(() => undefined)]
  ])('leaves the item as it is if the server %s', async (_, resolve) => {
    jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    const { offers, accept } = await offered(['f‸'], [snippet('f', 'f($0)')], {
      resolve
    });
    expect(await accept(offers[0])).toEqual(['f()']);
  });
});
