// Turns a snippet into the cells of a section, and says what those cannot hold.
import { withImports } from '../../../languages/imports/add';
import type { Language } from '../../../languages/language';
import { type CellLayout, previewCells } from '../../../template/cell-layout';
import { inspect } from '../../../template/inspect';
import { parse } from '../../../template/parse';
import { preview } from '../../../template/preview';
import type { Stop } from '../../../template/tree';
import { trans } from '../../../base/translation';
import { OPTIONAL_KEYS } from '../../keys';
import { isFixed } from '../../choices/list';
import type { Snippet } from '../../snippet';
import type { NotebookCell } from './content';
import { headingsIn } from './headings';
import { parametersIn } from './parameters';

export interface SectionCells {
  readonly cells: readonly NotebookCell[];
  /** Each way in which the section will differ from the snippet, as a sentence. */
  readonly notes: readonly string[];
}

function listed(texts: readonly string[]): string {
  return [...new Set(texts)].map(text => `“${text}”`).join(', ');
}

function optionsOf({ index, choices }: Stop, snippet: Snippet) {
  const offered = snippet.choices?.[index];
  if (offered && isFixed(offered)) {
    return offered;
  }
  return typeof choices === 'object' ? choices : [];
}

/**
 * Returns the cell's code with the comment, if any, that makes this field be
 * read back as a parameter. Returns `null` if no comment does.
 */
function withField(
  { text, metadata }: Pick<CellLayout, 'text' | 'metadata'>,
  { from, to }: Stop,
  options: readonly string[],
  language: Language
): string | null {
  const isTagged = [metadata.tags].flat().includes('parameters');
  const end = `${text}\n`.indexOf('\n', to);
  const mark = `  ${language.comments?.line ?? '#'} @param`;
  const list = (items: readonly string[]) => `${mark} [${items.join(', ')}]`;
  // Options stand in the quotes of the value, or as they are if it has none.
  const quote = /["']/.exec(text[from - 1] ?? '')?.[0] ?? '';
  const comments = options.length
    ? ['', list(options.map(option => quote + option + quote))]
    : ['', mark];
  return (
    comments
      .map(comment => text.slice(0, end) + comment + text.slice(end))
      .find(code =>
        parametersIn(code, language, isTagged).some(
          found =>
            found.from === from &&
            found.to === to &&
            options.every(option => found.options.includes(option))
        )
      ) ?? null
  );
}

/** Writes headings as HTML, which looks the same but starts no section. */
export function withoutHeadings(markdown: string): string {
  const lines = markdown.split('\n');
  for (const { level, title, from, to } of headingsIn(lines).reverse()) {
    const text = title.replace(/&/g, '&amp;').replace(/</g, '&lt;');
    const gap = lines[to]?.trim() ? [''] : [];
    lines.splice(from, to - from, `<h${level}>${text}</h${level}>`, ...gap);
  }
  return lines.join('\n');
}

/** The notes on the keys and the variables that a notebook has no way to write. */
function lostParts(snippet: Snippet): string[] {
  const variables = inspect(snippet.body, snippet.format).marks.flatMap(
    ({ name }) => (name ? `$${name}` : [])
  );
  const labels = [...OPTIONAL_KEYS].flatMap(([name, key]) => {
    const control = key.control();
    const isKept = name === 'cells' || name === 'imports';
    return snippet[name] && !isKept && 'label' in control ? control.label : [];
  });
  return [
    variables.length > 0 &&
      trans.__(
        'A notebook cannot hold variables, so these are saved as the result shows them: %1.',
        listed(variables)
      ),
    Object.values(snippet.choices ?? {}).some(each => !isFixed(each)) &&
      trans.__('A notebook cannot hold choices from the kernel.'),
    labels.length > 0 &&
      trans.__(
        'A notebook cannot hold these settings under “More”: %1.',
        listed(labels)
      )
  ].filter(note => note !== false);
}

/**
 * Converts a snippet to cells. They must stay code that runs, so a field is
 * kept only where it can be written as `name = value # @param`.
 */
export function sectionCells(
  snippet: Snippet,
  language: Language
): SectionCells {
  const template = parse(snippet.body, snippet.format);
  const layouts: CellLayout[] = snippet.cells
    ? previewCells(template)
    : [{ type: 'code', metadata: {}, ...preview(template) }];
  const places = new Map<number, number>();
  for (const { index } of layouts.flatMap(({ stops }) => stops)) {
    places.set(index, (places.get(index) ?? 0) + 1);
  }
  const lost: string[] = [];
  let isMarked = false;
  let hasHeadings = !!headingsIn(snippet.description.split('\n')).length;
  const cells = layouts.map(({ type, metadata, stops, text }) => {
    let source = text;
    const here: string[] = [];
    // Fields are marked from last to first, so that an added comment shifts
    // none that is still to be marked.
    for (const stop of stops.filter(({ index }) => index > 0).reverse()) {
      const isPlain =
        type === 'code' && places.get(stop.index) === 1 && !stop.transform;
      const options = optionsOf(stop, snippet);
      const code =
        isPlain &&
        withField({ text: source, metadata }, stop, options, language);
      if (code) {
        isMarked ||= code !== source;
        source = code;
      } else {
        here.unshift(text.slice(stop.from, stop.to) || `$${stop.index}`);
      }
    }
    lost.push(...here);
    if (type === 'markdown') {
      source = withoutHeadings(text);
      hasHeadings ||= source !== text;
    }
    return { type, metadata, source };
  });
  const first = cells.find(({ type }) => type === 'code');
  const code = first?.source;
  if (first) {
    const nodes = [{ kind: 'text', value: first.source } as const];
    first.source = withImports(nodes, snippet.imports ?? [], language)
      .map(node => (node.kind === 'text' ? node.value : ''))
      .join('');
  }
  const notes = [
    lost.length > 0 &&
      trans.__(
        'A notebook cannot hold these fields, so they become plain text: %1. It holds a field only as the whole value in a line such as %2, and in one place.',
        listed(lost),
        'rows = 5'
      ),
    isMarked &&
      trans.__(
        'The line of each field that is kept gets the comment “%1”.',
        '@param'
      ),
    first?.source !== code &&
      trans.__('The imports become the first lines of the code.'),
    hasHeadings &&
      trans.__(
        'Headings in the snippet are written as HTML, since a Markdown heading would end its section.'
      ),
    places.has(0) && trans.__('A notebook cannot hold where the cursor ends.'),
    cells.length === 1 &&
      Object.keys(cells[0].metadata).length > 0 &&
      trans.__('A section of one cell is inserted as text, without its tags.'),
    ...lostParts(snippet)
  ];
  return {
    cells: cells.filter(({ source }) => source.trim()),
    notes: notes.filter(note => typeof note === 'string')
  };
}
