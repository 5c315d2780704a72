// Offers a frame's columns wherever the code names one.
import { liveKernel } from '../editors/live-choices';
import { cellsAbove } from '../editors/notebook-code';
import { activityOf } from '../kernel/activity';
import { askKernel } from '../kernel/ask';
import { completedFrames } from '../kernel/fallback';
import { columnsOf, isFrame } from '../kernel/frames';
import type { Report } from '../kernel/report';
import { columnSpeller, printable } from '../kernel/spelling';
import { byUse, nearCode } from '../kernel/usage';
import { analyse } from '../languages/analyse';
import { columnAt } from '../languages/frames/cursor';
import type { ColumnPlace } from '../languages/frames/places';
import { joined } from '../languages/frames/value';
import { languageOf } from '../languages/list';
import { narrowed } from './list/choice-rows';
import type { Offer, OfferSource, Query } from './source';

/** How many columns are listed. Typing finds the others. */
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

/** The column that the cursor is in. */
export function typedColumn({
  place,
  position,
  before: line,
  situation
}: Query): ColumnPlace | undefined {
  const language = languageOf(place.language);
  // Most requests in Python are for a plain name, and need no reading of the code.
  if (
    language.id === 'python' &&
    situation.regionAt(position) !== 'string' &&
    !/[.'"]/.test(line)
  ) {
    return undefined;
  }
  const { doc, selection } = place.view.state;
  // What is selected will be replaced.
  const before = doc.sliceString(0, position);
  const code = before + doc.sliceString(Math.max(position, selection.main.to));
  const modules = cellsAbove(place)
    .filter(cell => cell.includes('import '))
    .flatMap(cell => analyse(cell, language).imports)
    .flatMap(({ items }) => items)
    .flatMap(({ member, name }) => (member ? [] : (name ?? [])));
  const column = columnAt(code, position, language, modules);
  // After `sales.` and `sales$`, the kernel lists the columns itself.
  const isKernels =
    column?.form === 'member' &&
    before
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
    const all = [...report.variables.values()].filter(isFrame);
    const code = nearCode([...cellsAbove(place), before].reverse());
    const likely = byUse(all, code, languageOf(language)).find(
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
  return rows.slice(0, MOST).map(({ text, type, label }) => ({
    label,
    stem: text,
    from,
    isSupplied: true,
    isOfMany: rows.length > MOST,
    column: { type, isInString },
    // The closing quote is the editor's or the user's to add.
    insertion: range => ({
      template: { nodes: [{ kind: 'text', value: text }] },
      target: { kind: 'cursors', range, asIs: true }
    })
  }));
}
