import { StringExt } from '@lumino/algorithm';
import type * as lsp from 'vscode-languageserver-protocol';
import type { Insertion } from '../../editors/insertion';
import { preview } from '../../template/preview';
import type { Offer } from '../source';
import { calleeOf } from './brackets';
import { additionalEdits } from './edits';
import { isSnippet, LazyItem, templateOf } from './items';
import { offsetOf, type Spot, WORD_AT_END } from './spot';

type Range = NonNullable<Insertion['range']>;

/** An offer, and the item from which it was made. */
export interface Row {
  readonly item: lsp.CompletionItem;
  readonly lazy: LazyItem;
  /** The text from the offer's start to the cursor. */
  readonly typed: string;
  readonly offer: Offer;
}

const MOST_ROWS = 1000;
const RESOLVE_MS = 1000;
const AS_IS = 1;

/** The snippet items that match, when `more` has been typed since the spot. */
export function rowsOf(
  items: readonly lsp.CompletionItem[],
  spot: Spot,
  more: string
): Row[] {
  const rows = items.filter(isSnippet).flatMap(item => {
    const { from } = rangeOf(item, spot);
    const typed = spot.text.slice(from, spot.offset) + more;
    const key = String(item.filterText ?? item.label).toLowerCase();
    return StringExt.findIndices(key, typed.trim().toLowerCase())
      ? [{ item, from, typed, order: String(item.sortText ?? item.label) }]
      : [];
  });
  return rows
    .sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))
    .slice(0, MOST_ROWS)
    .map(({ item, from, typed }) => {
      const lazy = new LazyItem(item, spot.server);
      const label = item.label.trim();
      const offer: Offer = {
        label,
        from,
        stem: label.split(/[(<\s]/)[0],
        documentation: async () => documentationOf(await lazy.resolve()),
        insertion: ({ to }) => {
          const make = () => insertionOf(lazy.item, spot, to - spot.offset);
          return lazy.isResolved ? make() : briefly(lazy.resolve()).then(make);
        }
      };
      return { item, lazy, typed, offer };
    });
}

/** Waits a while, but not past the next key: that must find the snippet in. */
function briefly(promise: Promise<unknown>): Promise<unknown> {
  const waiting = new AbortController();
  return new Promise(done => {
    const options = { capture: true, signal: waiting.signal };
    window.addEventListener('keydown', done, options);
    window.addEventListener('pointerdown', done, options);
    setTimeout(done, RESOLVE_MS);
    void promise.then(done);
  }).finally(() => waiting.abort());
}

function documentationOf(item: lsp.CompletionItem): string {
  const { detail, documentation } = item;
  return [
    preview(templateOf(item)).text,
    detail,
    typeof documentation === 'string' ? documentation : documentation?.value
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** `growth` is how much has been typed at the spot since the server was asked. */
function insertionOf(
  item: lsp.CompletionItem,
  spot: Spot,
  growth: number
): Insertion {
  const { from, to } = rangeOf(item, spot);
  const template = templateOf(item);
  const { edits = [], alongside } = additionalEdits(
    spot,
    item.additionalTextEdits ?? []
  );
  return {
    template: (spot.text[to] === '(' && calleeOf(template)) || template,
    range: { from, to: to + growth },
    asIs: item.insertTextMode === AS_IS,
    edits: edits.flatMap(edit => {
      const moved = { from: edit.from + growth, to: edit.to + growth };
      return edit.to <= from
        ? [edit]
        : edit.from >= to
          ? [{ ...edit, ...moved }]
          : [];
    }),
    alongside
  };
}

function lineStart({ text, offset }: Spot): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

function wordStart(spot: Spot): number {
  const start = lineStart(spot);
  return start + spot.text.slice(start, spot.offset).search(WORD_AT_END);
}

/** What an item replaces in the spot's text. It always reaches the cursor. */
function rangeOf(item: lsp.CompletionItem, spot: Spot): Range {
  const { text, offset, virtual } = spot;
  const edit = item.textEdit;
  // As in VS Code, the rest of the word after the cursor stays.
  const range = edit && ('insert' in edit ? edit.insert : edit.range);
  if (range?.start && range.end) {
    const cursor = offsetOf(virtual, spot.position);
    const start = offsetOf(virtual, range.start);
    const end = Math.max(offsetOf(virtual, range.end), cursor);
    const from = offset - (cursor - start);
    const to = Math.min(offset + (end - cursor), text.length);
    const seen = virtual.sliceString(start, cursor + to - offset);
    // The texts differ where a magic was rewritten for the server.
    if (start <= cursor && from >= 0 && text.slice(from, to) === seen) {
      return { from, to };
    }
  }
  return { from: typedStart(item, spot), to: offset };
}

/** The word, or more where the item starts with more: `read.c` for `read.csv`. */
function typedStart(item: lsp.CompletionItem, spot: Spot): number {
  const word = wordStart(spot);
  const [first] = templateOf(item).nodes;
  const lead = first?.kind === 'text' ? first.value : '';
  const earliest = Math.max(lineStart(spot), spot.offset - lead.length);
  for (let from = earliest; from < word; from++) {
    const typed = spot.text.slice(from, spot.offset);
    const isInWord = /^\w\w$/.test(spot.text.slice(from - 1, from + 1));
    if (lead.startsWith(typed) && !isInWord) {
      return from;
    }
  }
  return word;
}
