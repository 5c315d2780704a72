// Adds a snippet to a library notebook. It goes through the document's model, so a
// copy that is open keeps its unsaved work.
import { PathExt } from '@jupyterlab/coreutils';
import { Context, type DocumentRegistry } from '@jupyterlab/docregistry';
import type { INotebookModel, INotebookTracker } from '@jupyterlab/notebook';
import type { ServiceManager } from '@jupyterlab/services';
import {
  type NotebookCell,
  NotebookFault,
  readDocument
} from '../library/formats/notebook/document';
import { additionFor } from '../library/formats/notebook/write';
import { inSlices } from '../library/formats/work';
import type { Snippet } from '../library/snippet';
import type { Destination } from '../settings/destination';
import { inWritingTurn } from '../settings/turns';
import { trans } from '../translation';

export interface NotebookHost {
  readonly manager: ServiceManager.IManager;
  readonly registry: DocumentRegistry;
  readonly notebooks: INotebookTracker;
}

type NotebookContext = DocumentRegistry.IContext<INotebookModel>;

async function insert(
  context: NotebookContext,
  snippet: Snippet
): Promise<void> {
  const { model, contentsModel, path } = context;
  if (model.readOnly || contentsModel?.writable === false) {
    throw new Error(trans.__('The notebook is read-only.'));
  }
  const shared = model.sharedModel;
  const text = JSON.stringify({
    metadata: model.metadata,
    cells: shared.cells.map(({ cell_type, source }) => ({ cell_type, source }))
  });
  const notebook = await inSlices(readDocument(text));
  if (notebook instanceof NotebookFault) {
    throw new Error(notebook.message);
  }
  const name = PathExt.basename(path).replace(/(\.snippets)?\.ipynb$/i, '');
  const { before, after } = await additionFor(snippet, notebook, name);
  const json = ({ type, source, metadata }: NotebookCell) => ({
    cell_type: type,
    source,
    metadata: metadata as Record<string, never>
  });
  // An empty last cell is where the user goes on writing, so it stays last.
  const end = shared.cells.length - Number(shared.cells.at(-1)?.source === '');
  shared.transact(() => {
    shared.insertCells(end, after.map(json));
    shared.insertCells(0, before.map(json));
  });
}

async function createIfMissing(
  { manager }: NotebookHost,
  { path, metadata }: Destination
): Promise<void> {
  try {
    await manager.contents.get(path, { content: false });
  } catch (error) {
    const { response } = error as { response?: Response };
    // JupyterLite's error has no response, and only says that it found nothing.
    const isMissing = response
      ? response.status === 404
      : /not find/.test(String(error));
    if (!isMissing || !metadata) {
      throw error;
    }
    const content = { cells: [], metadata, nbformat: 4, nbformat_minor: 5 };
    await manager.contents.save(path, {
      type: 'notebook',
      format: 'json',
      content
    });
  }
}

/**
 * Adds the section, and returns whether the file has it too. An open notebook with
 * unsaved changes is left for the user to save. The host may show dialogs, which
 * wait for any other, so none may be open.
 *
 * @throws Error if the section is neither in the file nor in an open notebook.
 */
export function addSection(
  host: NotebookHost,
  destination: Destination,
  snippet: Snippet
): Promise<boolean> {
  return inWritingTurn(host.manager.serverSettings, 'notebooks', confirm =>
    add(host, destination, snippet, confirm)
  );
}

async function add(
  host: NotebookHost,
  destination: Destination,
  snippet: Snippet,
  confirm: () => Promise<void>
): Promise<boolean> {
  const { path } = destination;
  const open = host.notebooks.find(
    ({ context }) => context.path === path
  )?.context;
  if (open) {
    await open.ready;
    const hadChanges = open.model.dirty;
    await insert(open, snippet);
    return (
      !hadChanges &&
      // If this fails, the host has shown why, or the user has told it not to save.
      open.save().then(
        () => true,
        () => false
      )
    );
  }
  await createIfMissing(host, destination);
  const context = new Context({
    manager: host.manager,
    factory: host.registry.getModelFactory(
      'notebook'
    ) as DocumentRegistry.IModelFactory<INotebookModel>,
    path,
    kernelPreference: { shouldStart: false, canStart: false }
  });
  try {
    await context.initialize(false);
    await context.ready;
    await insert(context, snippet);
    await confirm();
    await context.save();
    return true;
  } finally {
    context.dispose();
  }
}
