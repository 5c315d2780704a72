// Offers a frame's columns wherever the code names one.
import { liveKernel } from '../editors/live-choices';
import { cellsAbove } from '../editors/notebook-code';
import type { Place } from '../editors/place';
import { activityOf } from '../kernel/activity';
import { askKernel } from '../kernel/ask';
import { completedFrames } from '../kernel/fallback';
import { columnsOf, isFrame } from '../kernel/frames';
import type { Report, Variable } from '../kernel/report';
import { columnSpeller, printable } from '../kernel/spelling';
import { byUse, nearCode } from '../kernel/usage';
import { analyse } from '../languages/analyse';
import { columnAt } from '../languages/frames/cursor';
import type { ColumnPlace } from '../languages/frames/places';
import { joined } from '../languages/frames/value';
import { languageOf } from '../languages/list';
import type { Choice } from '../template/tree';
import { narrowed, shownLabel } from './list/choice-rows';
import type { Offer, OfferSource, Query } from './source';

/** How many rows are listed. Typing finds the others. */
const MOST = 200;

export const columnSource: OfferSource = {
  isAwaited: true,
  offers(query) {
    const { place, reason, signal } = query;
    const kernel = reason === 'expand' ? null : liveKernel(place);
    const column = kernel && typedColumn(query);
    if (!kernel || !column) {
      return [];
    }
    const { isSettled, report } = activityOf(kernel);
    return isSettled && report
      ? columnOffers(column, report, query)
      : askKernel(kernel, signal).then(async answer => {
          const found =
            answer === 'no probe'
              ? await completedFrames(kernel, column.frames, place.language)
              : answer;
          return found ? columnOffers(column, found, query) : [];
        });
  }
};

/** The editor's code without what is selected, and the modules that the cells above import. */
export function codeAtCursor({ place, position }: Query): {
  code: string;
  modules: string[];
} {
  const { doc, selection } = place.view.state;
  const code =
    doc.sliceString(0, position) +
    doc.sliceString(Math.max(position, selection.main.to));
  const modules = cellsAbove(place)
    .filter(cell => cell.includes('import '))
    .flatMap(cell => analyse(cell, languageOf(place.language)).imports)
    .flatMap(({ items }) => items)
    .flatMap(({ member, name }) => (member ? [] : (name ?? [])));
  return { code, modules };
}

/** The kernel's frames, with the one that the code has used last at the top. */
export function framesByUse(
  report: Report,
  place: Place,
  before: string
): Variable[] {
  const all = [...report.variables.values()].filter(isFrame);
  const code = nearCode([...cellsAbove(place), before].reverse());
  return byUse(all, code, languageOf(place.language));
}

/** The column that the cursor is in. */
export function typedColumn(query: Query): ColumnPlace | undefined {
  const { place, position, before: line, situation } = query;
  const language = languageOf(place.language);
  // Most requests in Python are for a plain name, and need no reading of the code.
  if (
    language.id === 'python' &&
    situation.regionAt(position) !== 'string' &&
    !/[.'"]/.test(line)
  ) {
    return undefined;
  }
  const { code, modules } = codeAtCursor(query);
  const column = columnAt(code, position, language, modules);
  // After `sales.` and `sales$`, the kernel lists the columns itself.
  const isKernels =
    column?.form === 'member' &&
    code
      .slice(0, column.from - 1)
      .trimEnd()
      .endsWith(column.frames[0]);
  return isKernels ? undefined : column;
}

/** The rows for a column that is being typed, with the best first. */
export function columnOffers(
  { from, name: typed, form, frames }: ColumnPlace,
  report: Report,
  { place }: Pick<Query, 'place'>
): Offer[] {
  const { language } = place;
  const before = place.view.state.sliceDoc(0, from);
  const spell = columnSpeller(language, before, '');
  const rowsOf = (expressions: readonly string[]) => {
    const lists = expressions.map(
      each => columnsOf(each, report, language, before)?.columns ?? []
    );
    const others = new Set(lists.at(1)?.map(({ name }) => name));
    const shared = lists[0].filter(({ name }) => others.has(name));
    const rows = joined(shared, ...lists).flatMap(({ name, type }) => {
      const text = spell(name);
      return text === null
        ? []
        : { text, type, label: printable(String(name)) };
    });
    return narrowed(rows, typed);
  };
  /** Where the code does not say yet which frame it means, it is the last used that fits. */
  const guessed = () => {
    const likely = framesByUse(report, place, before).find(
      ({ columns }) =>
        narrowed(
          columns.map(({ name }) => ({ text: String(name) })),
          typed
        ).length
    );
    return likely ? rowsOf([likely.name]) : [];
  };
  const rows = frames.length ? rowsOf(frames) : guessed();
  const isInString = form !== 'name' && form !== 'member';
  return dataOffers(rows, from, ({ type }) => ({ type, isInString }));
}

/** Rows that put a plain text in place of what is typed from an offset on. */
export function dataOffers<Row extends Choice>(
  rows: readonly Row[],
  from: number,
  describe: (row: Row) => Offer['column']
): Offer[] {
  return rows.slice(0, MOST).map(row => ({
    label: shownLabel(row.label ?? row.text),
    stem: row.text,
    from,
    isSupplied: true,
    isOfMany: rows.length > MOST,
    column: describe(row),
    // The closing quote is the editor's or the user's to add.
    insertion: range => ({
      template: { nodes: [{ kind: 'text', value: row.text }] },
      target: { kind: 'cursors', range, asIs: true }
    })
  }));
}
