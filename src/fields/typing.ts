import {
  type ChangeSet,
  EditorSelection,
  type Text,
  type Transaction
} from '@codemirror/state';
import { covers, type Range } from '../template/range';
import { activate, followCursor } from './cursor';
import { type SpanEdit, mapSpans } from './mapping';
import { mirror } from './mirrors';
import { release } from './release';
import {
  encloses,
  type Expansion,
  flatten,
  isOccurrence,
  occurrences,
  pathTo,
  type Span
} from './spans';

interface Typed extends SpanEdit {
  readonly text: string;
}

/** The result of applying the user's own edit to the fields. */
export interface TypingOutcome {
  readonly expansion: Expansion | null;
  /** The rewrites of mirrors, to come after the edit. */
  readonly changes: ChangeSet;
  readonly selection: EditorSelection;
}

function typed(from: number, to: number, text: string): Typed {
  return { from, to, text, length: text.length };
}

function isBlank(text: string): boolean {
  return !/[^ \t]/.test(text);
}

/**
 * Trims an edit that only appears to reach outside the field. This happens when a
 * completion rewrites the start of the word, and when Enter removes the blanks
 * around the cursor.
 */
function fit(edit: Typed, field: Range, doc: Text): Typed[] {
  const from = Math.max(edit.from, field.from);
  const to = Math.min(edit.to, field.to);
  const before = doc.sliceString(edit.from, from);
  const after = doc.sliceString(to, edit.to);
  const { text } = edit;
  if (text.startsWith('\n') && isBlank(before + after)) {
    return [
      typed(edit.from, from, ''),
      typed(from, to, text),
      typed(to, edit.to, '')
    ];
  }
  if (text.startsWith(before) && text.slice(before.length).endsWith(after)) {
    return [
      typed(from, to, text.slice(before.length, text.length - after.length))
    ];
  }
  return [edit];
}

/**
 * The path to the active field if it covers the edit, or else to the innermost
 * field around it that does.
 */
function pathOf(edit: Range, { spans, active }: Expansion): Span[] | null {
  const holds = (span: Span) => covers(span, edit) && encloses(span, active);
  return (
    pathTo(spans, edit, span => isOccurrence(span, active)) ??
    pathTo(
      spans,
      edit,
      span => holds(span) && !flatten(span.children).some(holds)
    )
  );
}

/** The transaction's edits, each with the path to the field that it is meant for. */
function editsIn(tr: Transaction, expansion: Expansion): Typed[] {
  const fields = occurrences(expansion.spans, expansion.active);
  const edits: Typed[] = [];
  tr.changes.iterChanges((from, to, _start, _end, inserted) => {
    const edit = typed(from, to, inserted.toString());
    const touching = fields.filter(span => span.from <= to && from <= span.to);
    const fits =
      touching.length === 0 || touching.some(span => covers(span, edit));
    edits.push(...(fits ? [edit] : fit(edit, touching[0], tr.startState.doc)));
  }, true);
  return edits
    .filter(edit => edit.from < edit.to || edit.length > 0)
    .map(edit => ({ ...edit, path: pathOf(edit, expansion) }));
}

/** Keeps each cursor at its place in its field, also where a mirror touches it. */
function keepSelection(
  selection: EditorSelection,
  touched: readonly Span[],
  spans: readonly Span[],
  changes: ChangeSet
): EditorSelection {
  const all = flatten(spans);
  const ranges = selection.ranges.map(range => {
    const old = touched.find(
      span => span.kind === 'field' && covers(span, range)
    );
    const now = old && all.find(span => span.id === old.id);
    if (!old || !now || now.to - now.from !== old.to - old.from) {
      return range.map(changes);
    }
    const shift = now.from - old.from;
    return range.empty
      ? EditorSelection.cursor(range.head + shift, range.assoc)
      : EditorSelection.range(range.anchor + shift, range.head + shift);
  });
  return EditorSelection.create(ranges, selection.mainIndex);
}

/** Takes an edit that the user made in this editor into the fields. */
export function followTyping(
  before: Expansion,
  tr: Transaction,
  autoExit: boolean
): TypingOutcome {
  const expansion = release(before, editsIn(tr, before));
  const edits = editsIn(tr, expansion);
  const { touched, owners, ...mapped } = mapSpans(expansion.spans, edits);
  const { spans, changes } = mirror(mapped.spans, tr.newDoc, touched);
  const selection = changes.empty
    ? tr.newSelection
    : keepSelection(tr.newSelection, touched, spans, changes);

  let next: Expansion | null = { ...expansion, spans };
  const outside = autoExit
    ? edits.filter(edit => !edit.path && owners.get(edit)?.kind !== 'field')
    : [];
  for (const edit of outside) {
    // The editor may mend the indentation as part of typing in a field.
    const mends =
      outside.length < edits.length &&
      isBlank(tr.startState.sliceDoc(edit.from, edit.to) + edit.text);
    if (next && !mends) {
      const owner = owners.get(edit);
      next =
        owner?.kind === 'extent' && owner.outerField
          ? activate(next, owner.outerField, next.visit)
          : null;
    }
  }
  return {
    expansion: next && followCursor(next, selection, false),
    changes,
    selection
  };
}
