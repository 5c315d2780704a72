const DIGITS = /[0-9]+/y;
const NAME = /[A-Za-z_][A-Za-z0-9_]*/y;

/** Low enough that the numbers after it are still distinct. */
export const MAX_INDEX = 2 ** 50;

/** A position in a body, and the ways to move it on. */
export class Scanner {
  position = 0;
  private _reread = 0;

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** Whether false starts have cost many times the length of the text. */
  get exhausted(): boolean {
    return this._reread > 8 * this.text.length + 100_000;
  }

  /** The next character, or `''` at the end. */
  peek(): string {
    return this.text.charAt(this.position);
  }

  accept(expected: string): boolean {
    const found = this.text.startsWith(expected, this.position);
    if (found) {
      this.position += expected.length;
    }
    return found;
  }

  /** Takes what a sticky pattern matches here, which may be nothing. */
  take(pattern: RegExp): string {
    const from = (pattern.lastIndex = this.position);
    if (!pattern.test(this.text)) {
      return '';
    }
    this.position = pattern.lastIndex;
    return this.text.slice(from, this.position);
  }

  number(): number | null {
    const digits = this.take(DIGITS);
    return digits ? Math.min(Number(digits), MAX_INDEX) : null;
  }

  name(): string {
    return this.take(NAME);
  }

  /**
   * Takes text up to one of `ends`, or to the end. A backslash escapes each of
   * `escapable`, and stays before anything else.
   */
  until(ends: string, escapable: string): string {
    const { text } = this;
    let value = '';
    let from = this.position;
    let at = from;
    for (; at < text.length; at++) {
      const character = text[at];
      if (character === '\\' && isOneOf(text.charAt(at + 1), escapable)) {
        value += text.slice(from, at);
        from = ++at;
      } else if (isOneOf(character, ends)) {
        break;
      }
    }
    this.position = at;
    return value + text.slice(from, at);
  }

  backTo(position: number): void {
    this._reread += this.position - position;
    this.position = position;
  }
}

function isOneOf(character: string, set: string): boolean {
  for (let i = 0; i < set.length; i++) {
    if (set[i] === character) {
      return true;
    }
  }
  return false;
}

/** Throws unless a body could name this variable. */
export function checkVariableName(name: string): void {
  if (!name || new Scanner(name).name() !== name) {
    throw new RangeError(
      `"${name}" is no variable name: use ASCII letters, digits and _, and no digit first.`
    );
  }
}
