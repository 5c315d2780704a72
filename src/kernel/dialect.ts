// Tells the strings of Python that hold a small language of their own.
import { analyse } from '../languages/analyse';
import { languageOf } from '../languages/list';

/** A model's `formula`, or the expression of pandas' `query` and `eval`. */
export type Dialect = 'formula' | 'query';

/** The functions of statsmodels, patsy and formulaic whose first argument is a formula. */
const MODELS =
  /^(?:[gow]ls|glsar|gl[ms]|glmgam|rlm|(?:mn)?logit|probit|poisson|negativebinomial|quantreg|mixedlm|phreg|(?:\w+_)?gee|from_formula|dmatrix|dmatrices|model_matrix|Formula)$/;

/** The dialect of a string whose quote follows this code, if it has one. */
export function dialectOf(before: string): Dialect | null {
  const { calls } = analyse(`${before}"x")`, languageOf('python'));
  const holds = ({ from, to }: { from: number; to: number }) =>
    // Letters such as `f` may stand before the quote.
    before.length - 2 <= from &&
    from <= before.length &&
    to === before.length + 3;
  for (const { name, arguments: all } of calls) {
    const at = all.findIndex(holds);
    const label = at < 0 ? null : (all[at].label ?? (at ? null : ''));
    if (label?.endsWith('formula') || (label === '' && MODELS.test(name))) {
      return 'formula';
    }
    if ((label === '' || label === 'expr') && /^(?:query|eval)$/.test(name)) {
      return 'query';
    }
  }
  return null;
}
