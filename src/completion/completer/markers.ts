import {
  EditorState,
  type Extension,
  Prec,
  StateEffect,
  Transaction
} from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { ySyncAnnotation } from '@jupyterlab/codemirror';
import type { ICompletionProviderManager } from '@jupyterlab/completer';
import type { Editors } from '../../editors/editors';
import type { ListSituation } from '../../offers/highlight';
import { accept } from '../accept';
import { closeCompleter, isCompleterOpen } from './list';
import type { Offer } from '../source';

// JupyterLab's completer can only insert a row's text, and merges rows whose
// texts are equal. So each row's text holds a private-use character of its own,
// and the transaction that would insert it is replaced by the expansion.
// Markers are one UTF-16 unit long. Longer ones would share their first unit, and
// Tab would insert that as the common start.
const FIRST = 0xe000;
const COUNT = 6400;
const MARKERS = /[\ue000-\uf8ff]/g;

/** What our provider knew when it gave its rows to the completer. */
export type ListFacts = Pick<
  ListSituation,
  | 'reason'
  | 'keywords'
  | 'knownNames'
  | 'isKernelSilent'
  | 'definedAbove'
  | 'isInColumnName'
>;

interface MarkedOffer {
  readonly view: EditorView;
  readonly offer: Offer;
  /** Only the rows of our own provider have this. */
  readonly listing?: ListFacts;
  from: number;
}

// A list may still show an older reply, so markers are reused as late as can be.
const rows = new Map<string, MarkedOffer>();
let next = 0;

const accepted = StateEffect.define<MarkedOffer>();

/**
 * Gives each offer a marker, in ascending order. A row of any provider whose
 * text holds that marker inserts the offer instead.
 */
export function markOffers(
  view: EditorView,
  offers: readonly Offer[],
  listing?: ListFacts
): string[] {
  if (next + offers.length > COUNT) {
    next = 0;
  }
  return offers.map(offer => {
    const marker = String.fromCharCode(FIRST + (next++ % COUNT));
    rows.set(marker, { view, offer, listing, from: offer.from });
    return marker;
  });
}

/** The offer whose marker is in a row's text, and where its range starts by now. */
export function markedOffer(
  view: EditorView,
  text: string
): MarkedOffer | undefined {
  return rowsIn(text).find(row => row.view === view);
}

function rowsIn(text: string): MarkedOffer[] {
  return (text.match(MARKERS) ?? []).flatMap(marker => rows.get(marker) ?? []);
}

function acceptedRow(transaction: Transaction): MarkedOffer | undefined {
  let found: MarkedOffer | undefined;
  // If we dropped a change that the shared text has already, the editor would differ from it.
  const isShared = transaction.annotation(ySyncAnnotation);
  if (
    rows.size &&
    !isShared &&
    !transaction.annotation(Transaction.userEvent)
  ) {
    const { head } = transaction.startState.selection.main;
    transaction.changes.iterChanges((from, _to, _fromB, _toB, text) => {
      found ??= rowsIn(text.toString()).find(
        ({ view }) =>
          view.state === transaction.startState &&
          from <= head &&
          isCompleterOpen(view)
      );
    });
  }
  return found;
}

/** Turns the completer's insertion of a marker into that row's expansion. */
export function expandMarkers(
  editors: Editors,
  manager: ICompletionProviderManager
): Extension {
  return [
    // Filters run from the lowest precedence up, and no other may see a marker.
    Prec.lowest(
      EditorState.transactionFilter.of(transaction => {
        const row = acceptedRow(transaction);
        return row ? { effects: accepted.of(row) } : transaction;
      })
    ),
    EditorView.updateListener.of(({ view, transactions }) => {
      for (const effect of transactions.flatMap(each => each.effects)) {
        if (effect.is(accepted)) {
          const { offer, from } = effect.value;
          // The snippet's own text may hold private-use characters.
          forget(view);
          closeCompleter(manager, view);
          void accept(editors, view, offer, from);
        }
      }
    }),
    ViewPlugin.define(view => ({
      update({ docChanged, changes }) {
        for (const row of docChanged ? rows.values() : []) {
          if (row.view === view) {
            row.from = changes.mapPos(row.from);
          }
        }
      },
      destroy: () => forget(view)
    }))
  ];
}

function forget(view: EditorView): void {
  for (const [marker, row] of rows) {
    if (row.view === view) {
      rows.delete(marker);
    }
  }
}
