/**
 * The highest field number. It leaves room for unknown variables, whose numbers
 * come after it and must be exact integers.
 */
export const MAX_INDEX = 2 ** 50;

const BACKSLASH = 92;
const ZERO = 48;

/** Some ASCII characters, as a table by their codes. */
export type Characters = Readonly<Uint8Array>;

export function characters(list: string): Characters {
  const table = new Uint8Array(128);
  for (const character of list) {
    table[character.charCodeAt(0)] = 1;
  }
  return table;
}

function isIn(set: Characters, code: number): boolean {
  return code < 128 && set[code] === 1;
}

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = characters('0123456789');
const WORD = characters(`${ALPHABET}${ALPHABET.toUpperCase()}_0123456789`);

/** A position in a body, and the ways to move it on. */
export class Scanner {
  position = 0;
  private _reread = 0;

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** Whether failed attempts to parse have reread the text too many times. */
  get exhausted(): boolean {
    return this._reread > 8 * this.text.length + 100_000;
  }

  /** The next character, or `''` at the end. */
  peek(): string {
    return this.text.charAt(this.position);
  }

  accept(character: string): boolean {
    const found = this._code(this.position) === character.charCodeAt(0);
    if (found) {
      this.position++;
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
    let value: number | null = null;
    while (isIn(DIGITS, this._code(this.position))) {
      const digit = this._code(this.position++) - ZERO;
      value = Math.min((value ?? 0) * 10 + digit, MAX_INDEX);
    }
    return value;
  }

  name(): string {
    const from = this.position;
    if (!isIn(DIGITS, this._code(from))) {
      while (isIn(WORD, this._code(this.position))) {
        this.position++;
      }
    }
    return this.text.slice(from, this.position);
  }

  /**
   * Takes text up to one of `ends`, or to the end. A backslash escapes each of
   * `escapable`, and stays before anything else.
   */
  until(ends: Characters, escapable: Characters): string {
    const { text } = this;
    let value = '';
    let from = this.position;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === BACKSLASH && isIn(escapable, this._code(at + 1))) {
        value += text.slice(from, at);
        from = ++at;
      } else if (isIn(ends, code)) {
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

  /** Returns 0 past the end, because a read out of bounds deoptimises this code. */
  private _code(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }
}

/** Throws unless a body could name this variable. */
export function checkVariableName(name: string): void {
  if (!name || new Scanner(name).name() !== name) {
    throw new RangeError(
      `"${name}" is no variable name: use ASCII letters, digits and _, and no digit first.`
    );
  }
}
