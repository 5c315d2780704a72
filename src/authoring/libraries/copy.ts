// A notebook as one browser tab has it open, and what can be asked of it.
import { PathExt } from '@jupyterlab/coreutils';
import type { DocumentRegistry } from '@jupyterlab/docregistry';
import type { INotebookModel } from '@jupyterlab/notebook';
import type { Contents } from '@jupyterlab/services';
import {
  NotebookFault,
  readDocument
} from '../../library/formats/notebook/document';
import type { NotebookCell } from '../../library/formats/notebook/content';
import { additionFor } from '../../library/formats/notebook/write';
import { inSlices } from '../../library/formats/work';
import type { Snippet } from '../../library/snippet';
import { trans } from '../../base/translation';

export interface CopyState {
  /** The copy is the notebook's JSON in a file editor. */
  readonly isText: boolean;
  readonly hasChanges: boolean;
  /** The file has changed since the copy was loaded or saved. */
  readonly isOutdated: boolean;
  /** With jupyter-collaboration, all copies are one, and the server saves it. */
  readonly isShared: boolean;
}

/** The cells of a section that has been put into a copy. */
export type CellTexts = readonly {
  readonly id: string;
  readonly source: string;
}[];

export interface InsertedSection {
  readonly cells: CellTexts;
  /**
   * Whether the copy already had unsaved changes. Then only the user may save
   * it.
   */
  readonly hadChanges: boolean;
}

/** Arguments and results are plain data, since the copy may be in another tab. */
export interface CopyActions {
  /** Adds the section, unless the clock has passed `deadline`. */
  insert(snippet: Snippet, deadline?: number): Promise<InsertedSection>;
  /** Gives `false` if the user had the file reloaded instead, which drops the cells. */
  save(cells: CellTexts): Promise<boolean>;
  /**
   * Waits until the copy is saved, reloaded or closed. Returns the section's
   * cells as the user last left them.
   */
  whenSettled(cells: CellTexts): Promise<CellTexts>;
  /** Loads the file again, unless the copy has work that this would lose. */
  reload(): Promise<void>;
}

export interface NotebookCopy extends CopyActions {
  readonly state: CopyState;
  readonly isInThisTab: boolean;
}

/**
 * Modification times that differ by less than this count as one save, as they
 * do in JupyterLab.
 */
const TIME_MARGIN_MS = 500;

export function isText(context: DocumentRegistry.Context): boolean {
  return !('cells' in context.model);
}

export async function stateOf(
  context: DocumentRegistry.Context,
  contents: Contents.IManager
): Promise<CopyState> {
  await context.ready;
  const file = await contents
    .get(context.path, { content: false, hash: true })
    // This failure can be ignored. A later save creates a missing file, and
    // reports any other error itself.
    .catch(() => null);
  const { contentsModel: loaded, model } = context;
  const differs =
    file?.hash && loaded?.hash
      ? file.hash !== loaded.hash
      : Date.parse(file?.last_modified ?? '') -
          Date.parse(loaded?.last_modified ?? '') >
        TIME_MARGIN_MS;
  const isShared = !!model.collaborative;
  return {
    isText: isText(context),
    hasChanges: model.dirty && !isShared,
    isOutdated: differs && !isShared,
    isShared
  };
}

export class OpenCopy implements CopyActions {
  constructor(private readonly context: DocumentRegistry.Context) {}

  private get model(): INotebookModel {
    return this.context.model as INotebookModel;
  }

  async insert(
    snippet: Snippet,
    deadline = Infinity
  ): Promise<InsertedSection> {
    const { context, model } = this;
    if (model.readOnly || context.contentsModel?.writable === false) {
      throw new Error(trans.__('The notebook is read-only.'));
    }
    const shared = model.sharedModel;
    const text = JSON.stringify({
      metadata: model.metadata,
      cells: shared.cells.map(({ cell_type, source }) => ({
        cell_type,
        source
      }))
    });
    const notebook = await inSlices(readDocument(text));
    if (notebook instanceof NotebookFault) {
      throw new Error(notebook.message);
    }
    const name = PathExt.basename(context.path).replace(
      /(\.snippets)?\.ipynb$/i,
      ''
    );
    const { before, after } = await additionFor(snippet, notebook, name);
    if (context.isDisposed) {
      throw new Error(trans.__('The notebook has been closed. Save again.'));
    }
    if (Date.now() > deadline) {
      throw new Error(trans.__('The other browser tab was busy. Save again.'));
    }
    const json = ({ type, source, metadata }: NotebookCell) => ({
      cell_type: type,
      source,
      metadata: metadata as Record<string, never>
    });
    const hadChanges = model.dirty && !model.collaborative;
    // An empty last cell is where the user goes on writing, so it stays last.
    const end =
      shared.cells.length - Number(shared.cells.at(-1)?.source === '');
    shared.transact(() => {
      shared.insertCells(end, after.map(json));
      shared.insertCells(0, before.map(json));
    });
    const cells = shared.cells
      .slice(end + before.length, end + before.length + after.length)
      .map(({ id, source }) => ({ id, source }));
    return { cells, hadChanges };
  }

  async save([first]: CellTexts): Promise<boolean> {
    // This also resolves if the user answers "File Changed" with a reload.
    await this.context.save();
    return this.model.sharedModel.cells.some(({ id }) => id === first.id);
  }

  whenSettled(cells: CellTexts): Promise<CellTexts> {
    const { context, model } = this;
    return new Promise(resolve => {
      const end = () => {
        model.stateChanged.disconnect(check);
        context.disposed.disconnect(end);
        window.removeEventListener('pagehide', end);
        // The user may have edited the section meanwhile, or deleted a part of it.
        const left = (context.isDisposed ? [] : model.sharedModel.cells)
          .filter(({ id }) => cells.some(cell => cell.id === id))
          .map(({ id, source }) => ({ id, source }));
        resolve(left.length ? left : cells);
      };
      const check = () => {
        if (context.isDisposed || !model.dirty) {
          end();
        }
      };
      model.stateChanged.connect(check);
      context.disposed.connect(end);
      window.addEventListener('pagehide', end);
      check();
    });
  }

  async reload(): Promise<void> {
    const { context, model } = this;
    // A busy notebook is not reloaded, since its running cell would lose its
    // output.
    const isBusy = context.sessionContext.session?.kernel?.status === 'busy';
    if (!model.dirty && (isText(context) || !isBusy)) {
      await context.revert();
      model.dirty = false;
    }
  }
}
