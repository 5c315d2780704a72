import { BUILT_IN } from '../../library/builtin/__tests__/set';
import { indexerOf } from '../../library/finding/indexer';
import { SAME_JOB } from '../../library/finding/jobs';
import { Library } from '../../library/library';
import { prefixMatches } from '../matches';
import { searchAmong, searchLibrary } from '../search';

const library = new Library();
library.set('built-in', BUILT_IN);
beforeAll(() => indexerOf(library).pending);
afterEach(() => {
  library.usage.restore([]);
  library.disable([]);
});

function scopeOf(imports: string, frames = '') {
  return {
    language: 'python',
    path: null,
    imported: () => new Set(imports.split(' ')),
    frames: () => new Set(frames.split(' '))
  };
}

function found(query: string, imports: string, frames?: string) {
  const scope = scopeOf(imports, frames);
  const wanted = library.offeredIn(scope);
  return searchLibrary(library, query, { scope, wanted, allowsSome: true }).map(
    ({ name }) => name
  );
}

function listed(typed: string, imports: string, frames?: string) {
  return prefixMatches(library, typed, scopeOf(imports, frames)).map(
    ({ prefix, snippet }) => `${prefix} ${snippet.tags[0]}`
  );
}

it('names only built-ins in the table of jobs', () => {
  expect(BUILT_IN.snippets.map(({ name }) => name)).toEqual(
    expect.arrayContaining(Object.entries(SAME_JOB).flat())
  );
});

it.each([
  ['join two tables', 'Merge tables'],
  ['average by group', 'Group and summarize'],
  ['fill null', 'Fill missing values'],
  ['unique', 'Distinct values'],
  ['sort', 'Sort rows'],
  ['with_columns', 'New column'],
  ['bar chart', 'Bar chart'],
  ['pearsonr', 'Correlation test']
])('with pandas, %s finds %s, and nothing for Polars', (query, name) => {
  expect(found(query, 'pandas')[0]).toBe(name);
  expect(found(query, 'pandas').join()).not.toContain('Polars');
  expect(found(query, '')[0]).toBe(name);
});

it.each([
  ['vlookup', 'polars', 'Join tables (Polars)'],
  ['bar chart', 'polars matplotlib', 'Bar chart (Polars)'],
  ['pearsonr', 'polars scipy', 'Correlation test (Polars)'],
  ['seaborn bar chart', 'polars', 'Bar chart (seaborn)'],
  ['histogram', 'pandas seaborn', 'Histogram (seaborn)'],
  ['interactive histogram', 'matplotlib', 'Histogram (Plotly)'],
  ['sort in polars', 'pandas', 'Sort rows (Polars)']
])('%s with %s finds %s', (query, imports, name) => {
  expect(found(query, imports)[0]).toBe(name);
});

it('goes by the frames, then the imports, and then the use', () => {
  const [pandas, polars] = ['Sort rows', 'Sort rows (Polars)'];
  const two = (imports: string, frames?: string) =>
    found('sort rows', imports, frames).filter(name => name.startsWith(pandas));
  expect(two('pandas polars')).toEqual([pandas, polars]);
  expect(two('pandas', 'polars')).toEqual([polars, pandas]);
  library.usage.note(library.byName('Join tables (Polars)', scopeOf(''))!);
  expect(two('')).toEqual([polars]);
  expect(two('pandas polars')).toEqual([polars, pandas]);
  expect(two('pandas')).toEqual([pandas]);
});

it("takes another library's snippet in place of a hidden one", () => {
  library.disable(['Histogram']);
  expect(found('histogram', 'matplotlib')[0]).toBe('Histogram (seaborn)');
});

it('lists the unused libraries last in the panel', () => {
  const scope = scopeOf('pandas');
  const all = searchAmong(library, library.all(scope), 'vlookup', scope);
  expect(all.map(({ name }) => name)).toEqual([
    'Merge tables',
    'Join tables (Polars)'
  ]);
});

it.each([
  ['sort', 'pandas', ['sort pandas']],
  ['group_by', 'pandas', ['group_by pandas']],
  ['sort', 'pandas polars', ['sort pandas', 'sort Polars']],
  ['sort', 'polars', ['sort Polars']],
  ['histplot', 'matplotlib', ['histplot seaborn']],
  ['group_by', '', ['group_by Polars']]
])('the prefix %s with %j lists %j', (typed, imports, rows) => {
  expect(listed(typed, imports)).toEqual(rows);
});

it.each([
  ['read', 'Pivot table'],
  ['ratio', 'Time some code'],
  ['info', 'Fourier transform']
])('%s does not find %s', (query, name) => {
  expect(found(query, '')).not.toContain(name);
});

it('finds a test by p value, and the end of a compound', () => {
  expect(found('p value', 'pandas')[0]).toMatch(/test/);
  expect(found('size', 'matplotlib')).toContain('Figure size');
});
