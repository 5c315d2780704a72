// Finds the user's copy of the tour, or makes one. It only ever writes a new file.
import { PathExt } from '@jupyterlab/coreutils';
import type { Contents } from '@jupyterlab/services';
import { logFault, messageOf } from '../../base/failures';
import { trans } from '../../base/translation';
import { isOutage } from '../../settings/outage';

const NAMES = /^snippets-tour(-\d+)?\.ipynb$/;

type Files = Pick<
  Contents.IManager,
  'get' | 'newUntitled' | 'save' | 'rename' | 'delete'
>;

async function namesIn(files: Files, folder: string): Promise<string[]> {
  const listing = await files.get(folder, { content: true });
  return (listing.content as Contents.IModel[]).map(({ name }) => name);
}

/** A file of the user's may have the tour's name, so the tour has a mark in its metadata. */
async function isTour(files: Files, path: string): Promise<boolean> {
  try {
    const file = await files.get(path, { type: 'notebook', content: true });
    const notebook = file.content as { metadata?: Record<string, unknown> };
    return notebook.metadata?.tabstops_tour === true;
  } catch (error) {
    if (isOutage(error)) {
      throw error;
    }
    return false;
  }
}

/** Some disks take names that differ only in case for the same. */
function freeName(taken: readonly string[]): string {
  for (let count = 1; ; count++) {
    const name = `snippets-tour${count > 1 ? `-${count}` : ''}.ipynb`;
    if (!taken.some(each => each.toLowerCase() === name)) {
      return name;
    }
  }
}

/**
 * Saving would replace a file that has appeared meanwhile, but renaming refuses to.
 *
 * Each write makes the file browser list the folder, and the server answers "not found"
 * for a folder that loses a file while it is listed. So that listing must end first.
 */
async function create(
  files: Files,
  wanted: string,
  content: object,
  listed: () => Promise<void>
) {
  const type = 'notebook';
  const folder = PathExt.dirname(wanted);
  const { path } = await files.newUntitled({ path: folder, type });
  try {
    await files.save(path, { type, format: 'json', content });
    await listed();
    await files.rename(path, wanted);
  } catch (error) {
    await listed()
      .then(() => files.delete(path))
      .catch(error => logFault(`${path} could not be removed.`, error));
    throw error;
  }
}

/**
 * Gives the path of the tour in the first of the folders that has it or takes it.
 *
 * @param listed Resolves when the file browser is done with listing its folder.
 * @throws An error to show to the user, if none does.
 */
export async function tourPath(
  files: Files,
  folders: readonly string[],
  content: object,
  listed: () => Promise<void>
): Promise<string> {
  const free: string[] = [];
  for (const folder of new Set(folders)) {
    const names = await namesIn(files, folder);
    for (const name of names.filter(name => NAMES.test(name))) {
      const path = PathExt.join(folder, name);
      if (await isTour(files, path)) {
        return path;
      }
    }
    free.push(PathExt.join(folder, freeName(names)));
  }
  let cause: unknown;
  for (const path of free) {
    try {
      await create(files, path, content, listed);
      return path;
    } catch (error) {
      if (isOutage(error)) {
        throw error;
      }
      cause = error;
    }
  }
  throw new Error(
    trans.__(
      'It is a notebook, and this folder takes no new file. Go to one that you can write to. (%1)',
      messageOf(cause)
    )
  );
}
