// Makes the file of a new notebook from a template.
import type { KernelSpec } from '@jupyterlab/services';
import { UUID } from '@lumino/coreutils';
import { languageId } from '../../languages/names';
import { previewCells } from '../../template/cell-layout';
import { splitCells } from '../../template/cells';
import { parse } from '../../template/parse';
import { isObject } from '../entries';
import type { NotebookCell } from '../formats/notebook/content';
import type { Snippet } from '../snippet';

export type Kernels = KernelSpec.ISpecModels;

/**
 * The installed kernel that the template names, or else one for its language. Of
 * several, that is the default one.
 */
export function kernelFor(
  { notebook, languages }: Pick<Snippet, 'notebook' | 'languages'>,
  kernels: Kernels | null
): KernelSpec.ISpecModel | undefined {
  const recorded = notebook?.metadata.kernelspec;
  const name = isObject(recorded) ? recorded.name : undefined;
  const specs = Object.values(kernels?.kernelspecs ?? {}).flatMap(s => s ?? []);
  const fitting = specs.filter(spec =>
    languages.length ? languages.includes(languageId(spec.language)) : !name
  );
  return (
    specs.find(spec => spec.name === name) ??
    fitting.find(spec => spec.name === kernels?.default) ??
    fitting.at(0)
  );
}

/**
 * Whether the template is a notebook without fields, so that writing the file
 * is all there is to do.
 */
export function isPlainNotebook({ notebook, body, format }: Snippet): boolean {
  return !!notebook && parse(body, format).nodes.every(n => n.kind === 'text');
}

function cellsOf({ notebook, body, format }: Snippet): readonly NotebookCell[] {
  if (notebook) {
    return notebook.cells;
  }
  const template = parse(body, format);
  // This throws if the template is past a limit. `previewCells` would instead
  // return the message as a cell.
  splitCells(template);
  return previewCells(template, new Date()).map(({ type, text, metadata }) => ({
    type,
    metadata,
    source: text
  }));
}

/**
 * The JSON of the new notebook, with every field at its default.
 *
 * @throws LimitError if the template is past a limit.
 */
export function notebookFileOf(
  template: Snippet,
  kernels: Kernels | null
): {
  readonly cells: readonly { readonly id: string; readonly source: string }[];
} {
  const cells = cellsOf(template).map(({ type, ...cell }) => ({
    id: UUID.uuid4(),
    cell_type: type,
    ...cell,
    ...(type === 'code' && { execution_count: null, outputs: [] })
  }));
  const kernel = kernelFor(template, kernels);
  const metadata = {
    // With no kernel to name, the host asks the user for one.
    ...(!kernel &&
      template.languages.length > 0 && {
        language_info: { name: template.languages[0] }
      }),
    ...template.notebook?.metadata,
    ...(kernel && {
      kernelspec: {
        name: kernel.name,
        display_name: kernel.display_name,
        language: kernel.language
      }
    })
  };
  const notebook = { cells, metadata, nbformat: 4, nbformat_minor: 5 };
  return notebook;
}
