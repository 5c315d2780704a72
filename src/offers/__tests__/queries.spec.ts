import queries from '../../../benchmarks/queries.json';
import { heldOut, tuning } from '../../../benchmarks/questions.json';
import { loadPart, partsFor } from '../../library/builtin';
import { Library } from '../../library/library';
import { indexerOf } from '../../library/finding/indexer';
import { searchAmong } from '../search';

const library = new Library();

beforeAll(async () => {
  for (const part of partsFor()) {
    library.set(part, await loadPart(part, 'Built-in'));
  }
  await indexerOf(library).pending;
});

it('has the wanted built-in in the top three for 90% of the queries', () => {
  const results = queries.documents.flatMap(
    ({ language, imports, queries }) => {
      const scope = { language, path: null, imported: () => new Set(imports) };
      return Object.entries(queries).map(([query, wanted]) => {
        expect(library.byName(wanted, scope)?.name).toBe(wanted);
        const found = searchAmong(library, library.all(scope), query, scope);
        return {
          query,
          wanted,
          top: found.slice(0, 3).map(({ name }) => name)
        };
      });
    }
  );
  const missed = results.filter(({ wanted, top }) => !top.includes(wanted));
  expect(results).toHaveLength(60);
  expect(missed.length > 6 ? missed : []).toEqual([]);
});

it('labels the questions with built-ins that exist', () => {
  expect(library.all().map(({ name }) => name)).toEqual(
    expect.arrayContaining([...tuning, ...heldOut].flatMap(q => q.wanted))
  );
});

// The other half is left to the benchmark, so that no failure here invites tuning on it.
it.each([
  [1, 85],
  [3, 95]
])(
  'answers the tuning questions in the top %i for %i in 100',
  (top, percent) => {
    const questions = tuning.filter(({ wanted }) => wanted.length);
    const missed = questions.filter(({ query, imports, wanted }) => {
      const scope = {
        language: 'python',
        path: null,
        imported: () => new Set(imports)
      };
      return !searchAmong(library, library.all(scope), query, scope)
        .slice(0, top)
        .some(({ name }) => wanted.includes(name));
    });
    const allowed = (questions.length * (100 - percent)) / 100;
    expect(missed.length > allowed ? missed : []).toEqual([]);
  }
);
