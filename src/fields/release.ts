import { covers } from '../template/range';
import { claims, type SpanEdit } from './mapping';
import { compareFields } from './order';
import {
  type Expansion,
  flatten,
  isOccurrence,
  occurrences,
  type Span
} from './spans';

/** The inner fields that an edit in the active field turns into plain text. */
function releasedBy(edit: SpanEdit, { spans, active }: Expansion): Span[] {
  const holder = edit.path?.at(-1);
  if (!holder || !isOccurrence(holder, active) || covers(edit, holder)) {
    return [];
  }
  const inside = flatten(holder.children);
  return inside.filter(span => {
    if (span.kind !== 'field' || !claims(span, edit)) {
      return false;
    }
    const linked = occurrences(spans, span.field).filter(
      each => each.link === span.link
    );
    if (linked.length === 1) {
      return edit.length === 0 && covers(edit, span);
    }
    // In `${1:numpy} as ${2:$1}`, editing the copy in field 2 must not change
    // field 1.
    const isCopy = span !== linked[0] || compareFields(span.field, active) < 0;
    return isCopy && linked.some(each => !inside.includes(each));
  });
}

function without(spans: readonly Span[], gone: ReadonlySet<Span>): Span[] {
  return spans.flatMap(span => {
    const children = without(span.children, gone);
    return gone.has(span) ? children : { ...span, children };
  });
}

/** Removes the inner fields that the edits delete, or unlink from their original. */
export function release(
  expansion: Expansion,
  edits: readonly SpanEdit[]
): Expansion {
  const gone = new Set(edits.flatMap(edit => releasedBy(edit, expansion)));
  return gone.size > 0
    ? { ...expansion, spans: without(expansion.spans, gone) }
    : expansion;
}
