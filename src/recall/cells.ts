// Reads a notebook's cells into what the search needs.
import { onlyImported, ownTitleOf, titleOf } from '../authoring/fit/naming';
import { withoutSecrets } from '../authoring/secrets';
import { analyseBody } from '../authoring/fit/code';
import type { Language } from '../languages/language';
import { languageOf } from '../languages/list';
import { visibleCells } from '../languages/magics';
import type { Searchable } from '../library/finding/word-index';
import { headingsIn } from '../library/formats/notebook/headings';
import type { Work } from '../library/formats/work';
import { isTrivial, shapeOf } from './shape';

/** In characters. A longer cell is pasted data. The server's `cells.py` has the same limit. */
const MAX_CELL = 20_000;
const MAX_HEADING = 300;
const NONE: readonly string[] = [];

export interface CellText {
  readonly type: string;
  readonly source: string;
  /** Its output is an error. */
  readonly hasFailed?: boolean;
  /** The id of its model, if the notebook is open. */
  readonly id?: string;
}

/** A notebook, from the server or from an open document. */
export interface NotebookText {
  readonly path: string;
  readonly language: string;
  /** In ms since 1970. */
  readonly modified: number;
  readonly cells: readonly CellText[];
}

export interface ReadNotebook extends Omit<NotebookText, 'cells'> {
  /** The code at each cell's index, without secrets. It is empty where a cell is no code. */
  readonly code: readonly string[];
  /** The cells that can be found. */
  readonly cells: readonly ReadCell[];
}

export interface ReadCell extends Searchable {
  readonly notebook: ReadNotebook;
  readonly index: number;
  readonly id?: string;
  readonly title: string;
  readonly heading: string;
  /** Equal for cells that differ only in names and literals. */
  readonly shape: string;
}

function commentsIn(code: string, { lexer }: Language): string {
  return [...code.matchAll(lexer)].flatMap(([, text]) => text ?? []).join(' ');
}

/** @param isFirst - Whether the heading has had no cell yet that it could be about. */
function describe(
  code: string,
  heading: string,
  isFirst: boolean,
  language: Language
) {
  // A cell magic may give a cell to another language.
  if (!visibleCells('', [code]).length) {
    return null;
  }
  const analysis = analyseBody(code, language);
  if (isTrivial(analysis, language)) {
    return null;
  }
  const own = ownTitleOf(code, language);
  // The `na` of `fillna` is a word, by which `missing` finds it.
  const called = analysis.calls.map(({ name }) =>
    name.replace(/^(fill|drop|is|not)(nan?|null)$/, '$& $1 $2')
  );
  const leads = isFirst && !onlyImported(analysis, language).length;
  const names = [...new Set([...called, ...analysis.defined])].join(' ');
  const comments = commentsIn(code, language);
  return {
    title: own || titleOf(code, language, heading),
    leads,
    heading,
    shape: shapeOf(analysis, language),
    // A name counts more than a tag, and a tag more than a description.
    name: own,
    prefixes: NONE,
    tags: [leads ? `${heading} ${names}` : names],
    description: leads ? comments : `${heading} ${comments}`
  };
}

/** The heading that is nearest to the code below a Markdown cell. */
function lastHeading(markdown: string): string | undefined {
  const title = headingsIn(markdown.split('\n')).at(-1)?.title;
  return title && withoutSecrets(`#${title}`).slice(1, MAX_HEADING);
}

export function* readNotebook({
  cells: texts,
  ...facts
}: NotebookText): Work<ReadNotebook> {
  const language = languageOf(facts.language);
  const code: string[] = [];
  const cells: ReadCell[] = [];
  const notebook = { ...facts, code, cells };
  let heading = '';
  let isFirst = true;
  for (const [index, { type, source, hasFailed, id }] of texts.entries()) {
    const isCode = type === 'code' && source.length <= MAX_CELL;
    code.push(isCode ? withoutSecrets(source) : '');
    if (type === 'markdown') {
      const next = lastHeading(source);
      heading = next ?? heading;
      isFirst ||= next !== undefined;
    } else if (code[index] && !hasFailed) {
      const described = describe(code[index], heading, isFirst, language);
      if (described) {
        const { leads, ...cell } = described;
        cells.push({ ...cell, notebook, index, id });
        isFirst &&= !leads;
      }
    }
    yield;
  }
  return notebook;
}
