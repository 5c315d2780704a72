// Tells the strings of Python that hold a small language of their own.
import { analyse } from '../languages/analyse';
import { frameCode, verbCall } from '../languages/frames/code';
import { languageOf } from '../languages/list';

/** A model's `formula`, or the expression of pandas' `query` and `eval`. */
export type Dialect = 'formula' | 'query';

/** The dialect of a string whose quote follows this code, if it has one. */
export function dialectOf(before: string): Dialect | null {
  const language = languageOf('python');
  const code = frameCode(analyse(`${before}"x")`, language), language)!;
  const end = before.length + '"x"'.length;
  for (const chain of code.analysis.chains) {
    const at = chain.steps.findIndex(({ from, to }) => from < end && end < to);
    // Letters such as `f` may stand before the quote.
    const { role } =
      (at < 0 ? undefined : verbCall(code, chain, at))?.given.find(
        ({ from, to }) => to === end && from >= before.length - 2
      ) ?? {};
    if (role === 'formula' || role === 'query') {
      return role;
    }
  }
  return null;
}
