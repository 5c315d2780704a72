import { trans } from '../../base/translation';
import { readEntries } from '../entries';
import { childPath, isInFolder } from '../folders';
import type { Library } from '../library';
import type { Snippet } from '../snippet';
import { kernelFor, type Kernels } from './notebook-file';
import shipped from './shipped.json';

export interface TemplateQuery {
  /** Where the new notebook will be, from the Jupyter root. */
  readonly folder: string;
  readonly kernels: Kernels | null;
  readonly builtIn: boolean;
  /** The names of the hidden snippets. */
  readonly disabled: readonly string[];
}

/** The templates for a new notebook, with the user's before ours. */
export function templatesIn(
  library: Pick<Library, 'all'>,
  { folder, kernels, builtIn, disabled }: TemplateQuery
): Snippet[] {
  const own = library
    .all()
    .filter(
      ({ isFileTemplate, cells, origin }) =>
        isFileTemplate &&
        cells &&
        isInFolder(childPath(folder, ''), origin.folder)
    );
  // The built-in templates are not in the library, which would offer them in
  // every empty file.
  const origin = { kind: 'built-in', label: trans.__('Built-in') } as const;
  const ours = readEntries(builtIn ? shipped : {}, origin).snippets.filter(
    each => !disabled.includes(each.name) && kernelFor(each, kernels)
  );
  return [...own, ...ours];
}
