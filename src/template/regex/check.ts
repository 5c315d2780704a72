/** Longer patterns are refused, because the browser may take long to check them. */
export const MAX_PATTERN = 2000;

const ESCAPE = /\\(?:[pP]\{[^}]*\}|[^])/g;

/** The `\p{…}` escapes that the browser has accepted, each prefixed with its flag. */
const properties = new Set<string>();

/** Why the browser rejects a regex, or `null` if it does not. */
export function regexFault(pattern: string, flags = ''): string | null {
  try {
    new RegExp('', flags);
    if (pattern.length <= MAX_PATTERN) {
      // The browser builds each class as it reads, which can take it many
      // milliseconds for a Unicode property, or if letter case is ignored.
      const mode = flags.replace(/[^uv]/g, '');
      const light = pattern.replace(ESCAPE, each => lighten(each, mode));
      new RegExp(light, mode);
    }
    return null;
  } catch (error) {
    return (error as SyntaxError).message.replace(/^[^]*\/[uv]?: /, '');
  }
}

/** Checks a property once, and gives a cheap class to stand in for it. */
function lighten(escape: string, mode: string): string {
  if (!mode || escape.length === 2) {
    return escape;
  }
  if (!properties.has(mode + escape)) {
    new RegExp(escape, mode);
    properties.add(mode + escape);
  }
  return '\\d';
}
