// Reads a list of parameters, from a kernel's description or from a definition. A kernel
// prints each default with `repr`, so the list is often not code that a parser would take.

export interface Parameter {
  readonly name: string;
  /** How an argument is given for it. `rest` is `*args`, `**kwargs` or R's `...`. */
  readonly kind: 'positional' | 'either' | 'keyword' | 'rest' | 'keywords';
  /** Without the quotes, if it was given as a string. */
  readonly annotation?: string;
  /** Only a parameter that a call may leave out has one. It is empty if it is not known. */
  readonly default?: string;
}

/** A list of parameters, and the offset after its closing bracket. */
export interface ParameterList {
  readonly parameters: readonly Parameter[];
  readonly end: number;
}

interface Item {
  readonly text: string;
  /** The offset in `text` of the sign before the default, or -1. */
  readonly sign: number;
}

/** A longer list is not read, so that the page never hangs. */
const LONGEST = 50_000;

const TOKEN = new RegExp(
  [
    String.raw`("""|''')(?:\\[^]|[^\\])*?\1`,
    String.raw`(["'\x60])(?:\\[^]|(?!\2)[^\\\n])*\2`,
    // This is an object's `repr`, such as `<function <lambda> at 0x1>`.
    String.raw`(?<=[=(\[{,:] ?)<(?![-=\s])(?:[^<>\n]|<[^<>\n]*>)*>`,
    String.raw`#.*`,
    String.raw`[=!<>]=|[\p{L}\p{N}_]+|[^]`
  ].join('|'),
  'guy'
);
const HEAD =
  /^(\*{0,2})\s*([\p{L}_.][\p{L}\p{M}\p{N}_.]*|`[^`]+`)\s*(?::([^]*))?$/u;

/** Splits what is in the brackets that open at `start` at its outermost commas. */
export function itemsAt(
  text: string,
  start: number
): { items: Item[]; end: number } | null {
  const items: Item[] = [];
  let [item, sign, depth, lambdas] = ['', -1, 0, 0];
  const inside = text.slice(start + 1, start + LONGEST);
  for (const { 0: token, index } of inside.matchAll(TOKEN)) {
    const isCloser = /^[)\]}]$/.test(token);
    if (!depth && (isCloser || (token === ',' && !lambdas))) {
      items.push(...(item.trim() ? [{ text: item, sign }] : []));
      [item, sign] = ['', -1];
      if (isCloser) {
        return { items, end: start + index + 2 };
      }
      continue;
    }
    if (!depth) {
      sign = token === '=' && sign < 0 ? item.length : sign;
      lambdas += token === 'lambda' && sign >= 0 ? 1 : 0;
      lambdas -= token === ':' && lambdas ? 1 : 0;
    }
    depth += /^[([{]$/.test(token) ? 1 : -isCloser;
    item += token.startsWith('#') ? '' : token;
  }
  return null;
}

function tidy(text: string): string {
  return text.trim().replace(/\s*\n\s*/g, ' ');
}

function unquoted(annotation: string): string {
  return /^(["'])(.*)\1$/.exec(annotation)?.[2] ?? annotation;
}

/** The parameters in the brackets that open at `start`, or `null` if they make no sense. */
export function parametersAt(
  text: string,
  start: number
): ParameterList | null {
  const found = text[start] === '(' ? itemsAt(text, start) : null;
  if (!found) {
    return null;
  }
  let parameters: Parameter[] = [];
  let kind: Parameter['kind'] = 'either';
  for (const { text: item, sign } of found.items) {
    const head = tidy(sign < 0 ? item : item.slice(0, sign));
    const [, stars, name, annotation] = HEAD.exec(head) ?? [];
    const last = parameters.at(-1);
    if (head === '/') {
      parameters = parameters.map(each => ({ ...each, kind: 'positional' }));
    } else if (head === '*') {
      kind = 'keyword';
    } else if (stars || name === '...') {
      parameters.push({ name, kind: stars === '**' ? 'keywords' : 'rest' });
      kind = 'keyword';
    } else if (name) {
      parameters.push({
        name,
        kind,
        ...(annotation && { annotation: unquoted(annotation.trim()) }),
        ...(sign >= 0 && { default: tidy(item.slice(sign + 1)) })
      });
    } else if (last?.default) {
      // A `repr` may have a comma outside all brackets.
      parameters.pop();
      parameters.push({ ...last, default: `${last.default}, ${tidy(item)}` });
    } else {
      return null;
    }
  }
  return { parameters, end: found.end };
}

/** Whether a parameter has a name of its own, unlike `*args`. */
export function isNamed({ kind }: Parameter): boolean {
  return kind !== 'rest' && kind !== 'keywords';
}

export function isNeeded(parameter: Parameter): boolean {
  return isNamed(parameter) && parameter.default === undefined;
}
