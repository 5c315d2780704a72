import type { EditorSelection, Text, Transaction } from '@codemirror/state';
import type { Range } from '../template/range';
import { selectionOf } from './cursor';
import type { Expansion, Span } from './spans';

/** The fields and cursors at one moment. */
export interface Moment {
  readonly expansion: Expansion | null;
  readonly selection: EditorSelection;
}

/**
 * One version of the text, with its fields and cursors just after the edit that
 * made it (`made`) and just before the next edit (`left`).
 */
interface Version {
  readonly doc: Text;
  readonly made: Moment;
  readonly left: Moment;
}

/**
 * The texts that the editor had while a snippet was live. Undo belongs to the
 * host and tells us only the changes, so fields are restored by finding the text
 * again. That way they can never stand over a text that they were not made for.
 */
export interface History {
  readonly versions: readonly Version[];
  /** The index of the current version, or of the last one recorded before it. */
  readonly at: number;
}

const MAX_VERSIONS = 400;

export const emptyHistory: History = { versions: [], at: -1 };

/** Notes a change by the user. */
export function record(
  history: History,
  tr: Transaction,
  before: Expansion | null,
  after: Expansion | null
): History {
  const known = history.versions[history.at] as Version | undefined;
  const isKnown = known?.doc === tr.startState.doc;
  if (!before && !after && !isKnown) {
    return history;
  }
  const left = { expansion: before, selection: tr.startState.selection };
  const versions = history.versions.slice(0, history.at + (isKnown ? 0 : 1));
  versions.push({
    doc: tr.startState.doc,
    made: isKnown ? known.made : left,
    left
  });
  if (after) {
    const made = { expansion: after, selection: tr.newSelection };
    versions.push({ doc: tr.newDoc, made, left: made });
  }
  versions.splice(0, versions.length - MAX_VERSIONS);
  return { versions, at: versions.length - 1 };
}

/**
 * Updates the current version after someone else edits outside the live snippet.
 * Undo does not revert such edits, so the old text would never be found again.
 */
export function carry(
  history: History,
  tr: Transaction,
  live: Expansion
): History {
  const present = history.versions.at(history.at);
  const carried =
    present?.doc === tr.startState.doc && moved(present, tr, live);
  return carried ? replacing(history, history.at, carried) : history;
}

function replacing(
  { versions }: History,
  at: number,
  version: Version
): History {
  return {
    versions: versions.map((each, index) => (index === at ? version : each)),
    at
  };
}

function reach({ spans }: Expansion): Range {
  return { from: spans[0].from, to: spans[spans.length - 1].to };
}

export function shifted(spans: readonly Span[], by: number): Span[] {
  return spans.map(span => ({
    ...span,
    from: span.from + by,
    to: span.to + by,
    children: shifted(span.children, by)
  }));
}

/**
 * Shifts a version to where the live snippet is now. Returns `null` unless the
 * snippet's text there is exactly the text that it had in that version.
 */
function moved(
  version: Version,
  tr: Transaction,
  live: Expansion
): Version | null {
  const { expansion } = version.made.expansion ? version.made : version.left;
  if (expansion?.spans[0].id !== live.spans[0].id) {
    return null;
  }
  const old = reach(expansion);
  const from = tr.changes.mapPos(reach(live).from, -1);
  const to = tr.changes.mapPos(reach(live).to, 1);
  if (
    to - from !== old.to - old.from ||
    !tr.newDoc.slice(from, to).eq(version.doc.slice(old.from, old.to))
  ) {
    return null;
  }
  const by = from - old.from;
  const move = ({ expansion, selection }: Moment): Moment =>
    expansion?.spans[0].id === live.spans[0].id
      ? {
          expansion: { ...expansion, spans: shifted(expansion.spans, by) },
          selection: selectionOf(
            selection.ranges.map(range => ({
              from: range.from + by,
              to: range.to + by
            })),
            selection
          )
        }
      : { expansion: null, selection: tr.newSelection };
  return { doc: tr.newDoc, made: move(version.made), left: move(version.left) };
}

/** Finds the fields and cursors that belong to the text after an undo or a redo. */
export function recall(
  history: History,
  tr: Transaction,
  direction: 'undo' | 'redo',
  live: Expansion | null
): { history: History; moment: Moment | null } {
  const { versions } = history;
  const step = direction === 'undo' ? -1 : 1;
  const isPresent = versions.at(history.at)?.doc === tr.startState.doc;
  for (
    let at = history.at + (isPresent ? step : 0);
    at >= 0 && at < versions.length;
    at += step
  ) {
    // A collaborator may have changed the text around the snippet meanwhile.
    const found = versions[at].doc.eq(tr.newDoc)
      ? { ...versions[at], doc: tr.newDoc }
      : live && moved(versions[at], tr, live);
    if (found) {
      return {
        history: replacing(history, at, found),
        moment: direction === 'undo' ? found.left : found.made
      };
    }
  }
  return { history, moment: null };
}
