import type { Language } from './language';
import { lexer, quoted } from './mask';

export const HASH = { line: '#' };
export const MARKUP = { block: { open: '<!--', close: '-->' } };

/** The first run of comment lines, in a language whose comments start with `#`. */
export const HASH_COMMENTS = /^(?:[ \t]*\n)*(?:[ \t]*#.*\n)+/;

/** What we assume of a language where its own file says nothing else. */
export const DEFAULT: Language = {
  id: '',
  spellings: [],
  magics: [],
  keywords: [],
  isProse: false,
  // We know of no comments, and an apostrophe in a word is no quote.
  lexer: lexer('(?!)', quoted('"', 'line'), `(?<!\\w)${quoted("'", 'line')}`),
  expressions: {
    // These dots are in a module's name, or in a magic's or a shell command's path.
    absent: /^\s*(?:(?:import|from|using)\s|!|%(?!time|prun))/,
    joiner: /\.$/
  },
  imports: {
    // This takes the usual kinds of comment, but not `#include`.
    openingComments:
      /^(?:[ \t]*\n)*(?:[ \t]*(?:\/\*(?:(?!\*\/)[^])*\*\/|#(?![a-z])|\/\/|--).*\n)+/,
    // Go and Java name their package first.
    fileOpening: /^package [\w.]+;?[ \t]*$/m
  }
};
