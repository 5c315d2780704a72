// A snippet that is inserted in a field may also replace text before that
// field: what its `match` takes, or the expression of a postfix snippet. The
// field then grows to hold that text.
import { covers, type Range } from '../template/range';
import { type Expansion, isOccurrence, pathTo, type Span } from './spans';

/**
 * Keeps the spans that end by this offset. Of a field that crosses the offset,
 * only such inner spans are kept.
 */
function endingBy(spans: readonly Span[], offset: number): Span[] {
  return spans.flatMap(span =>
    span.to <= offset
      ? span
      : span.kind === 'extent'
        ? []
        : endingBy(span.children, offset)
  );
}

function startingAt(
  level: readonly Span[],
  [span, ...inner]: readonly Span[],
  from: number
): Span[] {
  const at = level.indexOf(span);
  return [
    ...endingBy(level.slice(0, at), from),
    {
      ...span,
      from: Math.min(span.from, from),
      children: inner.length
        ? startingAt(span.children, inner, from)
        : span.children
    },
    ...level.slice(at + 1)
  ];
}

/**
 * Extends the active field back to the start of each range that ends in the
 * field and has a cursor there. Fields whose text the range takes are removed.
 */
export function widen(
  live: Expansion,
  ranges: readonly Range[],
  cursors: readonly Range[]
): Expansion {
  let { spans } = live;
  for (const range of ranges) {
    const path = pathTo(
      spans,
      { from: range.to, to: range.to },
      span =>
        isOccurrence(span, live.active) &&
        cursors.some(cursor => covers(span, cursor) && covers(range, cursor))
    );
    if (path?.some(span => range.from < span.from)) {
      spans = startingAt(spans, path, range.from);
    }
  }
  return spans === live.spans ? live : { ...live, spans };
}
