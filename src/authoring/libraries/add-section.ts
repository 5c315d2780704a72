// Adds a snippet to a library notebook. It goes through the document's model, so a
// copy that is open, in this browser tab or another, keeps its unsaved work.
import { Context, type DocumentRegistry } from '@jupyterlab/docregistry';
import type { ServiceManager } from '@jupyterlab/services';
import { logFault } from '../../base/failures';
import type { Snippet } from '../../library/snippet';
import type { Destination } from '../destination';
import { withWriteLock } from '../../settings/lock';
import { trans } from '../../base/translation';
import { chooseCopy } from './choose-copy';
import {
  type NotebookCopy,
  type CopyActions,
  type InsertedSection,
  OpenCopy,
  type CellTexts,
  stateOf
} from './copy';
import type { OpenNotebooks } from './open-notebooks';
import { copiesInOtherTabs } from './other-tabs';

export interface NotebookHost {
  readonly manager: ServiceManager.IManager;
  readonly registry: DocumentRegistry;
  readonly open: OpenNotebooks;
  /** Reads the snippet files now, with those of this document's projects. */
  loadFor(path: string): Promise<void> | undefined;
}

/** A section that is in an open notebook, and not yet in its file. */
export interface UnsavedSection {
  readonly isInThisTab: boolean;
  /**
   * Resolves once that notebook is saved, reloaded or closed, to whether the
   * file has the section.
   */
  readonly stored: Promise<boolean>;
}

/** How many seconds jupyter-collaboration gets to write a shared notebook's file. */
const SHARED_SAVE_S = 8;

/** Reads the file, to see whether it has all these cells. */
async function isStored(
  { manager }: NotebookHost,
  path: string,
  cells: CellTexts,
  isShared: boolean
): Promise<boolean> {
  for (let left = isShared ? SHARED_SAVE_S : 0; ; left--) {
    const { content } = await manager.contents.get(path, {
      type: 'notebook',
      content: true
    });
    const sources = (
      content as { cells: { source: string | string[] }[] }
    ).cells.map(({ source }) => [source].flat().join(''));
    const isThere = cells.every(({ source }) => sources.includes(source));
    if (isThere || !left) {
      return isThere;
    }
    await new Promise(resolve => setTimeout(resolve, 1000));
  }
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
 * Whether the notebook seems to be open in another browser. We cannot reach a
 * copy there, but its kernel has connections.
 */
async function isKernelInUse(
  { manager: { sessions, kernels } }: NotebookHost,
  path: string
): Promise<boolean> {
  await Promise.all([sessions.refreshRunning(), kernels.refreshRunning()]);
  const id = [...sessions.running()].find(each => each.path === path)?.kernel
    ?.id;
  return [...kernels.running()].some(
    kernel => kernel.id === id && !!kernel.connections
  );
}

/** Puts the section into a copy, and saves that unless it had unsaved changes. */
async function insertAndSave(
  copy: CopyActions,
  snippet: Snippet,
  save: (cells: CellTexts) => Promise<boolean>
): Promise<InsertedSection> {
  const inserted = await copy.insert(snippet);
  const { hadChanges } = inserted;
  let { cells } = inserted;
  // At "File Changed", the user may reload the file instead of saving. That
  // drops the section, so it is inserted again.
  while (!hadChanges && !(await save(cells))) {
    ({ cells } = await copy.insert(snippet));
  }
  return { cells, hadChanges };
}

async function addToCopy(
  host: NotebookHost,
  path: string,
  copy: NotebookCopy,
  snippet: Snippet
): Promise<UnsavedSection | null> {
  const { cells, hadChanges } = await insertAndSave(copy, snippet, cells =>
    // If the save fails, JupyterLab has shown why, or the user has cancelled
    // it.
    copy.save(cells).catch(() => true)
  );
  const check = (cells: CellTexts) =>
    isStored(host, path, cells, copy.state.isShared);
  // The copy has the section by now, so a failure must not bring the form back.
  if (!hadChanges && (await check(cells).catch(() => false))) {
    return null;
  }
  const settled = copy.whenSettled(cells).catch(() => cells);
  return { isInThisTab: copy.isInThisTab, stored: settled.then(check) };
}

async function addToFile(
  host: NotebookHost,
  destination: Destination,
  snippet: Snippet,
  confirm: () => Promise<void>
): Promise<null> {
  const { path } = destination;
  await createIfMissing(host, destination);
  const context = new Context<DocumentRegistry.IModel>({
    manager: host.manager,
    factory: host.registry.getModelFactory('notebook')!,
    path,
    kernelPreference: { shouldStart: false, canStart: false }
  });
  try {
    const isShared = !!context.model.collaborative;
    if (!isShared && (await isKernelInUse(host, path))) {
      throw new Error(
        trans.__(
          'Its kernel is in use, so it seems to be open in another browser. Close it there or shut its kernel down, and save again.'
        )
      );
    }
    await context.initialize(false);
    await context.ready;
    const copy = new OpenCopy(context);
    // No one else has this copy, so whatever loading it has changed can be saved.
    context.model.dirty = false;
    const { cells } = await insertAndSave(copy, snippet, async cells => {
      await confirm();
      return copy.save(cells);
    });
    // The server has confirmed the save, so a failure to read the file back is
    // no error.
    if (!(await isStored(host, path, cells, isShared).catch(() => true))) {
      throw new Error(
        trans.__('The file does not have the section after it was saved.')
      );
    }
    return null;
  } finally {
    context.dispose();
  }
}

async function copiesOf(
  host: NotebookHost,
  path: string
): Promise<NotebookCopy[]> {
  const here = host.open
    .contexts()
    .filter(context => context.path === path)
    .map(async context =>
      Object.assign(new OpenCopy(context), {
        state: await stateOf(context, host.manager.contents),
        isInThisTab: true
      })
    );
  const copies = await Promise.all([
    ...here,
    copiesInOtherTabs(host.open, path)
  ]);
  return copies.flat();
}

/**
 * Adds the section, and gives `null` once it has been read back from the file. An
 * open notebook with unsaved changes is left for the user to save. The host may show
 * dialogs, which wait for any other, so none may be open.
 *
 * @throws Error if the section is neither in the file nor in an open notebook.
 */
export function addSection(
  host: NotebookHost,
  destination: Destination,
  snippet: Snippet
): Promise<UnsavedSection | null> {
  const { path } = destination;
  const add = async (confirm: () => Promise<void>) => {
    const copies = await copiesOf(host, path);
    const chosen = chooseCopy(copies);
    const unsaved = chosen
      ? await addToCopy(host, path, chosen, snippet)
      : await addToFile(host, destination, snippet, confirm);
    // Other copies that matched the file are reloaded, or their next save would
    // conflict with the new section.
    const behind = copies.filter(
      copy =>
        !unsaved &&
        copy !== chosen &&
        !copy.state.isOutdated &&
        !copy.state.isShared
    );
    await Promise.all(behind.map(copy => copy.reload())).catch(error =>
      logFault('An open copy of a library was not reloaded.', error)
    );
    return unsaved;
  };
  return withWriteLock(host.manager.serverSettings, 'notebooks', add);
}
