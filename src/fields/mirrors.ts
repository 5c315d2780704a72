import { ChangeSet, type Text } from '@codemirror/state';
import { smallestEdit } from '../base/smallest-edit';
import { shift } from './offsets';
import { LimitError, MAX_LENGTH } from '../template/limits';
import { type SpanEdit, mapSpans } from './mapping';
import {
  type Derived,
  flatten,
  type Occurrence,
  occurrences,
  type Span
} from './spans';

/**
 * The most mirrors that one edit may rewrite. JupyterLab's time for an edit
 * grows with the square of the places that it changes.
 */
const MAX_MIRRORS = 10_000;

interface Rewrite extends SpanEdit {
  readonly insert: string;
}

export interface Mirrored {
  readonly spans: readonly Span[];
  /** The rewrites, as changes to the document that was given. */
  readonly changes: ChangeSet;
}

function isLinked(span: Span): span is Occurrence | Derived {
  return span.kind === 'field' || span.kind === 'derived';
}

function textFor(span: Occurrence | Derived, value: string): string {
  return span.kind === 'derived'
    ? span.transform(value).replace(/\r\n?/g, '\n')
    : value;
}

/** The smallest change that gives a span this text, so that inner fields stay. */
function rewrite(path: readonly Span[], old: string, text: string): Rewrite {
  const edit = shift(smallestEdit(old, text), path[path.length - 1].from);
  return { ...edit, length: edit.insert.length, path, exact: true };
}

/** The edits that bring every mirror up to date. `values` has the text for each link. */
function rewrites(
  spans: readonly Span[],
  doc: Text,
  values: ReadonlyMap<number, string>
): Rewrite[] {
  const found: Rewrite[] = [];
  const path: Span[] = [];
  let length = 0;
  const visit = (span: Span) => {
    path.push(span);
    const value = isLinked(span) ? values.get(span.link) : undefined;
    if (isLinked(span) && value !== undefined) {
      const old = doc.sliceString(span.from, span.to);
      const text = textFor(span, value);
      if (text !== old) {
        length += text.length - old.length;
        if (length > MAX_LENGTH) {
          throw new LimitError('expansion');
        }
        if (found.length === MAX_MIRRORS) {
          throw new LimitError('mirrors');
        }
        found.push(rewrite([...path], old, text));
      }
    } else {
      span.children.forEach(visit);
    }
    path.pop();
  };
  for (const extent of spans) {
    length = extent.to - extent.from;
    visit(extent);
  }
  return found;
}

/**
 * Rewrites the mirrors of the touched spans, then those of the fields that hold
 * such a mirror, and so on. It ends because no field is inside itself.
 *
 * @throws LimitError if the mirrors would make a snippet too long, or are too many.
 */
export function mirror(
  spans: readonly Span[],
  doc: Text,
  touched: readonly Span[]
): Mirrored {
  let changes = ChangeSet.empty(doc.length);
  /** For each link that still needs mirroring, the occurrence to copy from. */
  const due = new Map<number, Occurrence>();
  const markDue = (changed: readonly Span[]) => {
    for (const span of changed) {
      if (span.kind === 'field' && !due.has(span.link)) {
        due.set(span.link, span);
      }
    }
  };
  markDue(touched);
  for (const { field } of due.values()) {
    const values = new Map<number, string>();
    for (const span of occurrences(spans, field)) {
      if (due.get(span.link)?.id === span.id) {
        values.set(span.link, doc.sliceString(span.from, span.to));
      }
    }
    due.forEach((span, link) => span.field === field && due.delete(link));
    const edits = rewrites(spans, doc, values);
    if (edits.length > 0) {
      const mapped = mapSpans(spans, edits);
      const round = ChangeSet.of(edits, doc.length);
      spans = mapped.spans;
      changes = changes.compose(round);
      markDue(
        mapped.touched.filter(span => !isLinked(span) || span.field !== field)
      );
      doc = due.size > 0 ? round.apply(doc) : doc;
    }
  }
  return { spans, changes };
}

/** Whether each touched span still has the text that its mirrors give it. */
export function agree(
  spans: readonly Span[],
  doc: Text,
  touched: readonly Span[]
): boolean {
  const links = new Set(touched.filter(isLinked).map(span => span.link));
  const values = new Map<number, string>();
  return flatten(spans)
    .filter(isLinked)
    .filter(span => links.has(span.link))
    .sort((a, b) => Number(a.kind === 'derived') - Number(b.kind === 'derived'))
    .every(span => {
      const text = doc.sliceString(span.from, span.to);
      const value = values.get(span.link) ?? text;
      values.set(span.link, value);
      return text === textFor(span, value);
    });
}
