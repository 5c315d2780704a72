// The editor extension that connects one cell to a snippet of several cells. It passes
// the cell's edits to the snippet, and holds the fields that the cell shows.
import {
  EditorState,
  type Extension,
  Prec,
  StateEffect,
  StateField,
  type Transaction,
  type TransactionSpec
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { YCellType } from '@jupyter/ydoc';
import { editsOf, mapSpans } from '../../fields/mapping';
import { type Part, partFacet, type Whole } from '../../fields/part';
import type { Sheet, SheetStep } from '../../fields/sheet';
import { flatten } from '../../fields/spans';
import { installEffects } from '../extension-slot';

/**
 * The change that a transaction in one cell would make to the whole snippet. It is
 * applied only if the transaction is dispatched.
 */
export interface Proposal extends SheetStep {
  readonly cell: number;
  /** The sheet before the change. */
  readonly base: Sheet;
}

export interface LinkedSnippet extends Whole {
  readonly cells: readonly YCellType[];
  begin(cells: readonly YCellType[], first: Sheet, edits: boolean): void;
  handOver(): void;
  /**
   * Returns what to add to a cell's transaction, or `null` if it does not affect the
   * snippet.
   */
  consider(cell: number, tr: Transaction): TransactionSpec | null;
  commit(proposal: Proposal, state: EditorState): void;
  /**
   * Returns the cell's new part while the snippet itself writes to the cell, and
   * otherwise `null`.
   */
  rewritten(cell: number): CellPart | null;
}

export interface CellPart extends Part {
  readonly whole: LinkedSnippet;
  readonly cell: number;
  readonly sheet: Sheet;
}

interface CellLink {
  readonly part: CellPart | null;
  /**
   * The proposal of the transaction that made this state, and the snippet that it is
   * for.
   */
  readonly proposed?: {
    readonly to: LinkedSnippet;
    readonly proposal: Proposal;
  };
}

export const setLink = StateEffect.define<CellLink>();

function linkIn({ effects }: Transaction): CellLink | undefined {
  return effects.filter(effect => effect.is(setLink)).at(-1)?.value;
}

/**
 * Maps a part through a change, so that its marks stay in place until the snippet sends
 * a new part.
 */
function mapped(part: CellPart, tr: Transaction): CellPart {
  const { spans } = mapSpans(part.expansion.spans, editsOf(tr.changes));
  return { ...part, expansion: { ...part.expansion, spans } };
}

const linkField = StateField.define<CellLink>({
  create: () => ({ part: null }),
  update(link, tr) {
    const { part } = link;
    return (
      linkIn(tr) ??
      (part && tr.docChanged
        ? { part: part.whole.rewritten(part.cell) ?? mapped(part, tr) }
        : link)
    );
  },
  provide: field => partFacet.from(field, link => link.part)
});

export function linkOf(state: EditorState): CellLink | undefined {
  return state.field(linkField, false);
}

/** Hands the proposal of a dispatched transaction to its snippet. */
export function commitProposal(tr: Transaction): void {
  const proposed = linkIn(tr)?.proposed;
  proposed?.to.commit(proposed.proposal, tr.state);
}

const bridge: Extension = [
  linkField,
  // The highest precedence makes this filter run after those that change an edit.
  Prec.highest(
    EditorState.transactionFilter.of(tr => {
      const { part } = tr.startState.field(linkField);
      const more = part && !linkIn(tr) && part.whole.consider(part.cell, tr);
      return more ? [tr, { ...more, sequential: true }] : tr;
    })
  ),
  // The other cells are rewritten before any other listener can make an edit.
  Prec.highest(
    EditorView.updateListener.of(({ transactions }) =>
      transactions.forEach(commitProposal)
    )
  )
];

/**
 * The effects that set an editor's part. The first time, they also install this
 * extension.
 */
export function partEffects(
  state: EditorState,
  part: CellPart | null
): StateEffect<unknown>[] {
  const effect = setLink.of({ part });
  return linkOf(state)
    ? [effect]
    : [...installEffects(state), StateEffect.appendConfig.of(bridge), effect];
}

/** Whether two parts look and behave the same, so that the editor needs no update. */
export function isAlike(a: CellPart | null, b: CellPart | null): boolean {
  if (!a || !b || a.whole !== b.whole || a.isCurrent !== b.isCurrent) {
    return a === b;
  }
  if (a.isCurrent || a.sheet === b.sheet) {
    return a.sheet === b.sheet;
  }
  const outline = ({ expansion }: CellPart) =>
    flatten(expansion.spans)
      .map(({ id, from, to }) => [id, from, to])
      .join();
  return a.expansion.active === b.expansion.active && outline(a) === outline(b);
}
