// Reads `paths` through Jupyter's contents API: all of them where there is no
// server extension, and otherwise those that it will not read.
import { type Contents, ServerConnection } from '@jupyterlab/services';
import { faultySource, type FileSource, MAX_FILE } from './source';
import type { SourceFile } from './source';

const SNIPPET_FILE = /\.(jsonc?|code-snippets)$/i;
const ARCHIVE = /\.(vsix|zip|tar|tar\.gz|tgz)$/i;
const CLUTTER = /^(\.|node_modules$|__macosx$|__pycache__$)/i;
/** Each folder costs a request at every look for changes. */
const MAX_FOLDERS = 200;

type Model = Contents.IModel;
type Api = Pick<Contents.IManager, 'get'>;

function stampOf({ path, last_modified, size }: Model): string {
  return `${path} ${last_modified} ${size}`;
}

function toBytes({ format, content }: Model): Uint8Array {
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

/** A refusal as a message. A lost connection is thrown on, to be tried again. */
function causeOf(error: unknown): string {
  if (error instanceof ServerConnection.NetworkError) {
    throw error;
  }
  return `It cannot be read: ${(error as Error).message}`;
}

async function readFile(
  api: Api,
  name: string,
  model: Model
): Promise<SourceFile> {
  const file = { name, stamp: stampOf(model), bytes: new Uint8Array() };
  if ((model.size ?? 0) > MAX_FILE) {
    return { ...file, fault: 'The file is over the limit of 20 MB.' };
  }
  try {
    const options = { content: true, type: 'file', format: 'base64' } as const;
    return { ...file, bytes: toBytes(await api.get(model.path, options)) };
  } catch (error) {
    return { ...file, fault: causeOf(error) };
  }
}

/** One look at the folders, each of which is listed once. */
class Look {
  private readonly listings = new Map<string, Promise<Model[]>>();

  constructor(private readonly api: Api) {}

  async sources(path: string): Promise<FileSource[]> {
    const model = path ? await this.find(path) : null;
    if (model === undefined) {
      const fault = 'This entry of “paths” is not found, or is hidden.';
      return [faultySource(path, fault)];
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

  private file(model: Model): FileSource {
    if (SNIPPET_FILE.test(model.name)) {
      return this.source(model.path, 'file', [[model.name, model]]);
    }
    return faultySource(
      model.path,
      ARCHIVE.test(model.name)
        ? 'Only the server extension reads archives, and it does not reach this one. Unpack it.'
        : 'It is no snippet file, folder or archive, by its name.'
    );
  }

  private source(
    path: string,
    form: 'file' | 'folder',
    models: readonly [string, Model][]
  ): FileSource {
    const read = async () => {
      const files = [];
      for (const [name, model] of models) {
        files.push(await readFile(this.api, name, model));
      }
      return { files };
    };
    const stamp = models.map(([, model]) => stampOf(model)).join('\n');
    const id = `contents:${path}`;
    return { id, kind: 'user', form, path, inRoot: true, stamp, read };
  }

  /** Goes down from the root, since a request for what is absent logs an error. */
  private async find(path: string): Promise<Model | undefined> {
    const cut = path.lastIndexOf('/');
    const folder = path.slice(0, Math.max(cut, 0));
    if (folder && (await this.find(folder))?.type !== 'directory') {
      return undefined;
    }
    const name = path.slice(cut + 1);
    return (await this.list(folder)).find(each => each.name === name);
  }

  private async below(folder: string): Promise<Model[]> {
    const files: Model[] = [];
    const folders = [folder];
    for (const path of folders) {
      if (folders.length > MAX_FOLDERS) {
        throw new Error(`it is over the limit of ${MAX_FOLDERS} folders.`);
      }
      for (const model of await this.list(path)) {
        if (CLUTTER.test(model.name)) {
          continue;
        }
        if (model.type === 'directory') {
          folders.push(model.path);
        } else if (SNIPPET_FILE.test(model.name)) {
          files.push(model);
        }
      }
    }
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  private list(folder: string): Promise<Model[]> {
    const listing =
      this.listings.get(folder) ??
      this.api.get(folder).then(model => model.content as Model[]);
    this.listings.set(folder, listing);
    return listing;
  }
}

export async function contentsSources(
  api: Api,
  paths: readonly string[]
): Promise<FileSource[]> {
  const look = new Look(api);
  const sources: FileSource[] = [];
  for (const path of paths) {
    try {
      sources.push(...(await look.sources(path)));
    } catch (error) {
      sources.push(faultySource(path, causeOf(error)));
    }
  }
  return sources;
}
