import { Text } from '@codemirror/state';
import type {
  IEditorPosition,
  VirtualDocument,
  WidgetLSPAdapter
} from '@jupyterlab/lsp';
import type { Place } from '../editors/place';
import { languageId } from '../languages/names';
import { offsetOf } from './positions';
import type { Servers } from './servers';
import type { CursorSnapshot } from './cursor-snapshot';

export const WORD_AT_END = /(?<![\p{L}\p{M}\p{N}_])[\p{L}\p{M}\p{N}_]*$/u;

/**
 * Finds the cursor in its server's document. It gives `null` if no server that
 * completes has the text at the cursor.
 */
export async function locate(
  place: Place,
  adapters: readonly WidgetLSPAdapter[],
  servers: Servers
): Promise<CursorSnapshot | null> {
  const adapter = adapters.find(each => each.widget === place.widget);
  const root = adapter?.virtualDocument;
  // Until the adapter is connected, even a server that is ready lacks the text.
  if (
    !root ||
    !adapter.isConnected ||
    ![root, ...root.foreignDocuments.values()].some(isServed)
  ) {
    return null;
  }
  // This also sends the server any change that it has not yet been told of.
  await adapter.updateDocuments();
  const { doc, selection } = place.view.state;
  const offset = selection.main.head;
  const line = doc.lineAt(offset);
  const block = adapter.editors.find(
    each => each.ceEditor.getEditor() === place.editor
  );
  const inRoot =
    block &&
    root.transformFromEditorToRoot(block.ceEditor, {
      line: line.number - 1,
      ch: offset - line.from
    } as IEditorPosition);
  if (!inRoot) {
    return null;
  }
  const document = root.documentAtSourcePosition(inRoot);
  const server = servers.of(document.uri);
  if (!server || !isServed(document) || isOtherLanguageCell(place, document)) {
    return null;
  }
  const position = root.virtualPositionAtDocument(inRoot);
  return {
    place,
    text: doc.toString(),
    offset,
    server,
    adapter,
    document,
    virtual: Text.of(document.value.split('\n')),
    position: { line: position.line, character: position.ch }
  };

  function isServed({ uri }: VirtualDocument) {
    const connection = servers.of(uri)?.connection;
    return connection?.isReady && connection.provides('completionProvider');
  }
}

// Whether the cursor is in a cell, such as `%%bash`, whose language is not its
// server's. Without jupyterlab-lsp, JupyterLab knows no magics, and sends such
// a cell to Python's server.
function isOtherLanguageCell(place: Place, document: VirtualDocument) {
  return (
    place.kind === 'code' &&
    !document.parent &&
    place.view.state.sliceDoc(0, 2) === '%%' &&
    place.language !== languageId(document.language)
  );
}

/** Gives the letters typed at an offset, or `null` if anything else has changed. */
export function typedAt(
  before: string,
  offset: number,
  after: string
): string | null {
  const typed = after.slice(offset, offset + after.length - before.length);
  return WORD_AT_END.exec(typed)?.index === 0 &&
    after === before.slice(0, offset) + typed + before.slice(offset)
    ? typed
    : null;
}

/**
 * Gives the letters typed since a snapshot, or `null` if its server would see another
 * change.
 */
export function typedBetween(
  earlier: CursorSnapshot,
  now: CursorSnapshot
): string | null {
  const typed = typedAt(
    earlier.virtual.toString(),
    offsetOf(earlier.virtual, earlier.position),
    now.virtual.toString()
  );
  return typed !== null &&
    now.server === earlier.server &&
    now.document === earlier.document &&
    now.offset === earlier.offset + typed.length
    ? typed
    : null;
}
