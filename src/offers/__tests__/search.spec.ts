import { readEntries } from '../../library/entries';
import { indexerOf } from '../../library/finding/indexer';
import { excerpt, marked, piecesOf } from '../../library/finding/marks';
import { Library } from '../../library/library';
import { search, searchLibrary } from '../search';

function found(query: string, entries: object) {
  const { snippets } = readEntries(
    Object.fromEntries(
      Object.entries(entries).map(([name, entry]) => [
        name,
        { body: 'x', ...entry }
      ])
    ),
    { kind: 'settings', label: 'Settings' }
  );
  return search(snippets, query).map(({ name }) => name);
}

it('lists everything, in order, for a blank query', () => {
  expect(found('  ', { b: {}, a: {} })).toEqual(['b', 'a']);
});

it('puts prefixes before names, names before tags, and tags before descriptions', () => {
  expect(
    found('plot', {
      described: { description: 'A plot of x' },
      tagged: { tags: ['plotting'] },
      'Scatter plot': {},
      'Plot lines': {},
      started: { prefix: ['p', 'plot3d'] },
      whole: { prefix: 'plot' },
      other: {}
    })
  ).toEqual([
    'whole',
    'started',
    'Scatter plot',
    'Plot lines',
    'tagged',
    'described'
  ]);
});

it('wants every word, in any order and any of the texts', () => {
  const entries = {
    Read: { description: 'a CSV file' },
    Write: { description: 'a CSV file' }
  };
  expect(found('csv read', entries)).toEqual(['Read']);
});

it('ignores letter case and accents', () => {
  expect(found('ELEVE', { Élève: {} })).toEqual(['Élève']);
  expect(found('é', { Elm: {}, Oak: {} })).toEqual(['Elm']);
});

it('takes punctuation as text', () => {
  const entries = { a: { prefix: '\\alpha' }, b: { prefix: '(.*' } };
  expect(found('\\al', entries)).toEqual(['a']);
  expect(found('(.*', entries)).toEqual(['b']);
});

it('finds no word across two texts', () => {
  expect(found('ab', { a: { prefix: 'b' } })).toEqual([]);
});

describe('a loose match', () => {
  const entries = {
    a: { prefix: 'read_csv' },
    b: { prefix: 'toDataFrame' },
    'Draw a histogram': {},
    'Merge tables': {},
    'Bar chart': {},
    stable: {},
    c: { description: '读取表格文件' }
  };

  it.each([
    ['csv', 'a'],
    ['rc', 'a'],
    ['readcsv', 'a'],
    ['frame', 'b'],
    ['tdf', 'b'],
    ['histgram', 'Draw a histogram'],
    ['histoogram', 'Draw a histogram'],
    ['hsitogram', 'Draw a histogram'],
    ['gistogram', 'Draw a histogram'],
    ['histg', 'Draw a histogram'],
    ['merging', 'Merge tables'],
    ['how to merge my tables', 'Merge tables'],
    ['merge quickly', 'Merge tables'],
    ['barch', 'Bar chart'],
    ['combine', 'Merge tables'],
    ['I would quite like to merge these two old reports', 'Merge tables'],
    ['stable', 'stable'],
    ['表格', 'c']
  ])('finds by %s', (query, name) => {
    expect(found(query, entries)).toEqual([name]);
  });

  it.each(['hsitgram', 'cvs', 'cr', 'gram'])('finds nothing by %s', query => {
    expect(found(query, entries)).toEqual([]);
  });

  it.each([
    ['read_csv', 'cs', 'read_|cs|v'],
    ['read_csv', 'rc', '|r|ead_|c|sv'],
    ['Bar chart', 'barch', '|Bar| |ch|art'],
    ['A Histogram', 'histgram', 'A |Histogram|'],
    [`${'word '.repeat(20)}end`, 'end', '…word word word |end|']
  ])('marks %s for %s', (text, query, expected) => {
    expect(piecesOf(excerpt(marked(text, query, true))).join('|')).toBe(
      expected
    );
  });
});

describe('a search of a library', () => {
  const collection = (...names: string[]) =>
    readEntries(Object.fromEntries(names.map(name => [name, { body: 'x' }])), {
      kind: 'settings',
      label: 'Settings'
    });
  const many = (word: string) =>
    collection(...Array.from({ length: 3000 }, (_, at) => `${word} ${at}`));
  const names = (library: Library, query: string, limit?: number) =>
    searchLibrary(library, query, { limit }).map(({ name }) => name);

  it('follows changes that come while it is indexing', async () => {
    const library = new Library();
    library.set('large', many('old'));
    library.set('kept', many('kept'));
    expect(names(library, 'old').length).toBeLessThan(3000);
    library.set('small', collection('a plot'));
    expect(names(library, 'plot')).toEqual(['a plot']);
    await indexerOf(library).pending;
    expect(names(library, 'old')).toHaveLength(3000);
    library.set('large', many('new'));
    library.delete('small');
    await indexerOf(library).pending;
    const counts = ['old', 'plot', 'new', 'kept'].map(
      q => names(library, q).length
    );
    expect(counts).toEqual([0, 0, 3000, 3000]);
  });

  it('puts what was used first among equals, however many there are', async () => {
    const library = new Library();
    library.set('large', many('row'));
    library.usage.note(library.all()[2999]);
    await indexerOf(library).pending;
    expect(names(library, 'row', 2)).toEqual(['row 2999', 'row 0']);
  });
});
