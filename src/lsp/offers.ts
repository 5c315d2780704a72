import { StringExt } from '@lumino/algorithm';
import type * as lsp from 'vscode-languageserver-protocol';
import { briefly } from '../base/briefly';
import type { Insertion } from '../editors/insertion';
import { messageOf, reportRefusal } from '../base/failures';
import { preview } from '../template/preview';
import type { Range } from '../template/range';
import type { Offer } from '../completion/source';
import { trans } from '../base/translation';
import { calleeOf } from './brackets';
import { additionalEdits } from './edits';
import { isSnippet, LazyItem, templateOf } from './items';
import { applyLate } from './late-edits';
import { rangeFromServer } from './positions';
import { keyOf, rangeOf, wordStart } from './range';
import type { CursorSnapshot } from './cursor-snapshot';

/** An offer, and the item from which it was made. */
export interface ServerOffer {
  readonly item: lsp.CompletionItem;
  readonly lazy: LazyItem;
  /** The text from the offer's start to the cursor. */
  readonly typed: string;
  /**
   * Whether the item matches what was typed. Another completion provider may list it
   * even if it does not.
   */
  readonly isMatch: boolean;
  readonly offer: Offer;
}

const MOST_ROWS = 1000;
const RESOLVE_MS = 1000;
const AS_IS = 1;

/**
 * Makes an offer of each snippet item, with those that fit the typed text first. `more`
 * is what the user has typed since the server was asked.
 */
export function rowsOf(
  items: readonly lsp.CompletionItem[],
  snapshot: CursorSnapshot,
  more: string
): ServerOffer[] {
  const word = snapshot.text.slice(wordStart(snapshot), snapshot.offset) + more;
  const rows = items.filter(isSnippet).map(item => {
    const { from } = rangeOf(item, snapshot);
    const typed = snapshot.text.slice(from, snapshot.offset) + more;
    // A range may cover more than the name: clangd turns the dot of `a.b` into `->`.
    const sought = typed.length > word.length ? word : typed;
    const isMatch = !!StringExt.findIndices(
      keyOf(item).toLowerCase(),
      sought.trim().toLowerCase()
    );
    const order = String(item.sortText ?? item.label);
    return { item, from, typed, isMatch, order };
  });
  return rows
    .sort(
      (a, b) =>
        Number(b.isMatch) - Number(a.isMatch) ||
        Number(a.order > b.order) - Number(a.order < b.order)
    )
    .slice(0, MOST_ROWS)
    .map(({ item, from, typed, isMatch }) => {
      const lazy = new LazyItem(item, snapshot.server);
      const label = item.label.trim();
      const offer: Offer = {
        label,
        from,
        stem: label.split(/[(<\s]/)[0],
        isOfMany: rows.length > MOST_ROWS,
        async preview() {
          const resolved = await lazy.resolve();
          return {
            template: templateOf(resolved),
            description: descriptionOf(resolved)
          };
        },
        documentation: async () => documentationOf(await lazy.resolve()),
        insertion: ({ to }) => {
          const make = () => insertionOf(lazy, snapshot, to - snapshot.offset);
          return lazy.isResolved
            ? make()
            : briefly(RESOLVE_MS, lazy.resolve()).then(make);
        }
      };
      return { item, lazy, typed, isMatch, offer };
    });
}

function documentationOf(item: lsp.CompletionItem): string {
  return [preview(templateOf(item)).text, descriptionOf(item)]
    .filter(Boolean)
    .join('\n\n');
}

function descriptionOf({ detail, documentation }: lsp.CompletionItem): string {
  return [
    detail,
    typeof documentation === 'string' ? documentation : documentation?.value
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** `growth` is how much has been typed at the snapshot since the server was asked. */
function insertionOf(
  lazy: LazyItem,
  snapshot: CursorSnapshot,
  growth: number
): Insertion {
  const { item, isResolved } = lazy;
  const { from, to } = rangeOf(item, snapshot);
  const template = templateOf(item);
  const given = editsOf(item, snapshot);
  // The user is told each time, since each time the code may lack an import.
  const onDropped = (reason: string) =>
    reportRefusal(
      trans.__(
        'The import or other edit that goes with %1 was not made. %2',
        item.label.trim(),
        reason
      )
    );
  const { edits, changeOthers } = additionalEdits(snapshot, given, onDropped);
  return {
    template: (snapshot.text[to] === '(' && calleeOf(template)) || template,
    target: {
      kind: 'cursors',
      range: { from, to: to + growth },
      asIs: item.insertTextMode === AS_IS,
      edits: edits.flatMap(edit => {
        const moved = { from: edit.from + growth, to: edit.to + growth };
        return edit.to <= from
          ? [edit]
          : edit.from >= to
            ? [{ ...edit, ...moved }]
            : [];
      })
    },
    onInsert() {
      changeOthers();
      if (!isResolved && !given.length) {
        followUp(lazy, snapshot, { from, to }).catch(error =>
          onDropped(messageOf(error))
        );
      }
    }
  };
}

function editsOf(
  item: lsp.CompletionItem,
  snapshot: CursorSnapshot
): lsp.TextEdit[] {
  return (item.additionalTextEdits ?? []).map(edit => ({
    ...edit,
    range: rangeFromServer(snapshot, edit.range)
  }));
}

/** Adds the import of a snippet that was inserted before its item was resolved. */
async function followUp(
  lazy: LazyItem,
  snapshot: CursorSnapshot,
  replaced: Range
) {
  const { view } = snapshot.place;
  const before = view.state.doc;
  const edits = editsOf(await lazy.resolve(), snapshot);
  // A snippet that has been undone needs no import.
  if (edits.length && !view.state.doc.eq(before)) {
    await applyLate(snapshot, replaced, edits);
  }
}
