import { useEffect, useState } from 'react';
import type { Folds, Section } from '../../offers/sections';
import type { State } from '../../library/state';

const FOLDS = 'folds';

/** Which sections the user has folded, and a function that folds or unfolds one. */
export function useFolds(state: State): [Folds, (section: Section) => void] {
  const [folds, setFolds] = useState<Folds>({});
  useEffect(() => {
    void state.fetch(FOLDS).then(saved => {
      const entries = Object.entries(saved ?? {}).filter(
        ([, value]) => typeof value === 'boolean'
      );
      setFolds(since => ({ ...Object.fromEntries(entries), ...since }));
    });
  }, [state]);
  const toggle = ({ id, isFolded }: Section) => {
    const next = { ...folds, [id]: !isFolded };
    setFolds(next);
    void state.save(FOLDS, next);
  };
  return [folds, toggle];
}
