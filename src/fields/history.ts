import type { EditorSelection, Text, Transaction } from '@codemirror/state';
import type { Expansion, Range, Span } from './spans';

/** The fields and cursors at one moment. */
export interface Moment {
  readonly expansion: Expansion | null;
  readonly selection: EditorSelection;
}

/** One version of the text, as it was made and as it was left. */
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
  /** The present version, or the last before it. */
  readonly at: number;
}

const MAX_VERSIONS = 400;

export const emptyHistory: History = { versions: [], at: -1 };

/** Notes a change that is no undo or redo. */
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

function reach({ spans }: Expansion): Range {
  return { from: spans[0].from, to: spans[spans.length - 1].to };
}

function shifted(spans: readonly Span[], by: number): Span[] {
  return spans.map(span => ({
    ...span,
    from: span.from + by,
    to: span.to + by,
    children: shifted(span.children, by)
  }));
}

/** The moment at the live snippet's place, if its text is there and no more. */
function moved(
  { expansion }: Moment,
  doc: Text,
  tr: Transaction,
  live: Expansion
): Moment | null {
  if (expansion?.spans[0].id !== live.spans[0].id) {
    return null;
  }
  const old = reach(expansion);
  const from = tr.changes.mapPos(reach(live).from, -1);
  const to = tr.changes.mapPos(reach(live).to, 1);
  if (
    to - from !== old.to - old.from ||
    !tr.newDoc.slice(from, to).eq(doc.slice(old.from, old.to))
  ) {
    return null;
  }
  return {
    expansion: {
      ...expansion,
      spans: shifted(expansion.spans, from - old.from)
    },
    selection: tr.newSelection
  };
}

/** What an undo or a redo brings back. */
export function recall(
  history: History,
  tr: Transaction,
  direction: 'undo' | 'redo',
  live: Expansion | null
): { history: History; moment: Moment | null } {
  const { versions } = history;
  const step = direction === 'undo' ? -1 : 1;
  const side = direction === 'undo' ? 'left' : 'made';
  const start =
    history.at + (versions[history.at].doc === tr.startState.doc ? step : 0);
  const search = (test: (version: Version) => Moment | null) => {
    for (let at = start; at >= 0 && at < versions.length; at += step) {
      const moment = test(versions[at]);
      if (moment) {
        return { at, moment };
      }
    }
    return null;
  };
  const exact = search(version =>
    version.doc.eq(tr.newDoc) ? version[side] : null
  );
  if (exact) {
    const { at, moment } = exact;
    const renewed = [...versions];
    renewed[at] = { ...versions[at], doc: tr.newDoc };
    return { history: { versions: renewed, at }, moment };
  }
  // A collaborator may have changed the text around the snippet meanwhile.
  const near =
    live && search(version => moved(version[side], version.doc, tr, live));
  return {
    history: { versions, at: near?.at ?? history.at },
    moment: near?.moment ?? null
  };
}
