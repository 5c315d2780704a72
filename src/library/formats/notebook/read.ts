// Turns a notebook into snippets: one for each section, or one template.
import { trans } from '../../../base/translation';
import type { Collector } from '../../entries';
import type { Snippet } from '../../snippet';
import type { Work } from '../work';
import { entryFor } from './body';
import { NotebookFault, readDocument } from './document';
import type { NotebookCell, NotebookDocument } from './content';
import { sectionsOf } from './sections';

export interface NotebookRole {
  /** The file's name, without its ending. */
  readonly name: string;
  /** For a template, the folders between the templates folder and the file. */
  readonly templateFolders?: readonly string[];
}

/**
 * Adds an entry, and then gives its snippet the members that an entry has no
 * keys for.
 */
function add(
  collector: Collector,
  name: string,
  entry: object,
  more: Pick<Snippet, 'headingCell' | 'sectionCells' | 'notebook'>
): void {
  const at = collector.snippets.length;
  collector.add(name, entry);
  if (collector.snippets.length > at) {
    Object.assign(collector.snippets[at], more);
  }
}

function hasCode(cells: readonly NotebookCell[]): boolean {
  return cells.some(({ type, source }) => type === 'code' && source.trim());
}

function* readLibrary(
  { cells, language }: NotebookDocument,
  name: string,
  collector: Collector
): Work {
  const { file, inRoot, folder } = collector.origin;
  if (file && inRoot) {
    collector.notebook = { path: file, language, folder };
  }
  const sections = yield* sectionsOf(cells, name);
  const withCode = sections.filter(section => hasCode(section.cells));
  for (const { title, description, parents, index, cells } of withCode) {
    const entry = {
      ...entryFor(cells, language, false),
      prefix: title,
      description,
      scope: language,
      tags: parents
    };
    add(collector, title, entry, {
      headingCell: index,
      ...(cells.some(cell => cell.attachments) && { sectionCells: cells })
    });
    yield;
  }
  if (!withCode.length && hasCode(cells)) {
    collector.complain(
      trans.__(
        'The notebook gives no snippet, since none of its code is under a heading.'
      )
    );
  }
}

export function* readNotebook(
  text: string,
  collector: Collector,
  { name, templateFolders }: NotebookRole
): Work {
  const notebook = yield* readDocument(text);
  if (notebook instanceof NotebookFault) {
    collector.fail(notebook.message, notebook.line);
  } else if (templateFolders) {
    const [first] = yield* sectionsOf(notebook.cells, name);
    const entry = {
      description: first.parents.at(0) ?? first.title,
      ...entryFor(notebook.cells, notebook.language, true),
      isFileTemplate: true,
      scope: notebook.language,
      tags: templateFolders
    };
    add(collector, name, entry, { notebook });
  } else {
    yield* readLibrary(notebook, name, collector);
  }
}
