import queries from '../../../benchmarks/queries.json';
import { loadPart, partsFor } from '../../library/builtin';
import { Library } from '../../library/library';
import { indexerOf } from '../../library/finding/indexer';
import { searchAmong } from '../search';

it('has the wanted built-in in the top three for 90% of the queries', async () => {
  const library = new Library();
  for (const part of partsFor()) {
    library.set(part, await loadPart(part, 'Built-in'));
  }
  await indexerOf(library).pending;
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
