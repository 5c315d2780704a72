import { expect, type Lab } from './harness';

export const SALES = [
  '# %% [markdown]',
  '# ## ${1:sales}',
  '# %% tags=["parameters"]',
  'path = "$1.${2:csv}"',
  '# %%',
  '${1/(.*)/${1:/upcase}/} = len(path) + ${3:0}$0'
].join('\n');

export const UNDO = 'ControlOrMeta+z';
export const REDO = 'ControlOrMeta+Shift+z';

export function insertCells(lab: Lab, body: string) {
  return lab.command('tabstops:insert', { body, cells: true });
}

function readCells(lab: Lab, withCursors: boolean) {
  return lab.bare.evaluate(withCursors => {
    const notebook = window.jupyterapp.shell.currentWidget.content;
    return notebook.widgets.map(widget => {
      const { type, sharedModel } = widget.model;
      const isEdited =
        withCursors &&
        notebook.mode === 'edit' &&
        widget === notebook.activeCell &&
        widget.editor?.hasFocus();
      const text = isEdited ? window.probe.marked() : sharedModel.source;
      return type === 'code' ? text : `${type}: ${text}`;
    });
  }, withCursors);
}

/**
 * Waits until the notebook holds these cells. A Markdown or raw cell starts with its
 * type, and the cell whose editor has the focus shows its cursors.
 */
export async function expectCells(lab: Lab, ...cells: string[]) {
  await expect.poll(() => readCells(lab, true)).toEqual(cells);
}

/** The same without cursors, for commands after which the host moves the focus in its own time. */
export async function expectSources(lab: Lab, ...cells: string[]) {
  await expect.poll(() => readCells(lab, false)).toEqual(cells);
}

/** Edits a cell's shared text, as a collaborator's change does. */
export function editRemotely(lab: Lab, cell: number, at: number, text: string) {
  return lab.bare.evaluate(
    ({ cell, at, text }) => {
      const { cells, ydoc } =
        window.jupyterapp.shell.currentWidget.model.sharedModel;
      ydoc.transact(() => cells[cell].ysource.insert(at, text), 'remote');
    },
    { cell, at, text }
  );
}

export const define = (lab: Lab, entry: object = {}, more: object = {}) =>
  lab.settings({
    builtIn: false,
    snippets: { s: { prefix: 'zzsales', body: SALES, cells: true, ...entry } },
    ...more
  });

export const cell = (lab: Lab, index: number) =>
  lab.bare.locator('.jp-Notebook:visible .jp-Cell').nth(index);
