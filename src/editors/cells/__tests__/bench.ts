import { indentUnit } from '@codemirror/language';
import { Annotation, EditorState } from '@codemirror/state';
import { YNotebook } from '@jupyter/ydoc';
import { expansionOf, fieldController } from '../../../fields/state';
import { isSplit, splitCells } from '../../../template/cells';
import { parse } from '../../../template/parse';
import { prepare } from '../../prepare';
import { commitProposal } from '../bridge';
import { InsertedCells } from '../inserted';
import { planCells } from '../plan';
import { editsIn, editText } from '../write';
import { replacementsOf } from '../../../fields/offsets';

// Yjs warns about the way in which the host makes each cell.
const { warn } = console;
console.warn = (...parts) =>
  /Add Yjs type|Not same Y.Doc/.test(String(parts)) || warn(...parts);

/** A notebook has a timer, which would keep the process alive. */
const notebooks: YNotebook[] = [];
afterEach(() => notebooks.splice(0).forEach(each => each.dispose()));

const synced = Annotation.define<true>();

/** A cell's editor with no view, tied to the shared text as JupyterLab ties it. */
class Editor {
  state: EditorState;

  constructor(
    readonly cell,
    failed
  ) {
    this.state = EditorState.create({
      doc: cell.getSource(),
      extensions: [
        indentUnit.of('    '),
        fieldController({
          author: tr => (tr.annotation(synced) ? 'other' : 'user'),
          autoExit: () => true,
          failed
        })
      ]
    });
    cell.undoManager.addTrackedOrigin(this);
    cell.ysource.observe((event, { origin }) => {
      if (origin !== this) {
        this.dispatch({
          changes: editsIn(event),
          annotations: synced.of(true)
        });
      }
    });
  }

  dispatch = spec => {
    const tr = spec.startState ? spec : this.state.update(spec);
    const { ysource } = this.cell;
    this.state = tr.state;
    if (tr.docChanged && !tr.annotation(synced)) {
      ysource.doc.transact(
        () => editText(ysource, replacementsOf(tr.changes)),
        this
      );
    }
    commitProposal(tr);
  };

  apply(...specs) {
    this.dispatch(this.state.update(...specs));
  }

  get text() {
    return this.state.doc.toString();
  }
}

/**
 * A real shared notebook with no page. As off the screen, a cell has no editor until
 * it is entered. It takes the actions of a `Desk`, in its active cell.
 */
export class Bench {
  readonly notebook: YNotebook;
  readonly editors = new Map<unknown, Editor>();
  readonly failures = [];
  readonly messages = [];
  readonly isEditing = true;
  activeCell;
  private snippet = null;

  /** One of the cells has a `‸`. A cell that starts with `md:` is Markdown. */
  constructor(cells: string[], { isWide = false } = {}) {
    this.notebook = new YNotebook({ disableDocumentWideUndoRedo: !isWide });
    notebooks.push(this.notebook);
    this.notebook.insertCells(
      0,
      cells.map(text => ({
        cell_type: text.startsWith('md:') ? 'markdown' : 'code',
        source: text.replace(/^md:|‸/g, '')
      }))
    );
    this.notebook.clearUndoHistory();
    const index = cells.findIndex(text => text.includes('‸'));
    this.click(index, cells[index].replace(/^md:/, '').indexOf('‸'));
  }

  editorOf(cell) {
    return (!cell.isDisposed && this.editors.get(cell)) || null;
  }

  enter(cell, _edits, arrived) {
    this.activeCell = cell;
    if (!this.editors.has(cell)) {
      this.editors.set(cell, new Editor(cell, this.failed));
    }
    arrived();
  }

  watch(snippet) {
    this.snippet = snippet;
    return () => this.snippet === snippet && (this.snippet = null);
  }

  render() {}

  stopEditing() {}

  failed = error => this.failures.push(error);

  get editor() {
    return this.editors.get(this.activeCell);
  }

  get isLive() {
    return !!expansionOf(this.editor.state);
  }

  get texts() {
    return this.notebook.cells.map(cell => cell.getSource());
  }

  /** Each cell's type and text, and the active cell's cursor. */
  get marked() {
    const { from, to } = this.editor.state.selection.main;
    return this.notebook.cells.map(cell => {
      const text = cell.getSource();
      const middle = from < to ? `«${text.slice(from, to)}»` : '‸';
      return (
        { code: '', markdown: 'md:', raw: 'raw:' }[cell.cell_type] +
        (cell === this.activeCell
          ? text.slice(0, from) + middle + text.slice(to)
          : text)
      );
    });
  }

  click(index, anchor, head = anchor) {
    this.enter(this.notebook.cells[index], true, () => this.follow());
    this.editor.apply({
      selection: { anchor, head },
      userEvent: 'select.pointer'
    });
    return this;
  }

  /** Does what the display of a real notebook does once an action is over. */
  follow() {
    const { snippet } = this;
    if (this.activeCell.isDisposed) {
      this.enter(this.notebook.cells[0], true, () => undefined);
    }
    const index = snippet?.cells.indexOf(this.activeCell);
    if (index < 0 || snippet?.cells.some(cell => cell.isDisposed)) {
      snippet.end();
    } else if (snippet && index !== snippet.current) {
      snippet.movedTo(index);
    }
    this.activeCell.undoManager.stopCapturing();
    return this;
  }

  /** Inserts cells. The prefix `zz` before the cursor is replaced. */
  insert(body, { imports = [], ...more } = {}) {
    const { state } = this.editor;
    const { head } = state.selection.main;
    const range = state.sliceDoc(0, head).endsWith('zz')
      ? { from: head - 2, to: head }
      : undefined;
    const report = message => this.messages.push(message);
    const { cells } = this.notebook;
    const models = cells.map(cell => ({
      type: cell.cell_type,
      sharedModel: cell
    }));
    const place = {
      kind: this.activeCell.cell_type,
      language: 'python',
      view: { state },
      cell: {
        notebook: { cells: models, getMetadata: () => undefined },
        index: cells.indexOf(this.activeCell)
      }
    };
    const target = { kind: 'cells', range, ...more };
    const insertion = prepare(
      { template: parse(body), target, imports, report },
      place
    );
    const { template } = insertion;
    const plan = planCells(
      {
        ...insertion,
        template: isSplit(template) ? template : splitCells(template)
      },
      {
        notebook: this.notebook,
        origin: this.activeCell,
        state,
        outer: { language: 'python', clipboard: null },
        codeLanguage: 'python',
        custom: () => undefined
      }
    );
    new InsertedCells(this.notebook, plan, {
      display: this,
      autoExit: () => true,
      isSynced: tr => !!tr.annotation(synced),
      failed: this.failed,
      refused: report
    });
    return this.follow();
  }

  /** Does each action as an undo step. A string is typed. */
  do(...actions) {
    for (const action of actions) {
      const { editor } = this;
      if (typeof action === 'string') {
        editor.apply(editor.state.replaceSelection(action), {
          userEvent: 'input.type'
        });
      } else {
        action(editor, this);
      }
      this.follow();
    }
    return this;
  }
}

export const Undo = ({ cell }) => cell.undo();
export const Redo = ({ cell }) => cell.redo();

/** Z and Shift+Z in command mode. */
export const UndoCells = (_, { notebook }) => notebook.undo();
export const RedoCells = (_, { notebook }) => notebook.redo();

/** What Shift+Enter does once the host has gone to the next cell. */
export const Advance = (_, { snippet }) =>
  snippet?.current + 1 < snippet?.cells.length &&
  snippet.goTo(snippet.current + 1);

export const remote =
  (index, from, to, insert) =>
  (_, { notebook }) =>
    notebook.ydoc.transact(
      () => editText(notebook.cells[index].ysource, [{ from, to, insert }]),
      'remote'
    );
