import { useEffect, useMemo, useState } from 'react';
import type { Library } from '../../library/library';
import { finderOf, search } from '../../library/search';
import type { Scope, Snippet } from '../../library/snippet';

/**
 * Those of the library's `snippets` that match, best first. More may join as its
 * index grows. Snippets that are in no library are searched by themselves.
 */
export function useFound(
  library: Library | null,
  snippets: readonly Snippet[],
  query: string,
  scope?: Scope
): readonly Snippet[] {
  const finder = library && finderOf(library);
  const [revision, setRevision] = useState(0);
  useEffect(() => {
    const renew = () => setRevision(count => count + 1);
    finder?.caughtUp.connect(renew);
    // The index may have been finished between the render and this effect.
    renew();
    return () => void finder?.caughtUp.disconnect(renew);
  }, [finder]);
  return useMemo(
    () => finder?.among(snippets, query, scope) ?? search(snippets, query),
    [snippets, query, scope, revision]
  );
}
