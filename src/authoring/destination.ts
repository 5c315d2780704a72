// What the form says when a snippet is to be saved as a section of a notebook.
import { isInFolder } from '../library/folders';
import { languageOf } from '../languages/list';
import {
  nameInUse,
  refusalOf,
  titleFor
} from '../library/formats/notebook/write';
import { sectionCells } from '../library/formats/notebook/write-cells';
import type { Library } from '../library/library';
import type { LibraryNotebook, Snippet } from '../library/snippet';
import { trans } from '../base/translation';
import { type NamedEntry, readStored } from './store/stored';

/** The library that is offered to a folder that has none. */
const NEW_LIBRARY = 'my.snippets.ipynb';

export interface Destination extends LibraryNotebook {
  /** For a notebook that does not exist yet, the metadata to make it with. */
  readonly metadata?: object;
  /** It is a project's library, and the document is not in that project. */
  readonly isOfOtherProject?: boolean;
}

/** The library notebooks under the root, and a new one beside the document. */
export function destinations(
  library: Library,
  document: {
    readonly path: string | null;
    readonly language: string;
    readonly kernelspec?: unknown;
  }
): Destination[] {
  const { language, kernelspec } = document;
  // A project's library that the setting `paths` also names is for every document.
  // It is listed twice, and the map below keeps the later one, which has no folder.
  const notebooks = library.notebooks.sort(
    (a, b) => Number(!a.folder) - Number(!b.folder)
  );
  const known = [
    ...new Map(notebooks.map(each => [each.path, each])).values()
  ].map(each => ({
    ...each,
    isOfOtherProject: !isInFolder(document.path, each.folder)
  }));
  known.sort((a, b) => a.path.localeCompare(b.path));
  const folder = document.path?.replace(/[^/]*$/, '');
  const path = folder + NEW_LIBRARY;
  if (
    folder === undefined ||
    languageOf(language).isProse ||
    known.some(each => each.path === path)
  ) {
    return known;
  }
  const metadata = { kernelspec, language_info: { name: language } };
  return [...known, { path, language, metadata }];
}

/** The snippet that the form describes. It is absent while an entry has a fault. */
export function snippetOf({ name, entry }: NamedEntry): Snippet | undefined {
  const [snippet] = readStored({ name: 'snippet', entry }).snippets;
  return snippet && { ...snippet, name: titleFor(name) };
}

/** What keeps the snippet out of this notebook. */
export function sectionRefusal(
  edit: NamedEntry,
  { path, language }: Destination,
  library: Library
): { readonly message: string; readonly isOfName: boolean } | null {
  const snippet = snippetOf(edit);
  if (!snippet) {
    return null;
  }
  const isTaken = library
    .all()
    .some(({ name, origin }) => origin.file === path && name === snippet.name);
  const message = isTaken
    ? nameInUse(snippet.name)
    : refusalOf(snippet, language);
  return message ? { message, isOfName: isTaken } : null;
}

/** Each way in which the section will differ from what the form shows. */
export function sectionNotes(
  edit: NamedEntry,
  destination: Destination
): string[] {
  const { language, folder, isOfOtherProject } = destination;
  const snippet = snippetOf(edit);
  if (!snippet) {
    return [];
  }
  const { name, prefixes, languages } = snippet;
  return [
    !!isOfOtherProject &&
      trans.__(
        'That notebook is only for the documents in %1, so the snippet will not be offered in this one.',
        folder
      ),
    prefixes.some(prefix => prefix !== name) &&
      trans.__(
        'In a notebook the name is also the prefix, so you will type “%1”.',
        name
      ),
    !!language &&
      languages.length !== 1 &&
      trans.__(
        'The snippet will be offered only in the notebook’s language, %1.',
        language
      ),
    ...sectionCells(snippet, languageOf(language ?? 'python')).notes
  ].filter(note => note !== false);
}
