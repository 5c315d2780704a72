import { juliaVocabulary } from './julia/vocabulary';
import { pythonVocabulary } from './python/vocabulary';
import { rVocabulary } from './r/vocabulary';

/** The vocabularies by language. They are not in `Language`, which is loaded at start. */
export const VOCABULARIES = new Map([
  ['python', pythonVocabulary],
  ['r', rVocabulary],
  ['julia', juliaVocabulary]
]);
