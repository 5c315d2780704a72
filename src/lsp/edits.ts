import type { IYText } from '@jupyter/ydoc';
import type { Document, IVirtualPosition } from '@jupyterlab/lsp';
import type * as lsp from 'vscode-languageserver-protocol';
import type { Replacement } from '../fields/replacement';
import { trans } from '../base/translation';
import { offsetOf } from './positions';
import type { CursorSnapshot } from './cursor-snapshot';

type CodeBlock = Document.ICodeBlockOptions;

/** A change to the cell at an index. A text file counts as one cell. */
interface CellChange extends Replacement {
  readonly cell: number;
}

/**
 * An item's `additionalTextEdits`, in offsets of the snapshot's text. `changeOthers` makes
 * those in other cells, or passes `onDropped` the reason why none can be made.
 */
export function additionalEdits(
  snapshot: CursorSnapshot,
  edits: readonly lsp.TextEdit[],
  onDropped: (reason: string) => void
): { edits: Replacement[]; changeOthers: () => void } {
  const { own, changes } = cellChanges(snapshot, edits);
  if (changes.length < edits.length) {
    return { edits: [], changeOthers: () => onDropped(noPlace()) };
  }
  return {
    edits: changes
      .filter(({ cell }) => cell === own)
      .map(({ from, to, insert }) => ({ from, to, insert })),
    changeOthers: () =>
      changeCells(
        snapshot,
        changes.filter(({ cell }) => cell !== own)
      )
  };
}

function noPlace(): string {
  return trans.__('An edit has no place in a cell that can be edited.');
}

/**
 * Makes the edits now, or throws if they cannot be made. They go through the shared
 * text, so the fields of a live snippet move and do not take them for typing.
 */
export function applyEdits(
  snapshot: CursorSnapshot,
  edits: readonly lsp.TextEdit[]
): void {
  const { changes } = cellChanges(snapshot, edits);
  if (changes.length < edits.length) {
    throw new Error(noPlace());
  }
  changeCells(snapshot, changes);
}

/**
 * Finds the cell of each edit. Edits may depend on each other, so this gives no changes
 * at all unless each has its place in an editable cell.
 */
function cellChanges(snapshot: CursorSnapshot, edits: readonly lsp.TextEdit[]) {
  const blocks =
    !edits.length || snapshot.document.isDisposed
      ? []
      : snapshot.adapter.editors;
  const own = blocks.findIndex(
    block => block.ceEditor.getEditor() === snapshot.place.editor
  );
  if (own < 0) {
    return { own, changes: [] };
  }
  blocks[own] = { ...blocks[own], value: snapshot.text };
  const changes = edits.map(edit => changeOf(edit, snapshot, blocks, own));
  const cells = snapshot.place.cell?.notebook.cells;
  return changes.every(change => change !== null) &&
    changes.every(
      ({ cell }) => cells?.get(cell).getMetadata('editable') !== false
    )
    ? { own, changes }
    : { own, changes: [] };
}

// Each cell has an undo history of its own. To let one undo take back the snippet and
// these changes, they are made in a transaction of the cursor's cell, and the other
// cells are added to the scope of its undo manager.
function changeCells(
  { place }: CursorSnapshot,
  changes: readonly CellChange[]
) {
  if (!changes.length) {
    return;
  }
  const author = place.editor.model.sharedModel as IYText;
  const modelOf = (cell: number): unknown =>
    place.cell?.notebook.cells.get(cell).sharedModel ?? author;
  author.transact(() => {
    const lastFirst = [...changes].sort((a, b) => a.from - b.from).reverse();
    for (const { cell, from, to, insert } of lastFirst) {
      const model = modelOf(cell) as IYText;
      author.undoManager?.addToScope(model.ysource);
      model.updateSource(from, to, insert);
    }
  });
}

function changeOf(
  { range, newText }: lsp.TextEdit,
  snapshot: CursorSnapshot,
  blocks: readonly CodeBlock[],
  own: number
): CellChange | null {
  const start = pointOf(range.start, snapshot, blocks);
  const end = pointOf(range.end, snapshot, blocks);
  if (!start || start.cell !== end?.cell || start.offset > end.offset) {
    return null;
  }
  let { cell, offset: from } = start;
  let to = end.offset;
  const seen = snapshot.virtual.sliceString(
    offsetOf(snapshot.virtual, range.start),
    offsetOf(snapshot.virtual, range.end)
  );
  if (`${blocks[cell].value}\n`.slice(from, to) !== seen) {
    return null;
  }
  if (!snapshot.document.parent && snapshot.place.cell && from === to) {
    // The server's first lines may stand for a Markdown cell or a cell magic.
    const isCode = ({ type, value }: CodeBlock, index: number) =>
      index >= start.cell &&
      type === 'code' &&
      (index === own || !value.startsWith('%%'));
    cell = blocks.findIndex(isCode);
    if (cell < 0) {
      return null;
    }
    const magic = /^%%.*\n/.exec(blocks[cell].value)?.[0] ?? '';
    from = to = Math.max(cell === start.cell ? from : 0, magic.length);
  }
  // For the server a line break follows each cell.
  const { length } = blocks[cell].value;
  const text = (from > length ? '\n' : '') + newText.replace(/\r\n?/g, '\n');
  return {
    cell,
    from: Math.min(from, length),
    to: Math.min(to, length),
    insert: to > length ? text.replace(/\n$/, '') : text
  };
}

/**
 * Finds the cell and offset of a server's position. The server sees blank lines between
 * cells; a position in those gets the offset one past the cell's end.
 */
function pointOf(
  position: lsp.Position,
  { document, virtual }: CursorSnapshot,
  blocks: readonly CodeBlock[]
) {
  const offset = offsetOf(virtual, position);
  const line = virtual.lineAt(offset);
  const at = { line: line.number - 1, ch: offset - line.from };
  const editor = document.getEditorAtVirtualLine(at as IVirtualPosition);
  const cell = blocks.findIndex(block => block.ceEditor === editor);
  if (cell < 0) {
    return null;
  }
  const { value } = blocks[cell];
  const inCell = document.transformVirtualToEditor(at as IVirtualPosition);
  if (!inCell) {
    return { cell, offset: value.length + 1 };
  }
  const above = value.split('\n', inCell.line);
  const inText = above.reduce((sum, each) => sum + each.length + 1, inCell.ch);
  // The server sees a rewritten text for a magic, so a position in one has no place.
  return value.slice(0, inText).endsWith(line.text.slice(0, at.ch))
    ? { cell, offset: inText }
    : null;
}
