// The readers are large, so only code that is loaded on demand may import this file.
import { remember } from '../base/remember';
import type { Analysis } from './analysis';
import type { Language } from './language';
import { readPython } from './python/read';

/** How many characters of each language's code have their analysis kept. */
const CAPACITY = 2_000_000;

const READERS = new Map(
  Object.entries({ python: readPython }).map(([id, read]) => [
    id,
    remember(CAPACITY, read)
  ])
);

/** What this code says. The analysis is empty if we cannot read the language. */
export function analyse(code: string, language: Language): Analysis {
  return (
    READERS.get(language.id)?.(code) ?? {
      code,
      names: [],
      defined: new Set(),
      needed: new Set(),
      imports: [],
      chains: [],
      calls: [],
      literals: []
    }
  );
}
