import type { Work } from '../work';
import type { NotebookCell, NotebookDocument } from './content';
import { formTitleOf, type Heading, headingsIn } from './headings';

/** A heading, and the cells from there to the next one. */
export interface NotebookSection {
  readonly title: string;
  /** The last subheading in the title's own cell, if the title names the section. */
  readonly subtitle?: string;
  readonly description: string;
  /** The titles of the higher headings, from the top down. */
  readonly parents: readonly string[];
  /** The index of the heading's cell. */
  readonly index: number;
  /** The section's cells that are not empty, without the heading's cell. */
  readonly cells: NotebookCell[];
}

/** The text of a form's `#@markdown` lines. */
function formText(code: string): string {
  const lines = [...code.matchAll(/^# ?@markdown\b ?(.*)/gm)];
  return lines
    .map(([, line]) => line)
    .join('\n')
    .trim();
}

/**
 * The steps that Colab's `#@title` names in a section. Each reaches to the next one. The
 * section itself stays whole, as Colab's own list of snippets has it.
 */
function stepsOf(
  { title: own, parents, cells }: NotebookSection,
  indexes: ReadonlyMap<NotebookCell, number>
): NotebookSection[] {
  const steps: NotebookSection[] = [];
  for (const cell of cells) {
    const title = cell.type === 'code' && formTitleOf(cell.source);
    if (title) {
      steps.push({
        title,
        description: formText(cell.source),
        parents: [...parents, own],
        index: indexes.get(cell)!,
        cells: []
      });
    }
    steps.at(-1)?.cells.push(cell);
  }
  return steps.filter(({ title }) => title !== own);
}

/** @param name - The title of the whole, if the notebook has no heading. */
export function* sectionsOf(
  { cells, isColab }: NotebookDocument,
  name: string
): Work<NotebookSection[]> {
  const sections: NotebookSection[] = [];
  const opening: NotebookSection = {
    title: name,
    description: '',
    parents: [],
    index: 0,
    cells: []
  };
  let above: Heading[] = [];
  for (const [index, cell] of cells.entries()) {
    const lines = cell.type === 'markdown' ? cell.source.split('\n') : [];
    const headings = headingsIn(lines);
    for (const heading of headings) {
      above = [...above.filter(each => each.level < heading.level), heading];
    }
    // Of several headings in one cell, only the last has code right under it. But in
    // Colab a cell's title names it, whatever subheadings follow.
    const last = headings.at(-1);
    if (last) {
      const own = isColab ? above.find(each => headings.includes(each))! : last;
      const before = own === headings[0] ? lines.slice(0, own.from) : [];
      sections.push({
        title: own.title,
        ...(own !== last && { subtitle: last.title }),
        description: [...before, ...lines.slice(own.to)].join('\n').trim(),
        parents: above.slice(0, above.indexOf(own)).map(each => each.title),
        index,
        cells: []
      });
    } else if (cell.source.trim()) {
      (sections.at(-1) ?? opening).cells.push(cell);
    }
    yield;
  }
  const indexes = new Map(cells.map((cell, index) => [cell, index]));
  return [
    ...(sections.length ? [] : [opening]),
    ...stepsOf(opening, indexes),
    ...sections.flatMap(section => [section, ...stepsOf(section, indexes)])
  ];
}
