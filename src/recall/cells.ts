// Reads a notebook's cells into what the search needs.
import { titleOf } from '../authoring/fit/naming';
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

function describe(code: string, heading: string, language: Language) {
  // A cell magic may give a cell to another language.
  if (!visibleCells('', [code]).length) {
    return null;
  }
  const analysis = analyseBody(code, language);
  if (isTrivial(analysis, language)) {
    return null;
  }
  const title = titleOf(code, language, heading);
  const called = analysis.calls.map(({ name }) => name);
  return {
    title,
    heading,
    shape: shapeOf(analysis, language),
    // A heading counts as much for a cell that has a title of its own as for its neighbours.
    name: heading.includes(title) ? heading : `${title} ${heading}`,
    prefixes: NONE,
    tags: [[...new Set([...called, ...analysis.defined])].join(' ')],
    description: commentsIn(code, language)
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
  for (const [index, { type, source, hasFailed, id }] of texts.entries()) {
    const isCode = type === 'code' && source.length <= MAX_CELL;
    code.push(isCode ? withoutSecrets(source) : '');
    if (type === 'markdown') {
      heading = lastHeading(source) ?? heading;
    } else if (code[index] && !hasFailed) {
      const described = describe(code[index], heading, language);
      if (described) {
        cells.push({ ...described, notebook, index, id });
      }
    }
    yield;
  }
  return notebook;
}
