// The readers are large, so only code that is loaded on demand may import this file.
import { remember } from '../base/remember';
import type { Analysis } from './analysis';
import { juliaGrammar } from './julia/grammar';
import type { Language } from './language';
import { readPython } from './python/read';
import { rGrammar } from './r/grammar';
import { scan } from './scanner/scan';

/** How many characters of each language's code have their analysis kept. */
const CAPACITY = 2_000_000;

const READERS = new Map<string, (code: string, language: Language) => Analysis>(
  [
    ['python', readPython],
    ['r', (code, language) => scan(code, language, rGrammar)],
    ['julia', (code, language) => scan(code, language, juliaGrammar)]
  ]
);

const remembered = new Map<string, (code: string) => Analysis>();

/** What this code says. In a language without a reader, it has no scopes or imports. */
export function analyse(code: string, language: Language): Analysis {
  const read = READERS.get(language.id) ?? scan;
  const analysisOf =
    remembered.get(language.id) ??
    remember(CAPACITY, text => read(text, language));
  remembered.set(language.id, analysisOf);
  return analysisOf(code);
}
