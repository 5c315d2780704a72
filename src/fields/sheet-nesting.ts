// Inserts a snippet of several cells into a field of a sheet. As with any
// nested snippet, its extent lies in that field and holds the spans of its
// first cell. The spans of the new cells cannot lie in the field, so they join
// the outermost extent.
import { ChangeSet } from '@codemirror/state';
import { covers, overlaps, type Range } from '../template/range';
import type { Layout } from '../template/tree';
import { extentOf, outerOf } from './expand';
import type { Replacement } from './replacement';
import { shifted } from './history';
import { mapSpans, type SpanEdit } from './mapping';
import { mirror } from './mirrors';
import { shift } from './offsets';
import { entrances, tabOrder } from './order';
import { joinCells, type Sheet, type SheetStep } from './sheet';
import {
  type Expansion,
  extentsIn,
  isOccurrence,
  newId,
  pathTo
} from './spans';

/** Where the snippet goes. Offsets count within the cell. */
export interface NestingSite {
  readonly cell: number;
  /** The text, inside a field, that the snippet's first cell replaces. */
  readonly range: Range;
  /** More changes to the same cell. */
  readonly others: readonly Replacement[];
}

/**
 * Several cursors make several copies of a snippet. This keeps only the copy in
 * which the range ends.
 */
export function copyAt(expansion: Expansion, range: Range): Expansion {
  const holding = (part: Range) =>
    expansion.spans.filter(span => covers(span, part));
  const spans = [...holding(range), ...holding({ ...range, from: range.to })];
  return { ...expansion, spans: spans.slice(0, 1) };
}

/**
 * Inserts `first` at the site and the `later` cells after the site's cell, and
 * enters the snippet's first field. The step's edits are for the cells that the
 * sheet had before, by their old index. Returns `null` if the site is in no
 * field, or the other changes break that field.
 *
 * @throws LimitError if mirrors of the new text would be too long.
 */
export function nestCells(
  sheet: Sheet,
  { cell, range, others }: NestingSite,
  first: Layout,
  later: readonly Layout[]
): SheetStep | null {
  const { doc, selection } = sheet.state;
  const start = sheet.rangeOf(cell).from;
  const site = shift(range, start);
  const outer =
    sheet.expansion &&
    outerOf(copyAt(sheet.expansion, site), [site], selection.ranges);
  if (!outer || others.some(other => overlaps(other, range))) {
    return null;
  }
  const { length } = first.text;
  const joined = joinCells([first, ...later]);
  const inner = extentOf(joined, 0, outer.active, new Map());
  const inField = inner.children.filter(span => span.from <= length);
  const edits: (SpanEdit & Replacement)[] = [
    ...others.map(other => ({
      ...shift(other, start),
      length: other.insert.length
    })),
    {
      ...site,
      insert: first.text,
      length,
      path: pathTo(outer.spans, site, span => isOccurrence(span, outer.active)),
      exact: true,
      graft: (from: number) => ({
        ...inner,
        from,
        to: from + length,
        children: shifted(inField, from)
      })
    }
  ].sort((a, b) => a.from - b.from || a.to - b.to);

  const inserted = ChangeSet.of(edits, doc.length);
  const mapped = mapSpans(outer.spans, edits);
  const mirrored = mirror(mapped.spans, inserted.apply(doc), mapped.touched);
  if (extentsIn(mirrored.spans, outer.active).length === 0) {
    return null;
  }
  const changes = inserted.compose(mirrored.changes);
  const step = sheet.after(sheet.state.update({ changes, filter: false }));

  const [whole] = mirrored.spans;
  const end = step.sheet.rangeOf(cell).to;
  const added = joined.text.length - length;
  const above = whole.children.filter(span => span.from <= end);
  const children = [
    ...above,
    ...shifted(inner.children.slice(inField.length), end - length),
    ...shifted(whole.children.slice(above.length), added)
  ];
  const spans = [{ ...whole, to: Math.max(whole.to, end) + added, children }];
  const [active] = tabOrder(inner.children);
  const { texts } = step.sheet;
  texts.splice(cell + 1, 0, ...later.map(({ text }) => text));
  return {
    sheet: sheet.holding(
      texts,
      { spans, active, visit: newId() },
      entrances(spans, active)[0]
    ),
    edits: step.edits
  };
}
