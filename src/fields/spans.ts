import { covers, type Range } from '../template/range';
import type { Choices } from '../template/tree';

/** A place in the Tab order. All cursors of one expansion share it. */
export interface Field {
  readonly number: number;
  /** The field that this field's snippet was inserted into, if it is nested. */
  readonly outerField: Field | null;
}

interface Branch extends Range {
  /** Stays the same while edits move the span. */
  readonly id: number;
  readonly children: readonly Span[];
}

/** The whole text of one snippet at one cursor. */
export interface Extent extends Branch {
  readonly kind: 'extent';
  readonly outerField: Field | null;
}

/** An occurrence of a field that can be typed in. */
export interface Occurrence extends Branch {
  readonly kind: 'field';
  readonly field: Field;
  /** Spans that mirror each other share this id. Each field has one for each cursor. */
  readonly link: number;
  readonly choices?: Choices;
  /** A transform to apply on leaving a field that has no untransformed occurrence. */
  readonly onLeave?: (value: string) => string;
  /**
   * Whether the field's default contained the final stop. If the user types over
   * that default, the end of the field becomes the final stop.
   */
  readonly heldFinal?: boolean;
}

/** An occurrence whose text is computed from its field's. */
export interface Derived extends Branch {
  readonly kind: 'derived';
  readonly field: Field;
  readonly link: number;
  readonly transform: (value: string) => string;
}

/** The final stop of the outermost snippet. */
export interface FinalStop extends Branch {
  readonly kind: 'final';
}

/**
 * A stretch of the document. Spans form a tree, because offsets alone cannot tell
 * which of two touching or empty fields comes first, or which holds the other.
 */
export type Span = Extent | Occurrence | Derived | FinalStop;

/** All the live snippets of one editor. */
export interface Expansion {
  /** The outermost snippet, once for each cursor. */
  readonly spans: readonly Span[];
  readonly active: Field;
  /** Changes each time that a field is entered. */
  readonly visit: number;
}

let lastId = 0;

export function newId(): number {
  return ++lastId;
}

export function isOccurrence(span: Span, field: Field): boolean {
  return span.kind === 'field' && span.field === field;
}

/** Every span, in document order, each before those inside it. */
export function flatten(spans: readonly Span[], into: Span[] = []): Span[] {
  for (const span of spans) {
    into.push(span);
    flatten(span.children, into);
  }
  return into;
}

export function occurrences(
  spans: readonly Span[],
  field: Field
): Occurrence[] {
  return flatten(spans).filter((span): span is Occurrence =>
    isOccurrence(span, field)
  );
}

/** Whether the span is a field of the same snippet, with this field inside it. */
export function encloses(span: Span, field: Field): boolean {
  return (
    span.kind === 'field' &&
    span.field.outerField === field.outerField &&
    occurrences(span.children, field).length > 0
  );
}

/** The snippets that were inserted into this field, or the outermost ones. */
export function extentsIn(
  spans: readonly Span[],
  outerField: Field | null
): Extent[] {
  return flatten(spans).filter(
    (span): span is Extent =>
      span.kind === 'extent' && span.outerField === outerField
  );
}

/**
 * Each cursor's copy of a snippet, to look for its fields in. A nested snippet of
 * several cells has only one copy, and also has fields outside its extent.
 */
export function copiesIn(
  spans: readonly Span[],
  outerField: Field | null
): Extent[] {
  const extents = extentsIn(spans, outerField);
  return outerField && extents.length === 1
    ? [{ ...extents[0], children: spans }]
    : extents;
}

function isNestedIn(span: Span, field: Field): boolean {
  let outer =
    span.kind === 'extent'
      ? span.outerField
      : span.kind !== 'final' && span.field.outerField;
  while (outer && outer !== field) {
    outer = outer.outerField;
  }
  return !!outer;
}

/** The spans without the snippets that were inserted into this field. */
export function withoutNested(
  spans: readonly Span[],
  outerField: Field
): readonly Span[] {
  return spans
    .filter(span => !isNestedIn(span, outerField))
    .map(span => ({
      ...span,
      children: withoutNested(span.children, outerField)
    }));
}

/**
 * Finds the first span that covers the range and passes the test. Returns that
 * span and its ancestors, outermost first.
 */
export function pathTo(
  spans: readonly Span[],
  range: Range,
  test: (span: Span) => boolean
): Span[] | null {
  for (const span of spans) {
    const rest = !covers(span, range)
      ? null
      : test(span)
        ? []
        : pathTo(span.children, range, test);
    if (rest) {
      return [span, ...rest];
    }
  }
  return null;
}

/**
 * The nested spans that contain a range, outermost first. Where touching spans
 * both contain it, the active field is preferred, and then any other field.
 */
export function around({ spans, active }: Expansion, range: Range): Span[] {
  const path =
    pathTo(spans, range, span => isOccurrence(span, active)) ??
    pathTo(spans, range, span => span.kind === 'field') ??
    [];
  for (;;) {
    const level = (path.at(-1)?.children ?? spans).filter(span =>
      covers(span, range)
    );
    if (level.length === 0) {
      return path;
    }
    path.push(level.find(span => span.kind === 'field') ?? level[0]);
  }
}
