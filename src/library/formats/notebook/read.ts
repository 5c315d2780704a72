// Turns a notebook into snippets: one for each section, or one template.
import { trans } from '../../../base/translation';
import { validTags } from '../../../template/markers';
import type { Collector } from '../../entries';
import type { Snippet } from '../../snippet';
import type { Work } from '../work';
import { entryFor } from './body';
import { NotebookFault, readDocument } from './document';
import type { NotebookCell, NotebookDocument } from './content';
import { prefixesOf } from './headings';
import { type NotebookSection, sectionsOf } from './sections';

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

/** Leaves out the tags that would make a notebook invalid. */
function withValidTags(
  cell: NotebookCell,
  index: number,
  collector: Collector
): NotebookCell {
  if (cell.metadata.tags === undefined) {
    return cell;
  }
  const { kept, refused } = validTags(cell.metadata.tags);
  if (refused.length) {
    collector.warn(
      trans.__(
        'Cell %1 is read without the tags %2: tags must be a list of words with no comma in them.',
        index + 1,
        JSON.stringify(refused).slice(0, 100)
      )
    );
  }
  return { ...cell, metadata: { ...cell.metadata, tags: kept } };
}

/**
 * Names each heading that has only text under it. One that has subheadings is taken for an
 * introduction, and so is a first cell that another heading follows.
 */
function warnOfProse(
  sections: readonly NotebookSection[],
  collector: Collector
): void {
  sections.forEach(({ title, description, parents, index, cells }, at) => {
    const next = sections.at(at + 1);
    const introduces =
      next &&
      ((index === 0 && !cells.length) || next.parents.length > parents.length);
    if ((description || cells.length) && !hasCode(cells) && !introduces) {
      collector.warn(
        trans.__(
          '“%1” in cell %2 gives no snippet, since there is no code cell under it.',
          title.slice(0, 100),
          index + 1
        )
      );
    }
  });
}

function* readLibrary(
  notebook: NotebookDocument,
  name: string,
  collector: Collector
): Work {
  const { cells, language } = notebook;
  const { file, inRoot, folder } = collector.origin;
  if (file && inRoot) {
    collector.notebook = { path: file, language, folder };
  }
  const sections = yield* sectionsOf(notebook, name);
  const withCode = sections.filter(section => hasCode(section.cells));
  for (const section of withCode) {
    const { title, subtitle, description, parents, index, cells } = section;
    const entry = {
      ...entryFor(cells, language, false),
      prefix: [...new Set([title, subtitle ?? title].flatMap(prefixesOf))],
      description,
      scope: language,
      tags: parents
    };
    add(collector, title, entry, {
      headingCell: index,
      ...(cells.length > 1 && { sectionCells: cells })
    });
    yield;
  }
  warnOfProse(sections, collector);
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
  const read = yield* readDocument(text);
  if (read instanceof NotebookFault) {
    return collector.fail(read.message, read.line);
  }
  const cells = read.cells.map((cell, at) =>
    withValidTags(cell, at, collector)
  );
  const notebook = { ...read, cells };
  if (templateFolders) {
    const sections = yield* sectionsOf(notebook, name);
    const first =
      sections.find(({ index }) => cells[index]?.type === 'markdown') ??
      sections[0];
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
