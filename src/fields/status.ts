import type { EditorState } from '@codemirror/state';
import { covers } from '../template/range';
import { compareFields, tabOrder } from './order';
import { partOf } from './part';
import {
  copiesIn,
  type Expansion,
  flatten,
  type Occurrence,
  occurrences
} from './spans';
import { ownExpansion } from './state';
import type { ActiveField } from './active-field';

/**
 * For each cursor's copy of the snippet, the occurrence of the active field that
 * holds a cursor, or else the first occurrence.
 */
export function activeOccurrences(
  state: EditorState,
  { spans, active }: Expansion
): Occurrence[] {
  const hasCursor = (span: Occurrence) =>
    state.selection.ranges.some(range => covers(span, range));
  const found = new Map<number, Occurrence>();
  for (const span of occurrences(spans, active)) {
    const other = found.get(span.link);
    if (!other || (hasCursor(span) && !hasCursor(other))) {
      found.set(span.link, span);
    }
  }
  return [...found.values()];
}

/** Describes the active field, or returns `null` if no snippet is live. */
export function activeField(state: EditorState): ActiveField | null {
  const expansion = ownExpansion(state);
  if (!expansion) {
    const part = partOf(state);
    return part?.isCurrent ? part.activeField() : null;
  }
  const { spans, active, visit } = expansion;
  const { main } = state.selection;
  const edited = activeOccurrences(state, expansion);
  const span = edited.find(each => covers(each, main)) ?? edited.at(0);
  const order = tabOrder(spans);
  const { from, to } = span ?? main;
  return {
    key: visit,
    from,
    to,
    position: Math.max(
      1,
      order.filter(field => compareFields(field, active) <= 0).length
    ),
    count: order.length,
    choices: occurrences(spans, active).find(
      each => each.link === span?.link && each.choices
    )?.choices,
    values() {
      const copies = copiesIn(spans, active.outerField);
      const extent =
        copies.find(each => covers(each, { from, to })) ?? copies.at(0);
      const values = new Map<number, string>();
      for (const each of flatten(extent?.children ?? [])) {
        if (
          each.kind === 'field' &&
          each.field.outerField === active.outerField
        ) {
          values.set(each.field.number, state.sliceDoc(each.from, each.to));
        }
      }
      return values;
    }
  };
}
