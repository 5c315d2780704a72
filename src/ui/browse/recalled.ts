import { useEffect, useMemo, useState } from 'react';
import { reportFailure } from '../../base/failures';
import { trans } from '../../base/translation';
import { hasEveryWord } from '../../offers/search';
import type { Snippet } from '../../library/snippet';
import type { Asker, Recall } from '../../recall/recall';
import { hasWholeMatch } from '../../recall/row';
import type { BrowseContext } from './context';

const MAX_ROWS = 50;

export interface RecallUse {
  /** It is absent until a search has begun, and its code has loaded. */
  readonly recall?: Recall;
  /** Counts the changes of what it finds. */
  readonly revision: number;
  /** Starts to read the notebooks, or catches up with them. */
  refresh(): void;
}

/** Redraws as recall reads notebooks. It catches up with them each time that `isSearching` becomes true. */
export function useRecall(
  load: BrowseContext['recall'],
  isSearching: boolean
): RecallUse {
  const [recall, setRecall] = useState<Recall>();
  const [revision, setRevision] = useState(0);
  const refresh = () =>
    void load?.()
      ?.then(({ recall }) => {
        setRecall(recall);
        return recall.refresh();
      })
      .catch((error: unknown) =>
        reportFailure(trans.__('Your notebooks cannot be searched.'), error)
      );
  useEffect(() => void (isSearching && refresh()), [isSearching]);
  useEffect(() => {
    const renew = () => setRevision(count => count + 1);
    recall?.changed.connect(renew);
    renew();
    return () => void recall?.changed.disconnect(renew);
  }, [recall]);
  return { recall, revision, refresh };
}

/**
 * Adds the cells that a query finds to the `stored` snippets that it has found. The
 * snippets come first, unless they have only some of the words and the cells have all.
 */
export function useWithRecalled(
  { library }: BrowseContext,
  { recall, revision }: RecallUse,
  stored: readonly Snippet[],
  query: string,
  { scope, place }: Asker
): readonly Snippet[] {
  return useMemo(() => {
    if (!recall || !query.trim()) {
      return stored;
    }
    const found = recall.search(query, { scope, place }, MAX_ROWS);
    if (!found.length) {
      return stored;
    }
    return hasWholeMatch(found) && !hasEveryWord(library, stored, query)
      ? [...found, ...stored]
      : [...stored, ...found];
  }, [recall, revision, stored, query, scope, place]);
}
