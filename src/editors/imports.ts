// Decides which of an insertion's imports are missing, and where they go.
import { fencedBlock } from '../languages/fences';
import { withImports, withSecondLine } from '../languages/imports/add';
import { missingImports } from '../languages/imports/missing';
import {
  mustStayFirst,
  positionInCell,
  positionInFile
} from '../languages/imports/position';
import { languageOf } from '../languages/list';
import { visibleCells } from '../languages/magics';
import { cutAtCode, isSplit, type TemplateCell } from '../template/cells';
import type { Node } from '../template/tree';
import { type Insertion, type Replacing, replacing } from './insertion';
import { cellsAbove, codeBefore, codeLanguage } from './notebook-code';
import { usesSelection } from './pieces';
import { documentLanguage, type Place, placeAt } from './place';

/** Imports are either written into the snippet's nodes, or are edits above the snippet. */
interface PlacedImports {
  readonly nodes: readonly Node[];
  readonly edits?: Replacing['edits'];
}

/**
 * The insertion with its missing imports in its template, or among its target's edits.
 * A template that is to become cells must have been split already.
 */
export function resolveImports(insertion: Insertion, place: Place): Insertion {
  const { template, target, imports } = insertion;
  // In a snippet of several cells, the imports go with the first one that is code.
  const cells = isSplit(template) ? template.cells : null;
  const first = cells?.find(
    ({ type, isLead }) => (isLead ? place.kind : type) === 'code'
  );
  if (!imports?.length || (cells && !first)) {
    return insertion;
  }
  const { nodes, edits = [] } = placed(imports, first, insertion, place);
  const resolved = cells
    ? { cells: cells.map(cell => (cell === first ? { ...cell, nodes } : cell)) }
    : { nodes };
  return {
    ...insertion,
    template: { ...template, ...resolved },
    target:
      target.kind === 'between'
        ? target
        : { ...target, edits: [...(target.edits ?? []), ...edits] }
  };
}

function placed(
  lines: readonly string[],
  cell: TemplateCell | undefined,
  insertion: Insertion,
  place: Place
): PlacedImports {
  const { template, target } = insertion;
  const { nodes } = cell ?? template;
  if (cell && !cell.isLead) {
    const language = languageOf(codeLanguage(place));
    const above = codeAboveNewCells(insertion, place);
    return { nodes: withImports(nodes, lines, language, above) };
  }
  if (!cell && target.kind === 'cells') {
    // The cells stay one text here.
    if (place.kind === 'markdown' || place.kind === 'raw') {
      return { nodes };
    }
    // The form's "Try it" editor draws that text as cells, so it follows a notebook.
    if (place.kind === 'other') {
      const [head, code] = cutAtCode(nodes);
      const language = languageOf(place.language);
      return { nodes: [...head, ...withImports(code, lines, language)] };
    }
  }
  return placedInText(lines, nodes, replacing(target), place);
}

/** The code cells that will stand above the new ones, without the text that is replaced. */
function codeAboveNewCells(
  { template, target }: Insertion,
  place: Place
): string[] {
  if (target.kind === 'between') {
    return codeBefore(place, target.index);
  }
  const { doc, selection } = place.view.state;
  const { from, to } = target.range ?? selection.main;
  const own =
    selection.main.empty || usesSelection(template.nodes)
      ? doc.sliceString(0, from) + doc.sliceString(to)
      : doc.toString();
  const above = codeBefore(place, place.cell?.index ?? 0);
  return place.kind === 'code' ? [...above, own] : above;
}

/** For a snippet that goes into the text of the place's editor. */
function placedInText(
  lines: readonly string[],
  nodes: readonly Node[],
  target: Replacing,
  place: Place
): PlacedImports {
  const { doc, selection } = place.view.state;
  const range = target.range ?? selection.main;
  const language = languageOf(placeAt(place, range.to).language);
  // A fenced block stands for a cell, so offsets count from its start.
  const block = fencedBlock(doc, range.from, documentLanguage(place));
  const base = block?.from ?? 0;
  const [from, to] = [range.from - base, range.to - base];
  const code = doc.sliceString(base, block?.to);
  const [first] = nodes;
  const opening = from === 0 && first?.kind === 'text' ? first.value : '';
  const wraps = usesSelection(nodes);
  const missing = missingImports(lines, {
    language,
    code: wraps ? code : code.slice(0, from) + code.slice(to),
    position: from,
    earlier: visibleCells(opening + code, block?.earlier ?? cellsAbove(place))
  });
  const belowOpening =
    missing.length > 0 &&
    mustStayFirst(opening) &&
    withSecondLine(nodes, missing.join('\n'));
  if (belowOpening) {
    return { nodes: belowOpening };
  }
  // With several cursors, the imports go above them all.
  const above = code.slice(
    0,
    Math.min(from, Math.max(0, selection.ranges[0].from - base))
  );
  const positionOf =
    place.kind === 'file' && !block ? positionInFile : positionInCell;
  const texts = new Map<number, string>();
  let last = { at: -1, indent: '' };
  for (const line of missing) {
    const position = positionOf(above, language, line);
    // A line may need those before it, so it never goes above them.
    last = position.at > last.at ? position : last;
    const indented = line.replace(/^/gm, last.indent || (block?.indent ?? ''));
    texts.set(last.at, `${texts.get(last.at) ?? ''}${indented}\n`);
  }
  const edits = [...texts].map(([at, text]) => editAt(place, base + at, text));
  return { nodes, edits };
}

/** `at` is inside a line only if the snippet is on a line that must stay first. */
function editAt({ view }: Place, at: number, text: string) {
  const line = view.state.doc.lineAt(at);
  return line.from === at
    ? { from: at, to: at, insert: text }
    : { from: line.to, to: line.to, insert: `\n${text.trimEnd()}` };
}
