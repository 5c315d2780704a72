import type * as lsp from 'vscode-languageserver-protocol';
import type { Range } from '../template/range';
import { templateOf } from './items';
import { itemRangeFromServer, offsetOf } from './positions';
import { WORD_AT_END } from './locate';
import type { CursorSnapshot } from './cursor-snapshot';

const WORD_AT_START = /^[\p{L}\p{M}\p{N}_]+/u;

function lineStart({ text, offset }: CursorSnapshot): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

export function wordStart(snapshot: CursorSnapshot): number {
  const start = lineStart(snapshot);
  return (
    start + snapshot.text.slice(start, snapshot.offset).search(WORD_AT_END)
  );
}

/** The text that typing is matched against. */
export function keyOf(item: lsp.CompletionItem): string {
  return String(item.filterText ?? item.label);
}

/** What an item replaces in the snapshot's text. It always reaches the cursor. */
export function rangeOf(
  item: lsp.CompletionItem,
  snapshot: CursorSnapshot
): Range {
  const { text, offset, virtual } = snapshot;
  const edit = item.textEdit;
  // As in VS Code, the rest of the word after the cursor stays.
  const given = edit && ('insert' in edit ? edit.insert : edit.range);
  if (given?.start && given.end) {
    const range = itemRangeFromServer(snapshot, given);
    const cursor = offsetOf(virtual, snapshot.position);
    const start = offsetOf(virtual, range.start);
    const end = offsetOf(virtual, range.end);
    const from = offset - (cursor - start);
    const to = Math.min(offset + Math.max(end - cursor, 0), text.length);
    const seen = virtual.sliceString(start, cursor + to - offset);
    // A range that ends before the cursor is extended to it, but only across
    // the word being typed.
    const reaches = offset - (cursor - end) >= wordStart(snapshot);
    // The editor's text differs from the server's where a magic was rewritten
    // for the server.
    const isSame = from >= 0 && text.slice(from, to) === seen;
    if (start <= cursor && reaches && isSame) {
      return { from, to };
    }
  }
  return { from: typedStart(item, snapshot), to: offset };
}

/**
 * Finds where the text starts that an item without a range replaces. That is the start
 * of the word, or earlier if the item's text or name begins with what stands there:
 * `read.c` for `read.csv`, and `if-els` for a snippet called `if-else`.
 */
function typedStart(
  item: lsp.CompletionItem,
  snapshot: CursorSnapshot
): number {
  const word = wordStart(snapshot);
  const [first] = templateOf(item).nodes;
  const lead = first?.kind === 'text' ? first.value : '';
  const key = keyOf(item);
  const line = lineStart(snapshot);
  const earliest = Math.max(line, word - Math.max(lead.length, key.length));
  for (let from = earliest; from < word; from++) {
    const front = snapshot.text.slice(from, word);
    const rest = WORD_AT_START.exec(key.slice(front.length))?.[0];
    // An item called `os.path` that inserts `path` needs the `os.` to stay.
    const isInName = key.startsWith(front) && !(rest && lead.startsWith(rest));
    if (
      (isInName ||
        lead.startsWith(snapshot.text.slice(from, snapshot.offset))) &&
      !(isInName && !front.trim()) &&
      !isInWord(snapshot.text.slice(line, from), front)
    ) {
      return from;
    }
  }
  return word;
}

function isInWord(before: string, after: string): boolean {
  return !!WORD_AT_END.exec(before)?.[0] && WORD_AT_START.test(after);
}
