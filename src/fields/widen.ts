// A snippet that is asked for in a field may replace text before that field too: what
// its `match` takes, or the expression of a postfix snippet. The field grows to hold it.
import { covers, type Range } from '../template/range';
import { type Expansion, isOccurrence, pathTo, type Span } from './spans';

/** The spans that end before this offset. A field that is cut there leaves the fields in it. */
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
 * Lets the active field start where each range does, if the range ends in that field
 * and has a cursor there. The places whose text the range takes are fields no more.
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
