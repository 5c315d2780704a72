// The extension that ties a cell's editor to the snippet that the cell is part of.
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
import { equipping } from '../equipment';

/** What a transaction of one cell's editor does to the snippet. It counts once it is dispatched. */
export interface Proposal extends SheetStep {
  readonly cell: number;
  /** The sheet that the step starts from. */
  readonly base: Sheet;
}

export interface Bridged extends Whole {
  readonly cells: readonly YCellType[];
  begin(cells: readonly YCellType[], first: Sheet, edits: boolean): void;
  handOver(): void;
  /** Gives what to add to an editor's transaction, if it matters to the snippet. */
  consider(cell: number, tr: Transaction): TransactionSpec | null;
  commit(proposal: Proposal, state: EditorState): void;
  /** The cell's new part, if it is the snippet that is changing the cell's text. */
  rewritten(cell: number): CellPart | null;
}

export interface CellPart extends Part {
  readonly whole: Bridged;
  readonly cell: number;
  readonly sheet: Sheet;
}

interface Tie {
  readonly part: CellPart | null;
  /** What the transaction that made this state has proposed, and to whom. */
  readonly offer?: { readonly to: Bridged; readonly proposal: Proposal };
}

export const setTie = StateEffect.define<Tie>();

function tieIn({ effects }: Transaction): Tie | undefined {
  return effects.filter(effect => effect.is(setTie)).at(-1)?.value;
}

/** Keeps the marks on their text until the snippet has heard of a change. */
function mapped(part: CellPart, tr: Transaction): CellPart {
  const { spans } = mapSpans(part.expansion.spans, editsOf(tr.changes));
  return { ...part, expansion: { ...part.expansion, spans } };
}

const tieField = StateField.define<Tie>({
  create: () => ({ part: null }),
  update(tie, tr) {
    const { part } = tie;
    return (
      tieIn(tr) ??
      (part && tr.docChanged
        ? { part: part.whole.rewritten(part.cell) ?? mapped(part, tr) }
        : tie)
    );
  },
  provide: field => partFacet.from(field, tie => tie.part)
});

export function tieOf(state: EditorState): Tie | undefined {
  return state.field(tieField, false);
}

/** Hands the proposal of a dispatched transaction to its snippet. */
export function commitProposal(tr: Transaction): void {
  const offer = tieIn(tr)?.offer;
  offer?.to.commit(offer.proposal, tr.state);
}

const bridge: Extension = [
  tieField,
  // The highest precedence makes this filter run after those that change an edit.
  Prec.highest(
    EditorState.transactionFilter.of(tr => {
      const { part } = tr.startState.field(tieField);
      const more = part && !tieIn(tr) && part.whole.consider(part.cell, tr);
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

/** The effects that give an editor its part. An editor gets the extension with its first part. */
export function giving(
  state: EditorState,
  part: CellPart | null
): StateEffect<unknown>[] {
  const effect = setTie.of({ part });
  return tieOf(state)
    ? [effect]
    : [...equipping(state), StateEffect.appendConfig.of(bridge), effect];
}

/** Whether an editor that has one part would gain nothing by the other. */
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
