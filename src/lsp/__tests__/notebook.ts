import { EditorState } from '@codemirror/state';
import { CodeExtractorsManager } from '@jupyterlab/lsp/lib/extractors/manager';
import { TextForeignCodeExtractor } from '@jupyterlab/lsp/lib/extractors/text_extractor';
import { VirtualDocument } from '@jupyterlab/lsp/lib/virtual/document';
import { preview } from '../../template/preview';
import { listOf } from '../items';
import { rowsOf } from '../offers';
import { locate } from '../locate';

// It would load a WebSocket library that Jest cannot read.
jest.mock('@jupyterlab/lsp/lib/connection_manager', () => ({}));
// Tests read what the user was told from these mocks.
jest.mock('../../base/failures', () => ({
  ...jest.requireActual('../../base/failures'),
  reportFailure: jest.fn(),
  reportRefusal: jest.fn()
}));

export const snippet = (label, insertText?, more = {}) => ({
  label,
  insertText,
  insertTextFormat: 2,
  ...more
});

export const range = (line, from, to = from, lastLine = line) => ({
  start: { line, character: from },
  end: { line: lastLine, character: to }
});

function cellOf(source) {
  const [type, text] =
    typeof source === 'string' ? ['code', source] : Object.entries(source)[0];
  const cell = {
    type: type === 'locked' ? 'code' : type,
    cursor: text.indexOf('‸'),
    getMetadata: () => type !== 'locked',
    ceEditor: { getEditor: () => cell },
    sharedModel: {
      source: text.replace('‸', ''),
      transact: change => change(),
      updateSource(from, to, insert) {
        this.source =
          this.source.slice(0, from) + insert + this.source.slice(to);
      }
    }
  };
  return Object.assign(cell, { model: cell });
}

/**
 * A notebook on JupyterLab's real virtual document. The cell with `‸` is edited;
 * `{markdown}` and `{locked}` are the other kinds of cell.
 */
export function notebook(sources, server = {}) {
  const cells = sources.map(cellOf);
  const editor = cells.find(cell => cell.cursor >= 0);
  const extractors = new CodeExtractorsManager();
  extractors.register(
    new TextForeignCodeExtractor({
      language: 'markdown',
      isStandalone: false,
      file_extension: 'md',
      cellType: ['markdown']
    }),
    null
  );
  const document = new VirtualDocument({
    language: 'python',
    foreignCodeExtractors: extractors,
    path: 'a.ipynb',
    fileExtension: 'py',
    hasLspSupportedFile: false
  });
  document.documentInfo = { uri: 'file:///a.ipynb' };
  const adapter = {
    virtualDocument: document,
    isConnected: true,
    get editors() {
      return cells.map(({ type, ceEditor, sharedModel }) => ({
        type,
        ceEditor,
        value: sharedModel.source
      }));
    },
    updateDocuments: () =>
      document.updateManager.updateDocuments(adapter.editors)
  };
  const view = {
    state: EditorState.create({
      doc: editor.sharedModel.source,
      selection: { anchor: editor.cursor }
    })
  };
  const place = {
    kind: editor.type,
    language: 'python',
    editor,
    view,
    cell: { notebook: { cells: { get: index => cells[index] } } }
  };
  const served = {
    connection: {
      isReady: true,
      serverIdentifier: server.id,
      provides: () => true,
      serverCapabilities: {
        completionProvider: { resolveProvider: !!server.resolve }
      }
    },
    ...server
  };
  const change = spec => {
    view.state = view.state.update(spec).state;
    editor.sharedModel.source = view.state.doc.toString();
  };
  return {
    place,
    cells,
    locate: () => locate(place, { find: () => adapter }, { of: () => served }),
    change,
    type: text => change(view.state.replaceSelection(text)),
    /** Applies an offer, with its defaults for text, and gives every cell's source. */
    async accept(offer) {
      const to = view.state.selection.main.head;
      const insertion = await offer.insertion({ from: offer.from, to });
      const insert = preview(insertion.template).text;
      const { edits, range } = insertion.target;
      insertion.onInsert();
      change({ changes: [...edits, { ...range, insert }] });
      return cells.map(cell => cell.sharedModel.source);
    }
  };
}

/** A notebook, and the offers for a reply at its cursor. */
export async function offered(sources, reply, server?) {
  const book = notebook(sources, server);
  const rows = rowsOf(listOf(reply).items, await book.locate(), '');
  return {
    ...book,
    offers: rows.filter(row => row.isMatch).map(row => row.offer)
  };
}

/** The cells after an item is accepted, once more has been typed in the list. */
export async function complete(sources, item, more = '') {
  const book = await offered(sources, item.items ? item : [item]);
  book.type(more);
  return book.accept(book.offers[0]);
}
