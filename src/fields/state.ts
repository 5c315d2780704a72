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
import { partOf } from './part';
import type { Expansion } from './spans';
import { followTyping } from './typing';

/** Who made a transaction: the user in this editor, the undo history, or someone else. */
export type Author = 'user' | 'undo' | 'redo' | 'other';

/** What the fields need from the application around the editor. */
export interface FieldPolicy {
  author(tr: Transaction): Author;
  autoExit(): boolean;
  /** Called when a fault or a limit ends the expansion. The user's edit is kept. */
  failed(error: unknown): void;
}

const policyFacet = Facet.define<FieldPolicy, FieldPolicy>({
  combine: policies => policies[0]
});

export const setExpansion = StateEffect.define<Expansion | null>({
  // This runs when another extension's filter adds changes to our transaction.
  map(expansion, changes) {
    const mapped = expansion && mapSpans(expansion.spans, editsOf(changes));
    return mapped && !mapped.lost
      ? { ...expansion, spans: mapped.spans }
      : null;
  }
});

interface ControllerState {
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

function advance(fields: ControllerState, tr: Transaction): ControllerState {
  const before = fields.expansion;
  let { history } = fields;
  let expansion = setBy(tr);
  const changed = tr.docChanged && (!!before || !!expansion || history.at >= 0);
  const author = changed ? tr.startState.facet(policyFacet).author(tr) : null;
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

export const fieldsState = StateField.define<ControllerState>({
  create: () => ({ expansion: null, history: emptyHistory }),
  update(fields, tr) {
    try {
      return advance(fields, tr);
    } catch (error) {
      tr.startState.facet(policyFacet).failed(error);
      return { expansion: null, history: emptyHistory };
    }
  }
});

/** The snippets that lie wholly in this editor. */
export function ownExpansion(state: EditorState): Expansion | null {
  return state.field(fieldsState, false)?.expansion ?? null;
}

/** What is live in this editor: its own snippets, or its part of one that spans cells. */
export function expansionOf(state: EditorState): Expansion | null {
  const part = partOf(state);
  return ownExpansion(state) ?? (part?.isCurrent ? part.expansion : null);
}

/** Adds mirror rewrites to an edit, or the remembered cursors to an undo or redo. */
function complete(
  tr: Transaction,
  { expansion, history }: ControllerState
): TransactionSpec | readonly TransactionSpec[] {
  const { author, autoExit } = tr.startState.facet(policyFacet);
  const who = author(tr);
  if (who === 'undo' || who === 'redo') {
    if (!tr.docChanged) {
      // After an undo, the host restores a single cursor in a separate
      // transaction. That cursor may be outside the field, so it is ignored.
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

// The highest precedence makes this filter run last, so it sees other filters'
// changes.
const filter = Prec.highest(
  EditorState.transactionFilter.of(tr => {
    const fields = tr.startState.field(fieldsState);
    if (!fields.expansion && fields.history.at < 0) {
      return tr;
    }
    try {
      return complete(tr, fields);
    } catch (error) {
      tr.startState.facet(policyFacet).failed(error);
      return [tr, { effects: setExpansion.of(null) }];
    }
  })
);

/** The extension that tracks fields and updates their mirrors. It needs no view. */
export function fieldController(policy: FieldPolicy): Extension {
  return [policyFacet.of(policy), fieldsState, filter];
}
