// Writes to the shared model of a notebook, and reads its changes.
import type { IAttachments } from '@jupyterlab/nbformat';
import type { SharedCell, YCellType, YNotebook } from '@jupyter/ydoc';
import type { PartialJSONObject } from '@lumino/coreutils';
import type { YEvent, Text as YText } from 'yjs';
import type { Replacement } from '../../fields/replacement';
import type { SheetStep } from '../../fields/sheet';
import type { CellHead } from '../../template/markers';

/** Writes a live snippet's edits as steps that can be undone. */
export interface FieldWriter {
  /** @param joinsStep - Whether the edits are undone together with the user's last one. */
  write(
    cells: readonly YCellType[],
    edits: SheetStep['edits'],
    joinsStep: boolean
  ): void;
  endStep(): void;
}

/** The transaction that inserts a snippet has this key in its `meta`. */
export const INSERTION = Symbol('insertion');

/** Where the cells of a snippet go. */
export interface Placement {
  /** The index of the first new cell, counted before the origin is changed. */
  readonly index: number;
  /** The cell that the snippet was asked for in. */
  readonly origin: YCellType;
  /** The edits to the origin's text, in order. */
  readonly edits: readonly Replacement[];
  /** The edits to other cells, which mirror the field that the snippet goes into. */
  readonly mirrors?: ReadonlyMap<YCellType, readonly Replacement[]>;
  /**
   * Whether the snippet's first cell goes into the origin. With `lead`, the origin
   * keeps its type and its other text. With `cell`, it takes that cell's type and
   * metadata.
   */
  readonly holds: 'lead' | 'cell' | null;
}

/** The edits are in order, with the offsets of the text before them all. */
export function editText(text: YText, edits: readonly Replacement[]): void {
  for (const { from, to, insert } of [...edits].reverse()) {
    text.delete(from, to - from);
    text.insert(from, insert);
  }
}

export function editsIn({ delta }: YEvent<YText>): Replacement[] {
  let at = 0;
  return delta.map(({ insert, delete: count = 0, retain = 0 }) => ({
    from: (at += retain),
    to: (at += count),
    insert: typeof insert === 'string' ? insert : ''
  }));
}

function withTagsOf(origin: YCellType, { metadata }: CellHead) {
  const tags = [origin.getMetadata('tags'), metadata.tags].flatMap(each =>
    Array.isArray(each) ? (each as string[]) : []
  );
  return {
    ...metadata,
    ...(tags.length > 0 && { tags: [...new Set(tags)] })
  } as PartialJSONObject;
}

function withAttachmentsOf(origin: YCellType, { attachments }: CellHead) {
  const own = origin.cell_type === 'code' ? undefined : origin.getAttachments();
  return (attachments ? { ...own, ...attachments } : own) as
    IAttachments | undefined;
}

/**
 * Removes `trusted`, because a snippet must not decide whether a cell's outputs are
 * trusted.
 */
function withoutTrust(metadata: object): PartialJSONObject {
  const rest: PartialJSONObject = { ...metadata };
  delete rest.trusted;
  return rest;
}

function newCell(
  { type, text, attachments }: CellHead & { readonly text: string },
  metadata: object
): SharedCell.Cell {
  const rest = withoutTrust(metadata);
  return {
    cell_type: type,
    source: text,
    ...(attachments && { attachments: attachments as IAttachments }),
    // A code cell with no output is trusted, as one that the user adds is.
    metadata: type === 'code' ? { ...rest, trusted: true } : rest
  };
}

/** Writes all the cells of a snippet in one transaction, and gives them. */
export function writeSnippet(
  notebook: YNotebook,
  cells: readonly (CellHead & { readonly text: string })[],
  { index, origin, edits, mirrors, holds }: Placement
): YCellType[] {
  const [first] = cells;
  const later = cells
    .slice(holds ? 1 : 0)
    .map(cell => newCell(cell, cell.metadata));
  let written: YCellType[] = [];
  notebook.ydoc.transact(({ meta }) => {
    meta.set(INSERTION, true);
    mirrors?.forEach((each, cell) => editText(cell.ysource, each));
    if (holds === 'cell' && first.type !== origin.cell_type) {
      // A cell cannot change its type, so we replace it, as the host does.
      const { id, metadata } = origin.toJSON();
      const retyped = {
        ...newCell(
          { ...first, attachments: withAttachmentsOf(origin, first) },
          { ...metadata, ...withTagsOf(origin, first) }
        ),
        id
      } as SharedCell.Cell;
      // Yjs keeps deleted cells in its list, and an undo or a redo restores each at its
      // old position. We insert on both sides of the origin before we delete it, so
      // that the old and the new first cell both stay above any cell that is added
      // later.
      const below = notebook.insertCells(index, later);
      written = [
        notebook.insertCell(index - 1, retyped),
        ...below
      ] as YCellType[];
      notebook.deleteCell(index);
      return;
    }
    editText(origin.ysource, edits);
    if (holds === 'cell') {
      const metadata = withoutTrust(withTagsOf(origin, first));
      origin.setMetadata({ ...origin.getMetadata(), ...metadata });
      if (first.attachments && origin.cell_type !== 'code') {
        origin.setAttachments(withAttachmentsOf(origin, first));
      }
    }
    written = [
      ...(holds ? [origin] : []),
      ...(notebook.insertCells(index, later) as YCellType[])
    ];
  }, notebook);
  return written;
}
