import { LimitError, MAX_LENGTH } from './limits';
import type { Surroundings } from './tree';

const LINE_BREAK = /\r\n?|\n/;
const LEADING = /^[ \t]*/;

/**
 * What a line of a piece gets of the margin. The first gets nothing. An empty line but
 * the last gets no trailing blanks, which leaves only the `>` of a quote.
 */
function marginsOf(margin: string) {
  // Trimming a long margin anew for each of many empty lines would hang the page.
  let bare: string | undefined;
  return (number: number, all: readonly string[]): string => {
    const isEmpty = !all[number] && number < all.length - 1;
    return number === 0 ? '' : isEmpty ? (bare ??= margin.trimEnd()) : margin;
  };
}

/** Fits the pieces of one expansion, in order, to the editor's whitespace. */
export class Indenter {
  /** The indentation of the line that the next piece goes on. */
  private _margin: string;
  private _inMargin = true;
  /** Whether the line has an empty field. Blanks after one are not indentation. */
  private _pastField = false;
  private _length = 0;
  /** The index of the body's line that the next piece goes on. */
  private _line = 0;

  constructor(
    private readonly _style: Pick<Surroundings, 'indent' | 'indentUnit'>,
    private readonly _isKept?: (line: number) => boolean
  ) {
    this._margin = _style.indent;
  }

  /**
   * Fits the body's own text: indents later lines, and converts leading tabs. An empty
   * line stays empty, unless it is the last, where a field or the cursor may follow.
   */
  literal(text: string): string {
    const { indent, indentUnit } = this._style;
    const marginOf = marginsOf(indent);
    const lines = text.split(LINE_BREAK).map((line, number, all) => {
      const before = marginOf(number, all);
      if (number > 0) {
        this._margin = indent;
        this._inMargin = true;
        this._pastField = false;
        this._line++;
      }
      if (this._isKept?.(this._line)) {
        return this._count(line);
      }
      if (this._inMargin) {
        const leading = LEADING.exec(line)![0];
        const margin = leading.replaceAll('\t', () => indentUnit);
        this._margin += this._pastField ? '' : margin;
        this._inMargin = leading.length === line.length;
        line = margin + line.slice(leading.length);
      }
      return this._count(before + line);
    });
    return lines.join('\n');
  }

  /** Fits a variable's value: later lines get the indentation of the current line. */
  value(text: string): string {
    return this._indented(text, this._margin);
  }

  /** Fits a choice as a value. As in the body, the leading tabs of later lines are converted. */
  choice(text: string): string {
    return this.value(
      text.replace(/[\r\n][ \t]+/g, leading =>
        leading.replaceAll('\t', () => this._style.indentUnit)
      )
    );
  }

  /**
   * Fits text copied from the document: later lines gain only the indentation
   * that the body adds.
   */
  original(text: string): string {
    return this._indented(text, this._margin.slice(this._style.indent.length));
  }

  emptyField(): void {
    this._pastField = true;
  }

  /** Records that a mirror repeats, at this point, text that was already fitted. */
  repeat(): void {
    this._inMargin = false;
  }

  private _indented(text: string, margin: string): string {
    this._inMargin &&= !text;
    const marginOf = marginsOf(margin);
    return text
      .split(LINE_BREAK)
      .map((line, number, all) => this._count(marginOf(number, all) + line))
      .join('\n');
  }

  private _count(text: string): string {
    this._length += text.length;
    if (this._length > MAX_LENGTH) {
      throw new LimitError('expansion');
    }
    return text;
  }
}
