import { DEFAULT, HASH } from '../default';
import type { Language } from '../language';
import { lexer, openCode, quoted, tripleQuoted } from '../mask';

export const julia: Language = {
  ...DEFAULT,
  id: 'julia',
  spellings: ['jl'],
  magics: ['julia'],
  keywords: `begin break catch const continue do else elseif end export
    false finally for function global if in isa let local macro module mutable
    quote return struct true try where while`.split(/\s+/),
  comments: { ...HASH, block: { open: '#=', close: '=#' } },
  lexer: lexer(
    '#=[^]*?(?:=#|$)|#.*',
    tripleQuoted('"'),
    quoted('"', 'lines'),
    // After a value, an apostrophe transposes it.
    "(?<![\\w)\\]'])'(?:\\\\.\\w*|[^'\\\\\\n]{1,2})'"
  ),
  interpolated: string => openCode(string, /\\.|(\$\()/g, '()'),
  helpMarks: /^\s*\?/g,
  expressions: {
    ...DEFAULT.expressions,
    joiner: /[.@]$/,
    suffix: "'",
    // A call may be written `f.(x)` or `f!(x)`.
    callMarks: /(?<=\w)!?\.?$/
  },
  imports: {
    ...DEFAULT.imports,
    openingComments:
      /^(?:[ \t]*\n)*(?:[ \t]*#(?:=(?:(?!=#)[^])*=#|(?!=)).*\n)+/,
    setUp: {
      statements: [
        /^[\];]/,
        /\bPkg\.\w+\(|\bpkg"|@quickactivate\b|\busing\s+Revise\b/,
        /!\(\s*(?:LOAD|DEPOT)_PATH\b/,
        /\bENV\[.*\]\s*\*?=(?!=)/,
        /(?<![\w.])(?:cd|include)\(/
      ],
      clause: /^(?:else|elseif|catch|finally|end)\b/,
      unfinished: /[-+*/^|&=>,?]$/,
      escape: /^\s*[\];]/
    }
  }
};
