import { DEFAULT, MARKUP } from './default';
import type { Language } from './language';
import { formulaOpening, matchAt, rawOpening } from './prose';

/** JupyterLab wants two backslashes before a bracket, and takes any environment. */
const FORMULA = /\$\$?|\\\\[([]|\\begin\{[a-z]*\*?\}/iy;
/** Backticks open code if the line closes them, or has not been typed to its end. */
const CODE = /(?<!`)(`+)(?!`)(?=.*?(?<!`)\1(?!`)|.*$)|<(code|pre)(?=[\s>])/y;

export const markdown: Language = {
  ...DEFAULT,
  id: 'markdown',
  spellings: ['md', 'gfm', 'ipythongfm', 'html.markdown'],
  magics: ['markdown'],
  isProse: true,
  comments: MARKUP,
  offersInStrings: true,
  prose: {
    hasCodeBlocks: true,
    hasPlainDollars: true,
    escape: /\\[$`]/y,
    opening(line, at, inText) {
      if (!inText) {
        return null;
      }
      const code = matchAt(CODE, line, at);
      if (code) {
        return rawOpening(code[0], 'code', code[1] ?? `</${code[2]}>`);
      }
      if (line.startsWith('<!--', at)) {
        return rawOpening('<!--', 'comment', '-->');
      }
      const formula = matchAt(FORMULA, line, at);
      return formula && formulaOpening(formula[0]);
    }
  }
};
