import {
  EditorState,
  type Extension,
  Facet,
  Prec,
  StateEffect,
  StateField,
  type Transaction,
  type TransactionSpec
} from '@codemirror/state';
import { followCursor } from './cursor';
import { carry, emptyHistory, type History, recall, record } from './history';
import { editsOf, mapSpans } from './mapping';
import { agree } from './mirrors';
import type { Expansion } from './spans';
import { followTyping } from './typing';

/** Who made a transaction: the user in this editor, the undo history, or someone else. */
export type Author = 'user' | 'undo' | 'redo' | 'other';

/** What the fields need from the application around the editor. */
export interface Host {
  author(tr: Transaction): Author;
  autoExit(): boolean;
  /** Told of a fault or a limit that ended the expansion. The user's edit stands. */
  failed(error: unknown): void;
}

const host = Facet.define<Host, Host>({ combine: hosts => hosts[0] });

export const setExpansion = StateEffect.define<Expansion | null>({
  // Another extension's filter has added changes to our transaction.
  map(expansion, changes) {
    const mapped = expansion && mapSpans(expansion.spans, editsOf(changes));
    return mapped && !mapped.lost
      ? { ...expansion, spans: mapped.spans }
      : null;
  }
});

interface Fields {
  readonly expansion: Expansion | null;
  readonly history: History;
}

/** The expansion that a transaction sets, or `undefined`. */
function setBy(tr: Transaction): Expansion | null | undefined {
  let value: Expansion | null | undefined;
  for (const effect of tr.effects) {
    value = effect.is(setExpansion) ? effect.value : value;
  }
  return value;
}

/** Moves the fields through someone else's change, and never mirrors it. */
function followOther(expansion: Expansion, tr: Transaction): Expansion | null {
  const { spans, touched, lost } = mapSpans(
    expansion.spans,
    editsOf(tr.changes)
  );
  return !lost && agree(spans, tr.newDoc, touched)
    ? { ...expansion, spans }
    : null;
}

function advance(fields: Fields, tr: Transaction): Fields {
  const before = fields.expansion;
  let { history } = fields;
  let expansion = setBy(tr);
  const changed = tr.docChanged && (!!before || !!expansion || history.at >= 0);
  const author = changed ? tr.startState.facet(host).author(tr) : null;
  if (author === 'undo' || author === 'redo') {
    const recalled = recall(history, tr, author, before);
    return {
      expansion: recalled.moment?.expansion ?? null,
      history: recalled.history
    };
  }
  if (expansion === undefined) {
    expansion = before && changed ? followOther(before, tr) : before;
    if (expansion && tr.selection) {
      expansion = followCursor(
        expansion,
        tr.selection,
        tr.isUserEvent('select.pointer')
      );
    }
  }
  if (author === 'user') {
    history = record(history, tr, before, expansion);
  } else if (author && before) {
    history = carry(history, tr, before);
  }
  return expansion === before && history === fields.history
    ? fields
    : { expansion, history };
}

export const fieldsState = StateField.define<Fields>({
  create: () => ({ expansion: null, history: emptyHistory }),
  update(fields, tr) {
    try {
      return advance(fields, tr);
    } catch (error) {
      tr.startState.facet(host).failed(error);
      return { expansion: null, history: emptyHistory };
    }
  }
});

export function expansionOf(state: EditorState): Expansion | null {
  return state.field(fieldsState, false)?.expansion ?? null;
}

/** What must be part of the same transaction: mirrors, or the cursors of an undo. */
function complete(
  tr: Transaction,
  { expansion, history }: Fields
): TransactionSpec | readonly TransactionSpec[] {
  const { author, autoExit } = tr.startState.facet(host);
  const who = author(tr);
  if (who === 'undo' || who === 'redo') {
    if (!tr.docChanged) {
      // The host then puts back one cursor of its own, which may be off the field.
      return expansion && tr.selection ? { scrollIntoView: true } : tr;
    }
    const { moment } = recall(history, tr, who, expansion);
    return moment?.expansion
      ? [tr, { selection: moment.selection, sequential: true }]
      : tr;
  }
  if (
    who === 'other' ||
    !expansion ||
    !tr.docChanged ||
    setBy(tr) !== undefined
  ) {
    return tr;
  }
  const { changes, selection, ...outcome } = followTyping(
    expansion,
    tr,
    autoExit()
  );
  const more = {
    effects: setExpansion.of(outcome.expansion),
    sequential: true
  };
  return [tr, changes.empty ? more : { ...more, changes, selection }];
}

// The highest precedence makes this filter run last, on what the others made.
const filter = Prec.highest(
  EditorState.transactionFilter.of(tr => {
    const fields = tr.startState.field(fieldsState);
    if (!fields.expansion && fields.history.at < 0) {
      return tr;
    }
    try {
      return complete(tr, fields);
    } catch (error) {
      tr.startState.facet(host).failed(error);
      return [tr, { effects: setExpansion.of(null) }];
    }
  })
);

/** Keeps fields and their mirrors. It needs no view. */
export function fieldController(application: Host): Extension {
  return [host.of(application), fieldsState, filter];
}
