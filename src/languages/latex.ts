import { DEFAULT } from './default';
import type { Language } from './language';
import { formulaOpening, matchAt, rawOpening } from './prose';

/** Most environments of a document, such as `itemize`, hold text. */
const FORMULA =
  /\$\$?|\\[([]|\\begin\{(?:equation|(?:fl|x{1,2})?align(?:at|ed|edat)?|gather(?:ed)?|multline|split|(?:IEEE)?eqnarray|(?:display|d)?math|[dr]?cases|array|(?:[pbBvV]|small)?matrix)\*?\}/y;
const CODE =
  /\\verb\*?([^a-zA-Z\s*])(?=.*?\1|.*$)|\\begin(\{(?:[vV]erbatim\*?|lstlisting|minted)\})/y;

export const latex: Language = {
  ...DEFAULT,
  id: 'latex',
  spellings: ['tex', 'stex', 'plaintex', 'tex.latex'],
  magics: ['latex'],
  isProse: true,
  comments: { line: '%' },
  prose: {
    hasCodeBlocks: false,
    hasPlainDollars: false,
    escape: /\\./y,
    opening(line, at, inText) {
      if (line[at] === '%') {
        return rawOpening('%', 'comment', '\n');
      }
      const code = matchAt(CODE, line, at);
      if (code) {
        return rawOpening(code[0], 'code', code[1] ?? `\\end${code[2]}`);
      }
      const formula = inText ? matchAt(FORMULA, line, at) : null;
      return formula && formulaOpening(formula[0]);
    }
  }
};
