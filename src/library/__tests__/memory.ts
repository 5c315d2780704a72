import { createHash } from 'node:crypto';
import { Loader } from '../files/loader';
import type { FileSource } from '../files/source';
import { languageId } from '../../languages/names';
import { Library } from '../library';

export type Files = Record<string, string | Uint8Array | object>;

export const PYTHON = { language: 'python', path: 'a.ipynb' };

const digest = (data: string | Uint8Array) =>
  createHash('sha1').update(data).digest('hex');

/** A source as the server describes it. An object stands for its JSON. */
export function source(files: Files, rest: Partial<FileSource> = {}) {
  const listed = Object.entries(files).map(([name, content]) => {
    const bytes = ArrayBuffer.isView(content)
      ? (content as Uint8Array)
      : Buffer.from(
          typeof content === 'string'
            ? content
            : JSON.stringify(content, null, 2)
        );
    return { name, bytes, stamp: digest(bytes) };
  });
  return {
    id: rest.path ?? 'one',
    kind: 'user',
    form: 'folder',
    path: '/snippets',
    inRoot: false,
    stamp: digest(listed.map(file => file.name + file.stamp).join()),
    read: async () => ({ files: listed }),
    ...rest
  } as FileSource;
}

export function shelf() {
  const library = new Library();
  const loader = new Loader(library, {
    languageOf: name =>
      languageId(/\.(\w{1,4})$/.exec(name)?.[1] ?? 'plaintext'),
    isInstalledLanguage: id => id === 'installed'
  });
  return {
    library,
    loader,
    names: () => library.all().map(snippet => snippet.name),
    problems: () =>
      library.problems.map(({ line, message }) =>
        line ? `${line}: ${message}` : message
      )
  };
}

export async function load(files: Files, rest: Partial<FileSource> = {}) {
  const loaded = shelf();
  await loaded.loader.load([source(files, rest)]);
  return loaded;
}

export const entry = (prefix: string) => ({ prefix, body: `${prefix}()` });
