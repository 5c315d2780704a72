import { DEFAULT } from './default';
import { julia } from './julia';
import type { Language } from './language';
import { latex } from './latex';
import { markdown } from './markdown';
import { others } from './others';
import { python } from './python';
import { r } from './r';

/** To add a language, write a file like its neighbours and name it here. */
export const LANGUAGES = [python, r, julia, markdown, latex, ...others];

const BY_ID = new Map(LANGUAGES.map(language => [language.id, language]));

/** What we know of the language with this canonical id. */
export function languageOf(id: string): Language {
  return BY_ID.get(id) ?? { ...DEFAULT, id };
}
