// Drops the outputs of a notebook that came through the contents API, as the
// server extension does for those that it reads.
import { trans } from '../../base/translation';
import { isObject } from '../entries';
import { MAX_FILE, type SourceFile } from './source';

export const MAX_NOTEBOOK = 200 * 1024 * 1024;

/** A file that is not plain JSON stays whole, for the notebook reader to explain. */
export function withoutOutputs(file: SourceFile): SourceFile {
  let notebook: unknown;
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(file.bytes);
    notebook = JSON.parse(text);
  } catch {
    return file;
  }
  if (!isObject(notebook)) {
    return file;
  }
  const { cells, metadata, nbformat } = notebook;
  const slim = {
    cells: Array.isArray(cells)
      ? cells.map((cell: unknown) =>
          isObject(cell) ? { ...cell, outputs: [] } : cell
        )
      : cells,
    metadata: isObject(metadata) ? { ...metadata, widgets: {} } : {},
    nbformat
  };
  const bytes = new TextEncoder().encode(JSON.stringify(slim));
  return bytes.length > MAX_FILE
    ? {
        ...file,
        bytes: new Uint8Array(),
        fault: trans.__(
          'The notebook is over the limit of 20 MB without outputs.'
        )
      }
    : { ...file, bytes };
}
