import { DEFAULT, HASH, HASH_COMMENTS } from '../default';
import type { Language } from '../language';
import { lexer, openCode, quoted, tripleQuoted } from '../mask';

export const python: Language = {
  ...DEFAULT,
  id: 'python',
  spellings: ['py', 'ipython', 'pyspark'],
  magics: ['python', 'python3', 'pypy', 'cython', 'pyspark'],
  keywords: `False None True and as assert async await break class
    continue def del elif else except finally for from global if import in is
    lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
  softKeywords: ['match', 'case'],
  comments: { ...HASH, block: { open: '"""', close: '"""' } },
  lexer: lexer(
    '#.*',
    tripleQuoted('"'),
    tripleQuoted("'"),
    quoted('"', 'line'),
    quoted("'", 'line')
  ),
  interpolated: (string, lead) =>
    /(?<!\w)(?:[ft]r?|r[ft])$/i.test(lead)
      ? openCode(string, /\{\{|(\{)/g, '{}')
      : null,
  // Python itself has no `?`, and IPython takes one before or after a name.
  helpMarks: /\?/g,
  // The word is a module's name, part of a shell command, or a name being defined.
  noCode:
    /^\s*(?:(?:import|from)\s|(?:[\w, ]+=\s*)?!(?!=))|\b(?:def|class|as)\s+$/,
  imports: {
    openingComments: HASH_COMMENTS,
    // A docstring is one only while it is the first statement.
    fileOpening: /^\s*[rRuU]?"+ *(?!.)/,
    setUp: {
      statements: [
        /^from\s+__future__\b/,
        // Any shell line may fetch a module. A magic that only measures code does not.
        /^(?:[\w, ]+=\s*)?(?:!|%(?!%|time|prun|whos?\b))/,
        // IPython runs these without their percent sign too.
        /^(?:pip|conda|mamba|micromamba|uv|cd|env|load_ext) +[\w."~/-]/,
        /\bsys\.(?:path|meta_path)(?:\.(?:append|insert|extend|remove|pop)\b|(?:\[.*\])?\s*\+?=(?!=))/,
        /\benviron(?:\.(?:update|setdefault|pop)\b|\[.*\]\s*\+?=(?!=)|\s*\|=)/,
        /\bdel\s+(?:os\.)?environ\b/,
        /\bos\.(?:putenv|unsetenv|chdir|add_dll_directory|system)\(/,
        /\b(?:addsitedir|load_dotenv|filterwarnings|simplefilter|get_ipython)\(/,
        /\b(?:subprocess\.\w+|pip\.main|(?:micropip|piplite)\.install)\(/,
        /\b(?:(?:matplotlib|mpl)\.use|drive\.mount|findspark\.init)\(/
      ],
      clause: /^(?:\}|(?:else|elif|except|finally)\b)/,
      unfinished: /\\$|^@.*$/,
      escape: /^\s*(?:[\w, ]+=\s*)?[%!]\S*/,
      decorator: /^@/
    }
  }
};
