import { inspect } from '../../template/inspect';
import type { Range } from '../../template/range';

/** A stretch of a body. If it is exactly one place of a field, it has its number. */
export interface BodyRange extends Range {
  readonly field?: number;
}

/** A field or a variable that is inside no other, and where its text is. */
interface Outer extends BodyRange {
  /** Whether it is a field with nothing but plain text in it. */
  readonly isPlain: boolean;
  readonly shown: Range;
}

const PLAIN_FIELD = /^\$(?:\d+|\{\d+(?::((?:[^$\\]|\\[^])*))?\})$/;

function unescaped(text: string): string {
  return text.replace(/\\([$}\\])/g, '$1');
}

/** The code that an `lsp` body stands for, and the way back from there to the body. */
export class BodyText {
  /** Each field shows its default. Whatever is less plain shows as `_`. */
  readonly text: string = '';
  /** Each place of each field, by the field's number. */
  readonly fields = new Map<number, Range[]>();
  private readonly outer: Outer[] = [];
  /** Where each character of the text starts and ends in the body. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(body: string) {
    const { marks } = inspect(body, 'lsp');
    const defaults = new Map<number, string>();
    for (const { index, from, to } of marks) {
      if (index) {
        const text = PLAIN_FIELD.exec(body.slice(from, to))?.[1];
        this.fields.set(index, [
          ...(this.fields.get(index) ?? []),
          { from, to }
        ]);
        if (text && !defaults.has(index)) {
          defaults.set(index, unescaped(text));
        }
      }
    }
    let text = '';
    let at = 0;
    const add = (shown: string, from: number, to: number) => {
      text += shown;
      this.starts.push(...Array<number>(shown.length).fill(from));
      this.ends.push(...Array<number>(shown.length).fill(to));
      at = to;
    };
    const addUpTo = (end: number) => {
      while (at < end) {
        const isEscape =
          at + 1 < end && /\\[$}\\]/.test(body.slice(at, at + 2));
        add(body[at + Number(isEscape)], at, at + 1 + Number(isEscape));
      }
    };
    for (const { index: field, from, to } of marks) {
      if (from >= at) {
        addUpTo(from);
        const plain =
          PLAIN_FIELD.test(body.slice(from, to)) && defaults.get(field ?? 0);
        const start = text.length;
        add(plain || (field === 0 ? '' : '_'), from, to);
        const shown = { from: start, to: text.length };
        this.outer.push({ from, to, field, isPlain: !!plain, shown });
      }
    }
    addUpTo(body.length);
    this.text = text;
  }

  /** Where a stretch of the body shows in the text. */
  rangeOf({ from, to }: Range): Range {
    const firstFrom = (offset: number) => {
      let [low, high] = [0, this.starts.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        [low, high] =
          this.starts[middle] < offset ? [middle + 1, high] : [low, middle];
      }
      return low;
    };
    return { from: firstFrom(from), to: firstFrom(to) };
  }

  /** Where the character at an offset of the text starts in the body. */
  bodyOffsetOf(offset: number): number {
    return this.starts[offset];
  }

  /** Where a range of the text is written. `null` if a field would be cut or hidden. */
  bodyRangeOf({ from, to }: Range): BodyRange | null {
    const bodyRange = { from: this.starts[from], to: this.ends[to - 1] };
    const mark = this.outer.find(
      each => each.from < bodyRange.to && bodyRange.from < each.to
    );
    if (!mark) {
      return bodyRange;
    }
    const isExact = mark.shown.from === from && mark.shown.to === to;
    return isExact && mark.isPlain ? { ...bodyRange, field: mark.field } : null;
  }
}
