import { LimitError, MAX_LENGTH } from './limits';
import type { Surroundings } from './tree';

const LINE_BREAK = /\r\n?|\n/;
const LEADING = /^[ \t]*/;

/** Fits the pieces of one expansion, in order, to the editor's whitespace. */
export class Indenter {
  /** The indentation of the line that the next piece goes on. */
  private _margin: string;
  private _inMargin = true;
  /** Whether the line has an empty field. Blanks after one are not indentation. */
  private _pastField = false;
  private _length = 0;

  constructor(
    private readonly _style: Pick<Surroundings, 'indent' | 'indentUnit'>
  ) {
    this._margin = _style.indent;
  }

  /** Fits the body's own text: indents later lines, and converts leading tabs. */
  literal(text: string): string {
    const { indent, indentUnit } = this._style;
    const lines = text.split(LINE_BREAK).map((line, number) => {
      if (number > 0) {
        this._margin = this._count(indent);
        this._inMargin = true;
        this._pastField = false;
      }
      if (this._inMargin) {
        const leading = LEADING.exec(line)![0];
        const margin = leading.replaceAll('\t', () => indentUnit);
        this._margin += this._pastField ? '' : margin;
        this._inMargin = leading.length === line.length;
        line = margin + line.slice(leading.length);
      }
      return this._count(line);
    });
    return lines.join('\n' + indent);
  }

  /** Fits a variable's value: later lines get the indentation of the current line. */
  value(text: string): string {
    const lines = text.split(LINE_BREAK).map((line, number, { length }) => {
      const blank = !line && number < length - 1;
      return this._count(number === 0 || blank ? line : this._margin + line);
    });
    this._inMargin &&= !text;
    return lines.join('\n');
  }

  /**
   * Fits text copied from the document: later lines gain only the indentation
   * that the body adds.
   */
  original(text: string): string {
    const added = this._margin.slice(this._style.indent.length);
    this._inMargin &&= !text;
    return text
      .split(LINE_BREAK)
      .map((line, number) => this._count(number === 0 ? line : added + line))
      .join('\n');
  }

  emptyField(): void {
    this._pastField = true;
  }

  /** Records that a mirror repeats, at this point, text that was already fitted. */
  repeat(): void {
    this._inMargin = false;
  }

  private _count(text: string): string {
    this._length += text.length;
    if (this._length > MAX_LENGTH) {
      throw new LimitError('expansion');
    }
    return text;
  }
}
