import { useEffect, useMemo, useState } from 'react';
import { indexerOf } from '../../library/finding/indexer';
import type { Library } from '../../library/library';
import { search, searchAmong } from '../../offers/search';
import type { Scope, Snippet } from '../../library/snippet';

/**
 * Returns the `snippets` that match the query, best first. More may be added
 * while the library's index is being built. If `library` is `null`, they are
 * searched without an index.
 */
export function useFound(
  library: Library | null,
  snippets: readonly Snippet[],
  query: string,
  scope?: Scope
): readonly Snippet[] {
  const indexer = library && indexerOf(library);
  const [revision, setRevision] = useState(0);
  useEffect(() => {
    const renew = () => setRevision(count => count + 1);
    indexer?.caughtUp.connect(renew);
    // The index may have been finished between the render and this effect.
    renew();
    return () => void indexer?.caughtUp.disconnect(renew);
  }, [indexer]);
  return useMemo(
    () =>
      library
        ? searchAmong(library, snippets, query, scope)
        : search(snippets, query),
    [snippets, query, scope, revision]
  );
}
