import {
  ChangeSet,
  type EditorState,
  type TransactionSpec
} from '@codemirror/state';
import { overlaps, type Range } from '../template/range';
import type { Layout } from '../template/tree';
import { selectionOf } from './cursor';
import { type SpanEdit, mapSpans } from './mapping';
import { mirror } from './mirrors';
import { entrances, finalStops, tabOrder } from './order';
import { partOf } from './part';
import {
  around,
  type Expansion,
  type Extent,
  extentsIn,
  type Field,
  isOccurrence,
  newId,
  pathTo,
  type Span,
  withoutNested
} from './spans';
import { ownExpansion, setExpansion } from './state';
import { widen } from './widen';
import type { Piece, Replacement } from './replacement';

/** Turns a layout's stops into spans. `fields` is shared by all the cursors. */
export function extentOf(
  layout: Layout,
  offset: number,
  outerField: Field | null,
  fields: Map<number, Field>
): Extent {
  const end = layout.text.length;
  const stops = layout.stops.some(stop => stop.index === 0)
    ? layout.stops
    : [...layout.stops, { index: 0, from: end, to: end, parent: -1 }];
  const plain = new Set(
    stops.filter(stop => !stop.transform).map(stop => stop.index)
  );
  const aroundFinal = new Set<number>();
  for (const stop of stops.filter(each => each.index === 0)) {
    for (let at = stop.parent; at >= 0; at = stops[at].parent) {
      aroundFinal.add(at);
    }
  }
  const links = new Map<number, number>();
  const top: Span[] = [];
  const levels: Span[][] = [];
  for (const [at, stop] of stops.entries()) {
    const { index, from, to, parent, choices, transform } = stop;
    const children: Span[] = [];
    const branch = {
      id: newId(),
      from: offset + from,
      to: offset + to,
      children
    };
    const first = !links.has(index);
    const link = links.get(index) ?? newId();
    const field = fields.get(index) ?? { number: index, outerField };
    links.set(index, link);
    fields.set(index, field);
    const level = levels[parent] ?? top;
    levels.push(children);
    if (index === 0 && !outerField) {
      level.push({ ...branch, kind: 'final' });
    } else if (index === 0) {
      level.push({ ...branch, kind: 'field', field, link: newId() });
    } else if (transform && (plain.has(index) || !first)) {
      level.push({ ...branch, kind: 'derived', field, link, transform });
    } else {
      level.push({
        ...branch,
        kind: 'field',
        field,
        link,
        choices,
        onLeave: transform,
        heldFinal: aroundFinal.has(at)
      });
    }
  }
  return {
    kind: 'extent',
    id: newId(),
    from: offset,
    to: offset + end,
    outerField,
    children: top
  };
}

/**
 * If all the pieces lie in one live field, or reach back from cursors in it, returns the
 * expansion with that field active, ready to take a nested snippet. Otherwise returns `null`.
 */
export function outerOf(
  expansion: Expansion,
  pieces: readonly Range[],
  cursors: readonly Range[]
): Expansion | null {
  const live = widen(expansion, pieces, cursors);
  const fields = around(live, pieces[0]).flatMap(span =>
    span.kind === 'field' ? span.field : []
  );
  const outerField = fields.includes(live.active) ? live.active : fields.at(-1);
  return outerField &&
    pieces.every(piece =>
      pathTo(live.spans, piece, span => isOccurrence(span, outerField))
    )
    ? {
        ...live,
        spans: withoutNested(live.spans, outerField),
        active: outerField
      }
    : null;
}

/**
 * The transaction that inserts a snippet at each cursor, and enters its first
 * field. Inside a field, the snippet joins the live ones; elsewhere it ends them.
 *
 * @param others - More changes to make. One that overlaps another is left out.
 * @throws LimitError if mirrors of the new text would be too long.
 */
export function expand(
  state: EditorState,
  pieces: readonly Piece[],
  others: readonly Replacement[] = []
): TransactionSpec {
  const nested = partOf(state)?.whole.nest(state, pieces, others);
  if (nested) {
    return nested;
  }
  const live = ownExpansion(state);
  const outer = live && outerOf(live, pieces, state.selection.ranges);
  const outerField = outer?.active ?? null;
  const fields = new Map<number, Field>();
  const edits: (SpanEdit & Replacement)[] = [];
  for (const other of others) {
    if (![...pieces, ...edits].some(taken => overlaps(taken, other))) {
      const insert = other.insert.replace(/\r\n?/g, '\n');
      edits.push({
        from: other.from,
        to: other.to,
        insert,
        length: insert.length
      });
    }
  }
  for (const { from, to, layout } of pieces) {
    edits.push({
      from,
      to,
      insert: layout.text,
      length: layout.text.length,
      path:
        outer &&
        pathTo(outer.spans, { from, to }, span =>
          isOccurrence(span, outer.active)
        ),
      exact: true,
      graft: offset => extentOf(layout, offset, outerField, fields)
    });
  }
  edits.sort((a, b) => a.from - b.from || a.to - b.to);

  const inserted = ChangeSet.of(edits, state.doc.length);
  const mapped = mapSpans(outer?.spans ?? [], edits);
  const { spans, changes } = mirror(
    mapped.spans,
    inserted.apply(state.doc),
    mapped.touched
  );
  const extents = extentsIn(spans, outerField);
  if (extents.length === 0) {
    // The other changes broke the snippet that this one was to join.
    return expand(
      state.update({ effects: setExpansion.of(null) }).state,
      pieces,
      others
    );
  }
  const first = tabOrder(extents.flatMap(extent => extent.children)).at(0);
  const targets = first ? entrances(extents, first) : finalStops(extents);
  // A snippet whose only stop is at its end needs no fields: it acts as typed
  // text.
  const isText =
    !first ||
    (first.number === 0 &&
      targets.every((span, at) => span.from === extents[at]?.to));
  const expansion = isText
    ? outer && { ...outer, spans: withoutNested(spans, outer.active) }
    : { spans, active: first, visit: newId() };
  return {
    changes: inserted.compose(changes),
    selection: selectionOf(targets, state.selection),
    effects: setExpansion.of(expansion),
    scrollIntoView: true,
    userEvent: 'input.snippet'
  };
}
