// Works out the cells that add a snippet to a library notebook.
import { languageOf } from '../../../languages/list';
import { trans } from '../../../base/translation';
import type { Snippet } from '../../snippet';
import { inSlices } from '../work';
import type { NotebookCell, NotebookDocument } from './content';
import { type Heading, headingsIn } from './headings';
import { sectionsOf } from './sections';
import { sectionCells, withoutHeadings } from './write-cells';

/** Markdown has six levels of heading, and the name takes one. */
const MAX_TAGS = 5;

/** The cells to put before a notebook's first cell, and after its last. */
export interface SectionAddition {
  readonly before: readonly NotebookCell[];
  readonly after: readonly NotebookCell[];
}

/** Normalises a name to the form in which it is read back from a heading. */
export function titleFor(name: string): string {
  return name.replace(/\s+/g, ' ').trim().normalize();
}

function heading(level: number, title: string): string {
  const escaped = titleFor(title).replace(/[\\`*[<#$]|(?<!\w)_/g, '\\$&');
  return `${'#'.repeat(level)} ${escaped}`;
}

function markdown(...parts: string[]): NotebookCell {
  const source = parts.filter(Boolean).join('\n\n');
  return { type: 'markdown', source, metadata: {} };
}

/** The headings above the end of a notebook, from the top down. */
function openHeadings(cells: readonly NotebookCell[]): Heading[] {
  return cells
    .filter(({ type }) => type === 'markdown')
    .flatMap(({ source }) => headingsIn(source.split('\n')))
    .reduce<Heading[]>(
      (open, next) => [...open.filter(({ level }) => level < next.level), next],
      []
    );
}

/**
 * The headings that start the new section. Higher headings are read as tags, so
 * these put the section under its own tags and no others.
 */
function headingsFor(
  { name, tags }: Snippet,
  open: readonly Heading[]
): string[] {
  const titles = [...tags.map(titleFor), name];
  let shared = 0;
  // The last open heading names a snippet, so it cannot be reused as a tag.
  while (
    shared < Math.min(tags.length, open.length - 1) &&
    open[shared].title === titles[shared]
  ) {
    shared++;
  }
  const level = open[shared]?.level ?? 1;
  return level + titles.length - shared > MAX_TAGS + 2
    ? titles.map((title, depth) => heading(depth + 1, title))
    : titles.slice(shared).map((title, depth) => heading(level + depth, title));
}

/** Why a notebook in this language cannot hold the snippet, if it cannot. */
export function refusalOf(snippet: Snippet, language?: string): string | null {
  const { languages, tags } = snippet;
  if (language && languages.length && !languages.includes(language)) {
    return trans.__(
      'That notebook is in %1, and the snippet is not.',
      language
    );
  }
  const { cells } = sectionCells(snippet, languageOf(language ?? 'python'));
  if (!cells.some(({ type }) => type === 'code')) {
    return trans.__(
      'A section of a notebook is a snippet only if it has code.'
    );
  }
  return tags.length > MAX_TAGS
    ? trans.__(
        'Tags become headings, so a notebook holds at most %1.',
        MAX_TAGS
      )
    : null;
}

export function nameInUse(name: string): string {
  return trans.__('That notebook already has a section named “%1”.', name);
}

/**
 * @param fileName - The name of the notebook's snippet while it has no heading.
 * @throws Error if the notebook cannot take the snippet.
 */
export async function additionFor(
  snippet: Snippet,
  notebook: NotebookDocument,
  fileName: string
): Promise<SectionAddition> {
  const { cells, language, isColab } = notebook;
  const name = titleFor(snippet.name);
  const sections = await inSlices(sectionsOf(notebook, fileName));
  const isTaken = sections.some(
    ({ title, cells }) =>
      title === name && cells.some(({ type }) => type === 'code')
  );
  const refusal = isTaken ? nameInUse(name) : refusalOf(snippet, language);
  if (refusal) {
    throw new Error(refusal);
  }
  // A notebook without headings is one snippet, named after the file. A first
  // heading would hide that code, so it gets a heading of its own.
  const before =
    !openHeadings(cells).length &&
    sections[0].cells.some(({ type }) => type === 'code')
      ? [markdown(heading(1, fileName))]
      : [];
  const headings = headingsFor(snippet, openHeadings([...before, ...cells]));
  // In Colab's notebooks, a tag's heading in the same cell would name the section.
  const apart = isColab ? headings.splice(0, headings.length - 1) : [];
  return {
    before,
    after: [
      ...apart.map(line => markdown(line)),
      markdown(...headings, withoutHeadings(snippet.description)),
      ...sectionCells(snippet, languageOf(language ?? 'python')).cells
    ]
  };
}
