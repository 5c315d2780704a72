// Tells the strings of Python that hold a small language of their own.
import { columnAt } from '../languages/frames/cursor';
import { languageOf } from '../languages/list';

/** A model's `formula`, or the expression of pandas' `query` and `eval`. */
export type Dialect = 'formula' | 'query';

/** The dialect of a string whose quote follows this code, if it has one. */
export function dialectOf(before: string): Dialect | null {
  const code = `${before}""`;
  const form = columnAt(code, code.length - 1, languageOf('python'))?.form;
  return form === 'formula' || form === 'query' ? form : null;
}
