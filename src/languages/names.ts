import { LANGUAGES } from './list';

/** What `languageId` gives for the names that mean every language. */
const EVERY = 'all';

/** The canonical id for each spelling that we know. */
const IDS = new Map(
  [{ id: EVERY, spellings: ['global', '*'] }, ...LANGUAGES].flatMap(
    ({ id, spellings }) => [id, ...spellings].map(each => [each, id] as const)
  )
);

/**
 * The canonical id of a language that is named by VS Code's id, Jupyter's name
 * or a TextMate scope. A name that we do not know is its own id, in lower case.
 */
export function languageId(name: string): string {
  const spelling = name
    .trim()
    .toLowerCase()
    .replace(/^\.?(?:source|text)\./, '')
    // Kernels put a version in their language's name.
    .replace(/^(i?python|c\+\+|julia)[ -]?[\d.]+$/, '$1');
  return IDS.get(spelling) ?? spelling;
}

/** Whether a name is surely a language's, and not just some folder's. */
export function isCommonLanguage(name: string): boolean {
  return IDS.has(languageId(name));
}

/** The canonical ids of these names, each once. An empty list means every language. */
export function languageIds(names: readonly string[]): readonly string[] {
  const ids = new Set(names.map(languageId).filter(Boolean));
  return ids.has(EVERY) ? [] : [...ids];
}
