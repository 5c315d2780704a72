import type { Range } from '../template/range';
import {
  type Extent,
  type Field,
  flatten,
  type Occurrence,
  occurrences,
  type Span
} from './spans';

/** A nested snippet's final stop is a field numbered 0, which is visited last. */
function rank(field: Field): number {
  return field.number || Number.MAX_VALUE;
}

function ranks(field: Field | null): number[] {
  return field ? [...ranks(field.outerField), rank(field)] : [];
}

/** Negative if `a` is visited before `b`. */
export function compareFields(a: Field, b: Field): number {
  if (a.outerField === b.outerField) {
    return rank(a) - rank(b);
  }
  const [first, second] = [ranks(a), ranks(b)];
  const at = first.findIndex((each, depth) => each !== second[depth]);
  return at < 0 || at >= second.length
    ? first.length - second.length
    : first[at] - second[at];
}

/** The fields in Tab order. A snippet inside a field takes that field's place. */
export function tabOrder(spans: readonly Span[]): Field[] {
  const fields = new Set<Field>();
  const all = flatten(spans);
  for (const span of all) {
    if (span.kind === 'field') {
      fields.add(span.field);
    }
  }
  for (const span of all) {
    if (span.kind === 'extent' && span.outerField) {
      fields.delete(span.outerField);
    }
  }
  return [...fields].sort(compareFields);
}

/** Where each cursor goes on entering a field: its first occurrence there. */
export function entrances(spans: readonly Span[], field: Field): Occurrence[] {
  const links = new Set<number>();
  return occurrences(spans, field).filter(
    ({ link }) => !links.has(link) && links.add(link)
  );
}

/** Where the cursors go on leaving these snippets: their final stops, or their ends. */
export function finalStops(extents: readonly Extent[]): Range[] {
  return extents.flatMap(({ outerField, children, to }) => {
    const all = flatten(children);
    const stops: Range[] = all.filter(span =>
      outerField
        ? span.kind === 'field' &&
          span.field.outerField === outerField &&
          span.field.number === 0
        : span.kind === 'final'
    );
    const holder = all
      .filter(
        span =>
          span.kind === 'field' &&
          span.field.outerField === outerField &&
          span.heldFinal
      )
      .at(-1);
    const end = holder?.to ?? to;
    return stops.length > 0 ? stops : [{ from: end, to: end }];
  });
}
