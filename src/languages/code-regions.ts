import type { Language, Region } from './language';

/** The start of a string or a comment that may go on over several lines. */
const OPENER = /^(?:"""|'''|["'`]|#=|\/\*|<!--)/;

/** The string or the comment in which the next typed character would be. */
function openToken(code: string, language: Language) {
  const last = [...`${code}\0`.matchAll(language.lexer)].at(-1);
  if (!last || last.index + last[0].length <= code.length) {
    return null;
  }
  const lead = code.slice(Math.max(0, last.index - 3), last.index);
  const text = code.slice(last.index);
  const isComment = !!last[1];
  const inner = isComment ? null : language.interpolated?.(text, lead);
  return { lead, text, isComment, inner: inner ?? null };
}

/** The region at the end of some code. */
export function codeRegion(code: string, language: Language): Region {
  const token = openToken(code, language);
  if (!token || token.inner !== null) {
    return token?.inner ? codeRegion(token.inner, language) : 'code';
  }
  return token.isComment ? 'comment' : 'string';
}

/**
 * A short text that leaves open whatever this line leaves open, such as `f"""`.
 * It stands for all the lines so far when the next one is scanned.
 */
export function leftOpen(line: string, language: Language): string {
  const token = openToken(`${line}\n`, language);
  if (!token) {
    return '';
  }
  const letters = /\w*$/.exec(token.lead)![0];
  const opener = OPENER.exec(token.text)?.[0] ?? '';
  const inner = token.inner === null ? 0 : token.inner.length + 2;
  return `${letters}${opener} ${inner ? token.text.slice(-inner) : ''}`;
}
