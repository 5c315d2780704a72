// Where the rows of a list stand. Heights are multiples of the interface's font size,
// and `browse.css` has the same figures.
import type { Snippet } from '../../library/snippet';
import { isSection } from '../../offers/sections';
import { isRecalled } from '../../recall/row';
import type { BrowseRow } from './cursor';
import { ROW_LENGTH } from './row-content';
import { linesOf, measurer } from './wrapping';

const HEADING = 1.85;
/** A row without its description. */
const NAME = 1.6;
const LINE = 1;
const MAX_LINES = 3;
/** The size of a description's font. */
const SMALL = 0.84;
/** In pixels: a row's padding at each side, and the gap before its note. */
const GAP = 8;
/** The share of a row that a note may take. */
const NOTE = 0.45;
/** After this many rows, the lines are guessed from a text's length, which is much quicker. */
const MEASURED = 1000;

/** What decides where a list's descriptions wrap. */
export interface Metrics {
  readonly width: number;
  readonly font: string;
  readonly widthOf: (text: string) => number;
}

/** Gives `old` itself if nothing has changed. */
export function metricsOf(list: HTMLElement, old?: Metrics): Metrics {
  const { fontSize, fontFamily } = getComputedStyle(list);
  const font = `${parseFloat(fontSize) * SMALL}px ${fontFamily}`;
  const width = list.clientWidth;
  if (old?.font === font) {
    return old.width === width ? old : { ...old, width };
  }
  return { width, font, widthOf: measurer(font) };
}

export interface RowLayout {
  /** Where each row starts, and at the end where the last one ends. */
  readonly tops: readonly number[];
  /** Each row's place among its siblings. */
  readonly positions: readonly number[];
  readonly sections: number;
}

/** How many lines of description a row of this height holds. */
export function linesIn(height: number): number {
  return Math.round((height - NAME) / LINE);
}

/** Gives each row the lines that its description needs. Code in place of one gets one line. */
export function layOut(
  rows: readonly BrowseRow[],
  note: (snippet: Snippet) => string,
  metrics: Metrics | undefined,
  hasMarks: boolean
): RowLayout {
  const { width = 0, widthOf = () => 0 } = metrics ?? {};
  const full = width - 2 * GAP;
  // Marked letters are bold, and so wider.
  const share = hasMarks ? 0.93 : 1;
  const letter = widthOf('n');
  const lines = (snippet: Snippet, index: number) => {
    const { description } = snippet;
    if (!description || full <= 0 || isRecalled(snippet)) {
      return 1;
    }
    const noted = note(snippet);
    const isMeasured = index < MEASURED;
    const taken = isMeasured ? widthOf(noted) : noted.length * letter;
    const room = (full - (taken && Math.min(taken, full * NOTE) + GAP)) * share;
    return isMeasured
      ? linesOf(description.slice(0, ROW_LENGTH), Math.max(room, 1), widthOf)
      : Math.ceil((description.length * letter) / Math.max(room, 1));
  };
  const tops = [0];
  const positions: number[] = [];
  let [sections, position] = [0, 0];
  rows.forEach((row, index) => {
    const isHeading = isSection(row);
    const height = isHeading
      ? HEADING
      : NAME + LINE * Math.min(lines(row, index) || 1, MAX_LINES);
    tops.push(tops[index] + height);
    position = isHeading ? 0 : position + 1;
    positions.push(isHeading ? ++sections : position);
  });
  return { tops, positions, sections };
}
