import type { ChangeDesc } from '@codemirror/state';
import { covers, overlaps, type Range } from '../template/range';
import type { Span } from './spans';

/** A stretch of the old document, replaced by `length` units of text. */
export interface SpanEdit extends Range {
  readonly length: number;
  /**
   * The span that the edit is meant for, with its ancestors, outermost first.
   * Only these spans grow when text is inserted at their edges.
   */
  readonly path?: readonly Span[] | null;
  /** Keeps the edit out of every span that is not on its path. */
  readonly exact?: boolean;
  /**
   * Makes the span for the inserted text, given the offset at which that text
   * starts.
   */
  readonly graft?: (from: number) => Span;
}

export interface Mapped {
  readonly spans: readonly Span[];
  /** The new spans whose text changed, each after those inside it. */
  readonly touched: readonly Span[];
  /** For each edit, the innermost old span that it became part of. */
  readonly owners: ReadonlyMap<SpanEdit, Span>;
  /** Whether a span was dropped. */
  readonly lost: boolean;
}

/** Whether the edit becomes part of the span. */
export function claims(span: Span, edit: SpanEdit): boolean {
  if (edit.path?.includes(span)) {
    return true;
  }
  if (edit.exact || span.kind === 'derived') {
    return false;
  }
  return edit.from < edit.to
    ? covers(span, edit)
    : span.from < edit.from && edit.to < span.to;
}

/** Whether the edit replaces the span's whole text, and is not meant for one inside. */
function overwrites(edit: SpanEdit, span: Span): boolean {
  return (
    covers(edit, span) &&
    (edit.path?.at(-1) === span || !edit.path?.includes(span))
  );
}

export function editsOf(changes: ChangeDesc): SpanEdit[] {
  const edits: SpanEdit[] = [];
  changes.iterChangedRanges((from, to, start, end) =>
    edits.push({ from, to, length: end - start })
  );
  return edits;
}

/**
 * Moves spans through edits, which are in document order. A span is dropped if an
 * edit crosses one of its edges, or overwrites the span around it.
 */
export function mapSpans(
  spans: readonly Span[],
  edits: readonly SpanEdit[]
): Mapped {
  const touched: Span[] = [];
  const owners = new Map<SpanEdit, Span>();
  let lost = false;
  let next = 0;
  let shift = 0;

  /** Maps one level of the tree, and uses up the edits before `end`. */
  function mapLevel(
    level: readonly Span[],
    end: number,
    parent?: Span
  ): Span[] {
    const kept: Span[] = [];
    const applyNext = () => {
      const edit = edits[next++];
      if (parent) {
        owners.set(edit, parent);
      }
      if (edit.graft) {
        kept.push(edit.graft(edit.from + shift));
      }
      shift += edit.length - (edit.to - edit.from);
    };
    for (const span of level) {
      // An insertion at an empty span that does not claim it is left for later,
      // because a following span may claim it.
      while (
        next < end &&
        edits[next].to <= span.from &&
        edits[next].from < span.to &&
        !claims(span, edits[next])
      ) {
        applyNext();
      }
      let last = next;
      while (last < end && claims(span, edits[last])) {
        last++;
      }
      if (last < end && overlaps(edits[last], span)) {
        lost = true;
      } else {
        kept.push(mapSpan(span, last));
      }
    }
    while (next < end) {
      applyNext();
    }
    return kept;
  }

  function mapSpan(span: Span, end: number): Span {
    const changed = next < end;
    if (!changed && shift === 0) {
      return span;
    }
    const overwritten = edits
      .slice(next, end)
      .some(edit => overwrites(edit, span));
    lost ||= overwritten && span.children.length > 0;
    const from = span.from + shift;
    const children = mapLevel(overwritten ? [] : span.children, end, span);
    const mapped = { ...span, from, to: span.to + shift, children };
    if (changed) {
      touched.push(mapped);
    }
    return mapped;
  }

  return { spans: mapLevel(spans, edits.length), touched, owners, lost };
}
