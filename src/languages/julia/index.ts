import { DEFAULT, HASH } from '../default';
import { importedNames, rangeOf } from '../imports/statements';
import type { ImportStatement, Language } from '../language';
import { lexer, openCode, quoted, tripleQuoted } from '../mask';

const IMPORT = /(?<=^|;)([ \t]*)(using|import)[ \t]+((?:[,:]\s*|[^\n;])+)/gm;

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
    read: readImports,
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

function readImports(masked: string): ImportStatement[] {
  return [...masked.matchAll(IMPORT)].map(match => {
    const [, indent, keyword, list] = match;
    const colon = list.indexOf(':');
    const module = colon < 0 ? '' : `${list.slice(0, colon).trim()}.`;
    const gives = importedNames(list.slice(colon + 1)).flatMap(
      ({ name, alias }) => {
        const bound = `${module}${name} as ${alias ?? name}`;
        return keyword === 'using' && !module ? [bound, `${name}.*`] : bound;
      }
    );
    return { ...rangeOf(match, indent), gives };
  });
}
