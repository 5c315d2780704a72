// Reads `paths` and projects through Jupyter's contents API: all of them where there
// is no server extension, and otherwise those that it cannot read from its disk.
import { type Contents, ServerConnection } from '@jupyterlab/services';
import { messageOf } from '../../base/failures';
import { trans } from '../../base/translation';
import { childPath, parentOf } from '../folders';
import { isSnippetFile } from '../formats';
import { isNotebook } from '../formats/notebook';
import { MAX_NOTEBOOK, withoutOutputs } from './outputs';
import {
  faultySource,
  type FileSource,
  MAX_FILE,
  missingSource
} from './source';
import type { SourceFile } from './source';

export const ARCHIVE = /\.(vsix|zip|tar|tar\.gz|tgz)$/i;
export const CLUTTER = /^(\.|node_modules$|__macosx$|__pycache__$)/i;
/**
 * The most folders below one entry of `paths`. Each costs a request at every
 * poll.
 */
const MAX_FOLDERS = 200;

/** With this argument, a request does not keep an idle server from being culled. */
const UNTRACKED = { no_track_activity: 1 };

type Api = Pick<Contents.IManager, 'get'>;

/**
 * The notebooks already read, by source and then by stamp. With this cache,
 * saving one file of a folder does not fetch the outputs of all the others
 * again.
 */
const notebooks = new Map<string, Map<string, SourceFile>>();

function stampOf({ path, last_modified, size }: Contents.IModel): string {
  return `${path} ${last_modified} ${size}`;
}

function toBytes({ format, content }: Contents.IModel): Uint8Array {
  if (format !== 'base64') {
    // JupyterLite parses JSON files, whatever format is asked for.
    const text =
      typeof content === 'string' ? content : JSON.stringify(content);
    return new TextEncoder().encode(text);
  }
  const binary = atob(content as string);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) {
    bytes[at] = binary.charCodeAt(at);
  }
  return bytes;
}

/** Says why a request failed. A lost connection is rethrown, to be tried again. */
function causeOf(error: unknown): string {
  if (error instanceof ServerConnection.NetworkError) {
    throw error;
  }
  return trans.__('It cannot be read: %1', messageOf(error));
}

/** Returns a message if a file is too large to read. */
export function sizeFault(name: string, size: number): string | null {
  if (size <= (isNotebook(name) ? MAX_NOTEBOOK : MAX_FILE)) {
    return null;
  }
  return isNotebook(name)
    ? trans.__('The notebook is over the limit of 200 MB.')
    : trans.__('The file is over the limit of 20 MB.');
}

async function readFile(
  api: Api,
  name: string,
  model: Contents.IModel
): Promise<SourceFile> {
  const file = { name, stamp: stampOf(model), bytes: new Uint8Array() };
  const hasOutputs = isNotebook(name);
  const fault = sizeFault(name, model.size ?? 0);
  if (fault) {
    return { ...file, fault };
  }
  try {
    const options = { content: true, type: 'file', format: 'base64' } as const;
    const bytes = toBytes(
      await api.get(model.path, { ...options, ...UNTRACKED })
    );
    return hasOutputs ? withoutOutputs({ ...file, bytes }) : { ...file, bytes };
  } catch (error) {
    return { ...file, fault: causeOf(error) };
  }
}

/** One scan of the folders, which lists each folder only once. */
class FolderScan {
  private readonly listings = new Map<string, Promise<Contents.IModel[]>>();

  constructor(private readonly api: Api) {}

  async sources(path: string): Promise<FileSource[]> {
    const model = path ? await this.find(path) : null;
    if (model === undefined) {
      return [missingSource(path)];
    }
    if (model && model.type !== 'directory') {
      return [this.file(model)];
    }
    const skip = path ? path.length + 1 : 0;
    const files = await this.below(path);
    const archives = (await this.list(path)).filter(
      each => each.type !== 'directory' && ARCHIVE.test(each.name)
    );
    return [
      this.source(
        path,
        'folder',
        files.map(each => [each.path.slice(skip), each])
      ),
      ...archives.map(each => this.file(each))
    ];
  }

  /** The snippet files of one folder, for the documents below it. */
  async project(folder: string): Promise<FileSource[]> {
    if (!(await this.isFolder(folder))) {
      return [];
    }
    const isFile = (ending: RegExp) => (model: Contents.IModel) =>
      model.type !== 'directory' &&
      ending.test(model.name) &&
      !CLUTTER.test(model.name);
    const sources = (await this.list(folder))
      .filter(isFile(/\.snippets\.ipynb$/i))
      .map(model => this.file(model));
    // Jupyter lists this folder only if it is set to serve hidden files.
    const hidden = childPath(folder, '.vscode');
    if (await this.isFolder(hidden)) {
      const files = (await this.list(hidden)).filter(
        isFile(/\.code-snippets$/i)
      );
      sources.push(
        this.source(
          hidden,
          'folder',
          files.map(each => [each.name, each])
        )
      );
    }
    return sources.map(each => ({
      ...each,
      id: `project:${each.id}`,
      kind: 'project',
      project: folder
    }));
  }

  private async isFolder(path: string): Promise<boolean> {
    return (
      parentOf(path) === path || (await this.find(path))?.type === 'directory'
    );
  }

  private file(model: Contents.IModel): FileSource {
    if (isSnippetFile(model.name)) {
      return this.source(model.path, 'file', [[model.name, model]]);
    }
    return faultySource(
      model.path,
      ARCHIVE.test(model.name)
        ? trans.__(
            'Only the server extension reads archives, and it does not reach this one. Unpack it.'
          )
        : trans.__('It is no snippet file, folder or archive, by its name.')
    );
  }

  private source(
    path: string,
    form: 'file' | 'folder',
    models: readonly [string, Contents.IModel][]
  ): FileSource {
    const read = async () => {
      const known = notebooks.get(path);
      const files = [];
      for (const [name, model] of models) {
        files.push(
          known?.get(stampOf(model)) ?? (await readFile(this.api, name, model))
        );
      }
      const kept = files.filter(file => isNotebook(file.name) && !file.fault);
      notebooks.set(path, new Map(kept.map(file => [file.stamp, file])));
      return { files };
    };
    const stamp = models.map(([, model]) => stampOf(model)).join('\n');
    const id = `contents:${path}`;
    return { id, kind: 'user', form, path, inRoot: true, stamp, read };
  }

  /**
   * Finds a path by listing each folder from the root down, since a request for
   * a missing path logs an error.
   */
  private async find(path: string): Promise<Contents.IModel | undefined> {
    const folder = parentOf(path);
    return (await this.isFolder(folder))
      ? (await this.list(folder)).find(each => each.path === path)
      : undefined;
  }

  private async below(folder: string): Promise<Contents.IModel[]> {
    const files: Contents.IModel[] = [];
    const folders = [folder];
    for (const path of folders) {
      if (folders.length > MAX_FOLDERS) {
        throw new Error(
          trans.__('it is over the limit of %1 folders.', MAX_FOLDERS)
        );
      }
      for (const model of await this.list(path)) {
        if (CLUTTER.test(model.name)) {
          continue;
        }
        if (model.type === 'directory') {
          folders.push(model.path);
        } else if (isSnippetFile(model.path)) {
          files.push(model);
        }
      }
    }
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  private list(folder: string): Promise<Contents.IModel[]> {
    const listing =
      this.listings.get(folder) ??
      // JupyterLite lists a folder below the root only when it is asked to.
      this.api
        .get(folder, { content: true, ...UNTRACKED })
        .then(({ content }) =>
          // jupyter-fs leaves the drive out of the paths that it lists.
          (content as Contents.IModel[]).map(each => ({
            ...each,
            path: childPath(folder, each.name)
          }))
        );
    this.listings.set(folder, listing);
    return listing;
  }
}

export async function contentsSources(
  api: Api,
  paths: readonly string[],
  folders: readonly string[] = []
): Promise<FileSource[]> {
  const scan = new FolderScan(api);
  const sources: FileSource[] = [];
  const add = async (path: string, found: Promise<FileSource[]>) =>
    sources.push(
      ...(await found.catch((error: unknown) => [
        faultySource(path, causeOf(error))
      ]))
    );
  for (const path of paths) {
    await add(path, scan.sources(path));
  }
  const projects = new Set(folders);
  projects.forEach(folder => projects.add(parentOf(folder)));
  for (const folder of projects) {
    await add(folder || '/', scan.project(folder));
  }
  return sources;
}
