import { StringExt } from '@lumino/algorithm';
import type { Offer } from '../source';
import { isWordCharacter, lastName, lastWord } from '../../languages/words';
import { commonStart } from '../words';
import type { KernelNames } from './replies';

type FittedOffer = Pick<
  Offer,
  'label' | 'stem' | 'from' | 'isSupplied' | 'column'
>;

/** Where our reply starts, and each row's text before its marker. */
export interface Fit {
  readonly start: number;
  readonly texts: readonly string[];
}

/**
 * Shapes our reply so that the completer treats the kernel's rows as it would
 * without us. The completer cuts all replies to the latest start, lets Tab insert
 * the rows' common start, and sorts rows that match equally well by their text.
 *
 * So the text of each of our rows is that common start, followed by its marker.
 * A marker sorts after every letter, which puts the real names first and keeps our
 * rows in their order.
 *
 * @param mayNarrow - Whether the completer can cut the kernel's rows to a later
 * start. One that counts code points cuts them wrongly behind an emoji.
 */
export function fit(
  text: string,
  position: number,
  rows: readonly FittedOffer[],
  kernel: KernelNames | null,
  mayNarrow = true
): Fit {
  const start =
    !mayNarrow && kernel?.names.length
      ? kernel.start
      : startOf(text, position, rows, kernel);
  const typed = text.slice(start, position);
  const fromStart = (from: number, inserted: string): string =>
    text.slice(start, Math.max(start, from)) +
    inserted.slice(Math.max(0, start - from));
  // Without the kernel's reply we cannot know the common start, so we add nothing to it.
  const commonOf = (counted: readonly FittedOffer[]): string =>
    kernel
      ? commonStart([
          ...counted.map(row => fromStart(row.from, row.stem ?? row.label)),
          ...kernel.names.map(name => fromStart(kernel.start, name))
        ])
      : typed;
  const ofAll = commonOf(rows);
  // Tab ignores the supplied rows that are not highlighted. So the other rows carry a
  // common start that is worked out without any supplied row.
  const ofOthers = commonOf(rows.filter(row => !row.isSupplied));
  // In a string that names a column, Tab works only with the columns that are begun.
  const begun = new Map(
    rows
      .filter(
        ({ column, label, from }) =>
          column?.isInString && label.startsWith(text.slice(from, position))
      )
      .map(row => [row, fromStart(row.from, row.stem ?? row.label)])
  );
  const ofColumns = commonStart([...begun.values()]);
  const wanted = (row: FittedOffer): string[] =>
    [
      begun.has(row) ? ofColumns : row.isSupplied ? ofAll : ofOthers,
      ofAll,
      typed
    ].filter(each => each.startsWith(typed));
  return {
    start,
    // The completer would hide a row that fails its filter. An empty text switches that filter off.
    texts: rows.map(row => wanted(row).find(each => passes(row, each)) ?? '')
  };
}

/**
 * Whether `from` is a change of script within a name that the kernel can complete.
 * A snippet that starts there would be sorted above that name, and keep Tab from it.
 */
export function splitsName(
  text: string,
  from: number,
  position: number,
  kernel: KernelNames | null
): boolean {
  if (!kernel || kernel.start >= from) {
    return false;
  }
  const typed = text.slice(kernel.start, position);
  const lead = lastName(text.slice(kernel.start, from));
  const [first = ''] = text.slice(from, position);
  return (
    !!lead &&
    isWordCharacter(first) &&
    lastWord(lead + first) === first &&
    kernel.names.some(name => name.startsWith(typed))
  );
}

function startOf(
  text: string,
  position: number,
  rows: readonly FittedOffer[],
  kernel: KernelNames | null
): number {
  const line = text.slice(text.lastIndexOf('\n', position - 1) + 1, position);
  const word = position - lastWord(line).length;
  if (!kernel?.names.length) {
    return word;
  }
  const lead = text.slice(kernel.start, word);
  const typed = text.slice(kernel.start, position);
  const mustNarrow = lead && !rows.every(row => passes(row, typed));
  return mustNarrow && kernel.names.every(name => name.startsWith(lead))
    ? word
    : kernel.start;
}

/** Whether the completer keeps a row when it filters by this text. */
function passes({ label }: FittedOffer, query: string): boolean {
  const compared = label.split('(')[0].replace(/[<>\u00a0]/g, '&');
  return StringExt.findIndices(compared, query) !== null;
}
