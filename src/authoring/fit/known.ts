import type { Report } from '../../kernel/report';
import { analyse } from '../../languages/analyse';
import type { ImportItem } from '../../languages/analysis';
import { definitionsIn } from '../../languages/definitions';
import { columnPlaces } from '../../languages/frames/places';
import type { Language } from '../../languages/language';
import { visibleCells } from '../../languages/magics';
import { VOCABULARIES } from '../../languages/vocabularies';
import { indexed } from '../../languages/indexed';
import { framesIn, type KnownFrames, learnFrames } from './frames';

/** Where some code comes from. */
export interface Source {
  readonly language: Language;
  /** The code cells before it and after it, in the notebook's order. */
  readonly above: readonly string[];
  readonly below?: readonly string[];
  /** What the kernel of that notebook has told of its variables. */
  readonly report?: Report;
}

/** What the rest of a notebook has defined and imported. */
export interface Known {
  readonly language: Language;
  /** The user's own variables, which no import has made. */
  readonly names: ReadonlySet<string>;
  /** The code of the user's functions and classes, by their names. */
  readonly helpers: ReadonlyMap<string, string>;
  readonly frames: ReadonlyMap<string, boolean>;
  readonly imports: readonly ImportItem[];
  readonly report?: Report;
  /** Whether another cell uses this word as a column, or a kernel has such a column. */
  isColumn(word: string): boolean;
}

/** A cell of Python without one of these words has no helper, so its imports are all that is read. */
const MAY_DEFINE = /\b(?:def|class|lambda)\b/;

function readCells(
  cells: readonly string[],
  language: Language,
  needsNames: (code: string) => boolean = () => true
) {
  const names = new Set<string>();
  const helpers = new Map<string, string>();
  const imports: ImportItem[] = [];
  for (const code of cells) {
    const analysis = analyse(code, language);
    const places = needsNames(code) ? analysis.names : [];
    const definitions = places.length ? definitionsIn(code, language) : [];
    // A name means what it was given last.
    for (const { name, binding, scope, from } of places) {
      if (binding && !scope) {
        const definition = definitions.find(
          each => each.name === name && each.from <= from && from < each.to
        );
        names.delete(name);
        helpers.delete(name);
        if (definition) {
          helpers.set(name, code.slice(definition.from, definition.to));
        } else if (binding !== 'import') {
          names.add(name);
        }
      }
    }
    for (const { items, within } of analysis.imports) {
      imports.push(...(within ? [] : items));
    }
  }
  return { names, helpers, imports };
}

/** @param elsewhere - What the kernel has told of the place where the code is to go. */
export function readKnown(source: Source, elsewhere?: Report): Known {
  const { language, report } = source;
  const vocabulary = VOCABULARIES.get(language.id);
  const [above, below] = [source.above, source.below ?? []].map(cells =>
    // Only Python's cells can be given to another language by a magic.
    language.id === 'python' ? visibleCells('', cells) : vocabulary ? cells : []
  );
  const frames: KnownFrames = new Map();
  for (const code of above) {
    const cell = indexed(analyse(code, language));
    learnFrames(cell, vocabulary!.frames, frames);
    // How a cell uses a variable tells of it too.
    for (const name of framesIn(cell, vocabulary!.frames, frames)) {
      if (cell.analysis.needed.has(name) || cell.analysis.defined.has(name)) {
        frames.set(name, true);
      }
    }
  }
  for (const { name, classes } of report?.variables.values() ?? []) {
    frames.set(name, classes.includes(vocabulary?.frames.type ?? ''));
  }
  const { names, helpers, imports } = readCells(above, language);
  // Cells are not always run in order, so those below supply what those above do not.
  const later = readCells(
    below,
    language,
    code => language.id !== 'python' || MAY_DEFINE.test(code)
  );
  const taken = new Set([
    ...names,
    ...helpers.keys(),
    ...imports.map(({ name }) => name),
    ...(vocabulary?.builtIns ?? []),
    undefined
  ]);
  const variables = [report, elsewhere].flatMap(each => [
    ...(each?.variables.values() ?? [])
  ]);
  const usesAsColumn = (code: string, word: string) =>
    code.includes(word) &&
    columnPlaces(analyse(code, language), language, {
      known: name => (frames.get(name) ? [] : undefined)
    }).some(({ name }) => name === word);
  return {
    isColumn: word =>
      variables.some(({ columns }) =>
        columns.some(({ name }) => name === word)
      ) || [...above, ...below].some(code => usesAsColumn(code, word)),
    language,
    names,
    helpers: new Map([
      ...[...later.helpers].filter(([name]) => !taken.has(name)),
      ...helpers
    ]),
    frames,
    imports: [
      ...imports,
      ...later.imports.filter(({ name }) => !taken.has(name))
    ],
    report
  };
}
