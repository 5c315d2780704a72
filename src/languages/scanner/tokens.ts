// Splits code into tokens, and nests them by their brackets. The code may be unfinished.
import type { Range } from '../../template/range';
import type { Language } from '../language';

export interface CodeToken extends Range {
  readonly kind:
    | 'name'
    | 'keyword'
    | 'number'
    | 'string'
    | 'symbol'
    | 'operator'
    | 'bracket'
    | 'block';
  /** Its code. A bracket or a block has only what opens it. */
  readonly text: string;
  /** Whether it starts a line that does not continue the line above. */
  readonly startsLine: boolean;
  /** What is in a bracket or a block, or the code that is in a string. */
  readonly children: CodeToken[];
  /** The text of a literal. */
  readonly content?: Range;
  /** The end of a bracket or a block grows while it is read. */
  to: number;
}

/** How a language spells its tokens. Each pattern but the last has the `y` flag. */
export interface TokenRules {
  readonly name: RegExp;
  readonly symbol?: RegExp;
  /** The operators that the usual ones do not include. */
  readonly operator?: RegExp;
  /** Whether a keyword, as the next token in `parent`, opens a block up to an `end`. */
  opensBlock?(keyword: string, parent: CodeToken): boolean;
  /** Whether these tokens end with a head whose body may start on the next line. */
  awaitsBody?(tokens: readonly CodeToken[]): boolean;
  /** Finds, with the `g` flag, a string's escapes, and its code as the first group. */
  readonly interpolation?: RegExp;
}

const SPACE = /\s+/y;
const NUMBER =
  /0x[\da-f]+|(?:\d[\d_]*(?:\.(?!\.)\d*)?|\.\d+)(?:[ef][-+]?\d+)?/iy;
const OPERATOR = /\.\.\.|->|=>|\|>|::|[-+*/\\^%&|<>=!.:÷]?==?|[^]/uy;
/** Operators that follow a value, so that a line may end with them. */
const POSTFIX = ["'", '...'];
const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];
/** Deeper brackets count as operators, so that no walk overflows the stack. */
const MAX_DEPTH = 200;

/** The tokens of the code from `start` on, as the children of one block. */
export function tokenize(
  code: string,
  language: Language,
  rules: TokenRules,
  start = 0
): CodeToken {
  const lexer = new RegExp(language.lexer.source, 'y');
  let at = start;
  let hasNewLine = false;
  const match = (pattern?: RegExp, from = at) => {
    if (pattern) {
      pattern.lastIndex = from;
    }
    return pattern?.exec(code);
  };
  const token = (kind: CodeToken['kind'], text: string): CodeToken => {
    const before = open.at(-1)?.children ?? [];
    const last = before.at(-1);
    const goesOn = last?.kind === 'operator' && !POSTFIX.includes(last.text);
    const startsLine = hasNewLine && !goesOn && !rules.awaitsBody?.(before);
    const to = at + text.length;
    return { kind, text, from: at, to, startsLine, children: [] };
  };
  const open: CodeToken[] = [];
  const root = token('block', '');
  open.push(root);

  const string = (prefix: string, quoted: string): CodeToken => {
    const whole = token('string', prefix + quoted);
    const content = contentOf(quoted, whole.to);
    const { interpolation } = rules;
    const parts =
      interpolation && !prefix && quoted.startsWith('"')
        ? code.slice(content.from, content.to).matchAll(interpolation)
        : [];
    const children = [...parts].flatMap(({ index, 0: all, 1: inner }) => {
      const to = content.from + index + all.length;
      return inner
        ? tokenize(code.slice(0, to), language, rules, to - inner.length)
        : [];
    });
    return { ...whole, content, children };
  };

  const next = (parent: CodeToken): CodeToken => {
    const number = match(NUMBER)?.[0];
    const name = number ? '' : (match(rules.name)?.[0] ?? '');
    const isKeyword =
      language.keywords.includes(name) && parent.children.at(-1)?.text !== '.';
    const quoted = match(lexer, at + name.length);
    if (quoted && !quoted[1] && !isKeyword) {
      return string(name, quoted[0]);
    }
    if (isKeyword) {
      const opens = open.length < MAX_DEPTH && rules.opensBlock?.(name, parent);
      return token(opens ? 'block' : 'keyword', name);
    }
    if (name || number) {
      return token(number ? 'number' : 'name', number ?? name);
    }
    const symbol = match(rules.symbol)?.[0];
    if (symbol) {
      const content = { from: at + 1, to: at + symbol.length };
      return { ...token('symbol', symbol), content };
    }
    const [sign] = match(rules.operator) ?? match(OPERATOR)!;
    const opens = open.length < MAX_DEPTH && OPENERS.includes(sign);
    return token(opens ? 'bracket' : 'operator', sign);
  };

  while (at < code.length) {
    const spaceOrComment = match(SPACE)?.[0] ?? match(lexer)?.[1];
    if (spaceOrComment) {
      hasNewLine ||= spaceOrComment.includes('\n');
      at += spaceOrComment.length;
      continue;
    }
    const parent = open[open.length - 1];
    const found = next(parent);
    [at, hasNewLine] = [found.to, false];
    open.forEach(each => (each.to = at));
    const closed = indexOfClosed(found, open);
    if (closed > 0) {
      open.length = closed;
    } else if (!CLOSERS.includes(found.text)) {
      parent.children.push(found);
      if (found.kind === 'bracket' || found.kind === 'block') {
        open.push(found);
      }
    }
  }
  return root;
}

/** Which of the open tokens this one closes, together with all that are open in it. */
function indexOfClosed({ text }: CodeToken, open: CodeToken[]): number {
  if (text === 'end') {
    const last = open[open.length - 1];
    const isMember = last.children.at(-1)?.text === '.';
    return last.kind === 'block' && !isMember ? open.length - 1 : -1;
  }
  const opener = OPENERS[CLOSERS.indexOf(text)];
  return opener ? open.map(each => each.text).lastIndexOf(opener) : -1;
}

/** The range between the quotes of a string that ends at `to`, closed or not. */
function contentOf(quoted: string, to: number): Range {
  const triple = quoted[0].repeat(3);
  const quote = quoted.startsWith(triple) ? triple : quoted[0];
  const isClosed = quoted.length >= 2 * quote.length && quoted.endsWith(quote);
  return {
    from: to - quoted.length + quote.length,
    to: isClosed ? to - quote.length : to
  };
}

/** Whether commas, and not lines, divide what is in this token. */
export function isList({ text }: CodeToken): boolean {
  return text === '(' || text === '[';
}

/** Splits tokens at each of these signs, and perhaps at each line. No part is empty. */
export function split(
  tokens: readonly CodeToken[],
  signs: readonly string[],
  atLines = false
): CodeToken[][] {
  const parts: CodeToken[][] = [[]];
  for (const token of tokens) {
    if (signs.includes(token.text)) {
      parts.push([]);
    } else if (atLines && token.startsLine) {
      parts.push([token]);
    } else {
      parts[parts.length - 1].push(token);
    }
  }
  return parts.filter(part => part.length);
}

/** The arguments in a list, or the statements in anything else. */
export function partsOf(parent: CodeToken): CodeToken[][] {
  return isList(parent)
    ? split(parent.children, [',', ';'])
    : split(parent.children, [';'], true);
}

/** The range from the first of some tokens, or of those from `start` on, to the last. */
export function spanOf(tokens: readonly Range[], start = 0): Range {
  const { to } = tokens[tokens.length - 1];
  return { from: tokens[start]?.from ?? to, to };
}
