// jsonc-parser's own parser is of no use here: it cannot be paused, and after a
// fault it guesses, so that a broken body would be read as another text.
import { createScanner, type JSONScanner } from 'jsonc-parser';
import { trans } from '../../base/translation';
import { MAX_PROBLEMS, type Mend } from '../entries';
import type { Work } from './work';

// jsonc-parser's kinds of token are a const enum, which isolated modules cannot use.
export const OPEN = 1;
export const CLOSE = 2;
const OPEN_LIST = 3;
const CLOSE_LIST = 4;
export const COMMA = 5;
export const COLON = 6;
const NULL = 7;
export const STRING = 10;
const NUMBER = 11;
const BLOCK_COMMENT = 13;
const UNKNOWN = 16;
export const END = 17;
const UNCLOSED_STRING = 2;

const MAX_DEPTH = 50;
/**
 * How many objects and lists one value may hold. In memory, an empty one takes
 * 20 times the size of its text.
 */
const MAX_CONTAINERS = 1_000_000;
const TOKENS_A_STEP = 500;

/** A fault in the syntax. Its message is a clause, such as "a comma is missing". */
export class JsonFault {
  constructor(
    readonly message: string,
    readonly offset: number
  ) {}
}

/** A value that is too large to read, though its syntax may be right. */
export class SizeFault extends JsonFault {}

export type JsonObject = Record<string, unknown>;

/**
 * These match a member's name and colon. On the line of the previous value, the
 * name must be one word.
 */
const MEMBER = /"(?:\\.|[^"\\\n])*"\s*:/y;
const WORD_MEMBER = /"\w+"\s*:/y;

/** Reads JSON with comments, trailing commas and raw tabs. */
export class JsonReader {
  token = 0;
  offset = 0;
  /** Where the token before this one starts. */
  previous = 0;
  /**
   * The offset of each object that was read since the caller last cleared this
   * map.
   */
  readonly starts = new Map<unknown, number>();
  /** The faults that were mended since this was last emptied, in their order. */
  readonly mended: JsonFault[] = [];
  private previousEnd = 0;
  private readonly scanner: JSONScanner;
  private tokens = 0;
  private containers = 0;
  /** Whether a fault was mended since an object last began. */
  private hasMended = false;
  private mark = { offset: 0, line: 1 };

  /**
   * @param mends - Whether to repair a fault that has only one possible
   * meaning, instead of throwing it.
   */
  constructor(
    private readonly text: string,
    private readonly mends = false
  ) {
    this.scanner = createScanner(text);
    this.advance();
  }

  /** Whether enough tokens were read since the last pause to pause again. */
  get isDue(): boolean {
    const due = this.tokens > TOKENS_A_STEP;
    if (due) {
      this.tokens = 0;
    }
    return due;
  }

  at(token: number): boolean {
    return this.token === token;
  }

  advance(): void {
    const { scanner } = this;
    this.previous = this.offset;
    this.previousEnd = scanner.getPosition();
    this.tokens++;
    do {
      this.token = scanner.scan();
    } while (
      this.token === UNKNOWN
        ? !scanner.getTokenValue().trim()
        : this.token > NUMBER &&
          this.token < UNKNOWN &&
          !scanner.getTokenError()
    );
    this.offset = scanner.getTokenOffset();
  }

  /** Steps over a token, if it is of this kind. */
  take(token: number): boolean {
    const found = this.token === token;
    if (found) {
      this.advance();
    }
    return found;
  }

  seek(offset: number): void {
    this.scanner.setPosition(offset);
    this.advance();
  }

  /** Goes to the next place where these tokens follow each other, or to the end. */
  *find(...tokens: readonly number[]): Work {
    while (!this.at(END)) {
      const start = this.offset;
      if (!this.at(tokens[0])) {
        this.advance();
      } else if (tokens.every(token => this.take(token))) {
        return this.seek(start);
      }
      if (this.isDue) {
        yield;
      }
    }
  }

  /** Counts lines from the last offset asked about, so asking in order is fast. */
  lineAt(offset: number): number {
    const [from, to] = [this.mark.offset, offset].sort((a, b) => a - b);
    const between = this.text.slice(from, to);
    let breaks = 0;
    for (let at = -1; (at = between.indexOf('\n', at + 1)) >= 0;) {
      breaks++;
    }
    const line = this.mark.line + (offset === to ? breaks : -breaks);
    this.mark = { offset, line };
    return line;
  }

  /** Makes the fault for finding the current token where `expected` should be. */
  unexpected(expected: string): JsonFault {
    if (this.at(END)) {
      return new JsonFault(
        trans.__('the file ends before %1', expected),
        this.previous
      );
    }
    const found = this.raw().slice(0, 30);
    return new JsonFault(
      this.at(BLOCK_COMMENT)
        ? trans.__('a comment is never closed')
        : trans.__('%1 is expected before ‘%2’', expected, found),
      this.offset
    );
  }

  /** Reads a member's name and its colon. */
  name(): string {
    if (!this.at(STRING)) {
      throw this.unexpected(trans.__('a name in double quotes'));
    }
    const name = this.scalar() as string;
    if (!this.take(COLON)) {
      throw this.unexpected(trans.__('a colon'));
    }
    return name;
  }

  /**
   * Reads any value.
   *
   * @param keep - If the value is an object, this gets it before it is filled,
   * so that the caller has a part of it even after a fault.
   */
  *value(keep?: (object: JsonObject) => void, depth = 0): Work<unknown> {
    if (depth > MAX_DEPTH) {
      throw new JsonFault(
        trans.__('it is over the limit of 50 levels'),
        this.offset
      );
    }
    if (!this.at(OPEN) && !this.at(OPEN_LIST)) {
      return this.scalar();
    }
    const start = this.offset;
    this.containers = depth ? this.containers + 1 : 1;
    if (this.containers > MAX_CONTAINERS) {
      throw new SizeFault(
        trans.__('it is over the limit of 1,000,000 objects and lists'),
        start
      );
    }
    if (this.take(OPEN_LIST)) {
      const list: unknown[] = [];
      while (!this.take(CLOSE_LIST)) {
        list.push(
          this.at(STRING)
            ? this.scalar()
            : yield* this.value(undefined, depth + 1)
        );
        this.separator(CLOSE_LIST);
        if (this.isDue) {
          yield;
        }
      }
      return list;
    }
    this.advance();
    this.hasMended = false;
    const object: JsonObject = {};
    this.starts.set(object, start);
    keep?.(object);
    while (!this.take(CLOSE)) {
      const name = this.name();
      const put = (value: unknown) => {
        // A snippet may have any name, but `__proto__` would set the object's
        // prototype.
        object[name === '__proto__' ? '__proto__ ' : name] = value;
      };
      put(this.at(STRING) ? this.scalar() : yield* this.value(put, depth + 1));
      this.separator(CLOSE);
      if (this.isDue) {
        yield;
      }
    }
    return object;
  }

  /** Reads a text that is one value. */
  *whole(): Work<unknown> {
    const value = yield* this.value();
    if (!this.at(END)) {
      throw this.unexpected(trans.__('the end of the file'));
    }
    return value;
  }

  /** Takes the mended faults that lie before an offset. */
  takeMends(before = Infinity): Mend[] {
    const count = this.mended.findIndex(({ offset }) => offset >= before);
    return this.mended
      .splice(0, count < 0 ? Infinity : count)
      .map(({ message, offset }) => ({
        cause: message,
        line: this.lineAt(offset)
      }));
  }

  /** Notes that there is no comma before the current token. */
  mendComma(): void {
    this.mend(() => trans.__('a comma is missing'), this.previous);
  }

  /**
   * Records a repaired fault. Once there are more than can be listed, only one
   * is kept for each object, which is enough to count the mended entries.
   */
  private mend(cause: () => string, offset: number): void {
    if (this.mended.length <= MAX_PROBLEMS || !this.hasMended) {
      this.mended.push(new JsonFault(cause(), offset));
      this.hasMended = true;
    }
  }

  /**
   * Whether a missing comma is the only possible explanation here. Two strings
   * on one line could also be one string with unescaped quotes inside it.
   */
  private lacksComma(close: number): boolean {
    const { text, offset, previousEnd } = this;
    const gap = text.slice(previousEnd, offset);
    const isApart = text[previousEnd - 1] !== '"' || gap.includes('\n');
    const member = isApart ? MEMBER : WORD_MEMBER;
    member.lastIndex = offset;
    return close === CLOSE
      ? (isApart || !!gap) && member.test(text)
      : isApart && [STRING, OPEN].includes(this.token) && !member.test(text);
  }

  private separator(close: number): void {
    if (!this.take(COMMA) && !this.at(close)) {
      if (this.mends && this.lacksComma(close)) {
        return this.mendComma();
      }
      const fault = this.unexpected(
        close === CLOSE ? trans.__('a comma or }') : trans.__('a comma or ]')
      );
      const touchesString = this.text[this.offset - 1] === '"' && !this.at(END);
      throw touchesString
        ? new JsonFault(
            trans.__('a quote inside a string must be \\"'),
            this.offset
          )
        : fault;
    }
  }

  private raw(): string {
    return this.text.slice(this.offset, this.scanner.getPosition());
  }

  private scalar(): unknown {
    if (this.token < NULL || this.token > NUMBER) {
      throw this.unexpected(trans.__('a value'));
    }
    let raw = this.raw();
    const error: number = this.scanner.getTokenError();
    if (error === UNCLOSED_STRING) {
      throw new JsonFault(
        trans.__('a string is not closed on its line'),
        this.offset + raw.length
      );
    }
    // The scanner goes past a line break only if a backslash stands before it.
    if (error && raw.includes('\n')) {
      if (!this.mends) {
        throw new JsonFault(
          trans.__('a backslash cannot continue a string on the next line'),
          this.offset
        );
      }
      this.mend(
        () => trans.__('a backslash continues a string on the next line'),
        this.offset
      );
      raw = raw.replaceAll('\\\n', '');
    }
    if (error) {
      raw = raw.replace(/\\.|[^ -\uffff]/g, found =>
        found.length > 1 ? found : JSON.stringify(found).slice(1, -1)
      );
    }
    let value: unknown;
    try {
      // The scanner's own value is a slice, which would keep the whole file in
      // memory.
      value = JSON.parse(raw);
    } catch {
      throw new JsonFault(
        this.at(STRING)
          ? trans.__('a backslash inside a string must be \\\\')
          : trans.__('‘%1’ is not a number', raw.slice(0, 30)),
        this.offset
      );
    }
    this.advance();
    return value;
  }
}

/** Runs a reader, and returns a `JsonFault` instead of throwing it. */
export function* attempt<T>(work: Work<T>): Work<T | JsonFault> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof JsonFault) {
      return error;
    }
    throw error;
  }
}

/** A fault's clause as a sentence of its own. */
export function sentence({ message }: JsonFault): string {
  return `${message[0].toUpperCase()}${message.slice(1)}.`;
}
