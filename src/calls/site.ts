// Finds the name that is being typed, and the call in whose brackets an offset lies.
import { analyse } from '../languages/analyse';
import type { Call } from '../languages/analysis';
import type { Language } from '../languages/language';
import { mask } from '../languages/mask';
import { lastName } from '../languages/words';
import { covers } from '../template/range';

/** The name at the end of a text. In R, a dot is a letter like any other. */
export function nameBefore(text: string, language: Language): string {
  const { length } = lastName(
    language.id === 'r' ? text.replaceAll('.', '_') : text
  );
  return text.slice(text.length - length);
}

/** Whether the name between these offsets may become a call. */
export function mayBeCalled(
  code: string,
  from: number,
  to: number,
  language: Language
): boolean {
  const lead = code.slice(code.lastIndexOf('\n', to - 1) + 1, from);
  return (
    !/^(?:[ \t]*\(|[\p{L}\p{N}_])/u.test(code.slice(to, to + 20)) &&
    !language.noCode?.test(lead) &&
    !/^\s*(?:@[\w.]*|%%?)$/.test(lead) &&
    !analyse(code, language).imports.some(each => covers(each, { from, to }))
  );
}

/** The offset of the innermost bracket that is open at the end of masked code, or -1. */
export function openBracket(masked: string): number {
  let depth = 0;
  for (let at = masked.length - 1; at >= 0; at--) {
    depth += Number(')]}'.includes(masked[at]));
    if ('([{'.includes(masked[at]) && !depth--) {
      return at;
    }
  }
  return -1;
}

/** The call among whose arguments an offset lies, outside any string or further bracket. */
export function callAround(
  code: string,
  offset: number,
  language: Language
): Call | undefined {
  const masked = mask(`${code.slice(0, offset)}x`, language);
  const opener = masked.endsWith('x') ? openBracket(masked) : -1;
  return code[opener] === '('
    ? analyse(code, language).calls.find(
        ({ from, name }) => from === opener && name
      )
    : undefined;
}
