import type { Work } from '../work';
import type { NotebookCell } from './content';
import { type Heading, headingsIn } from './headings';

/** A heading, and the cells from there to the next one. */
export interface NotebookSection {
  readonly title: string;
  readonly description: string;
  /** The titles of the higher headings, from the top down. */
  readonly parents: readonly string[];
  /** The index of the heading's cell. */
  readonly index: number;
  /** The section's cells that are not empty, without the heading's cell. */
  readonly cells: NotebookCell[];
}

/** @param name - The title of the only section, if the notebook has no heading. */
export function* sectionsOf(
  cells: readonly NotebookCell[],
  name: string
): Work<NotebookSection[]> {
  const sections: NotebookSection[] = [];
  const opening: NotebookCell[] = [];
  let above: Heading[] = [];
  for (const [index, cell] of cells.entries()) {
    const lines = cell.type === 'markdown' ? cell.source.split('\n') : [];
    const headings = headingsIn(lines);
    for (const heading of headings) {
      above = [...above.filter(each => each.level < heading.level), heading];
    }
    // Of several headings in one cell, only the last can have code under it.
    const last = headings.at(-1);
    if (last) {
      const before = headings.length > 1 ? [] : lines.slice(0, last.from);
      sections.push({
        title: last.title,
        description: [...before, ...lines.slice(last.to)].join('\n').trim(),
        parents: above.slice(0, -1).map(each => each.title),
        index,
        cells: []
      });
    } else if (cell.source.trim()) {
      (sections.at(-1)?.cells ?? opening).push(cell);
    }
    yield;
  }
  return sections.length
    ? sections
    : [{ title: name, description: '', parents: [], index: 0, cells: opening }];
}
