import type { ConsolePanel } from '@jupyterlab/console';
import { fencedBlock } from '../languages/fences';
import { missingImports } from '../languages/imports/missing';
import {
  mustStayFirst,
  positionInCell,
  positionInFile
} from '../languages/imports/position';
import { languageOf } from '../languages/list';
import { visibleCells } from '../languages/magics';
import type { Node } from '../template/tree';
import type { Insertion } from './insertion';
import { usesSelection } from './pieces';
import { documentLanguage, type Place } from './place';

/** The insertion, with those of the import `lines` that the place lacks. */
export function withImports(
  insertion: Insertion,
  lines: readonly string[],
  place: Place
): Insertion {
  const { doc, selection } = place.view.state;
  const language = languageOf(place.language);
  const range = insertion.range ?? selection.main;
  // A fenced block stands for a cell, so offsets count from its start.
  const block = fencedBlock(doc, range.from, documentLanguage(place));
  const base = block?.from ?? 0;
  const [from, to] = [range.from - base, range.to - base];
  const code = doc.sliceString(base, block?.to);
  const { nodes } = insertion.template;
  const [first] = nodes;
  const opening = from === 0 && first?.kind === 'text' ? first.value : '';
  const wraps = usesSelection(nodes);
  const missing = missingImports(lines, {
    language,
    code: wraps ? code : code.slice(0, from) + code.slice(to),
    position: from,
    earlier: visibleCells(opening + code, block?.earlier ?? cellsAbove(place))
  });
  if (!missing.length) {
    return insertion;
  }
  if (mustStayFirst(opening) && nodes.some(breaksLine)) {
    const all = withImportNodes(nodes, opening, missing);
    return { ...insertion, template: { ...insertion.template, nodes: all } };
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
  return { ...insertion, edits };
}

/** The texts of the code cells above a notebook's code cell or a prompt. */
export function cellsAbove({ kind, cell, widget }: Place): string[] {
  const models =
    kind === 'console'
      ? Array.from((widget as ConsolePanel).console.cells, each => each.model)
      : kind === 'code' && cell
        ? [...cell.notebook.cells].slice(0, cell.index)
        : [];
  return models
    .filter(model => model.type === 'code')
    .map(model => model.sharedModel.getSource());
}

/** `at` is inside a line only if the snippet is on a line that must stay first. */
function editAt({ view }: Place, at: number, text: string) {
  const line = view.state.doc.lineAt(at);
  return line.from === at
    ? { from: at, to: at, insert: text }
    : { from: line.to, to: line.to, insert: `\n${text.trimEnd()}` };
}

function breaksLine(node: Node): boolean {
  return node.kind === 'text' && node.value.includes('\n');
}

/** As `withImportLines`, for the nodes of a cell whose text starts with `opening`. */
export function withImportNodes(
  nodes: readonly Node[],
  opening: string,
  imports: readonly string[]
): readonly Node[] {
  const text = imports.join('\n');
  if (!text) {
    return nodes;
  }
  if (!mustStayFirst(opening)) {
    return [{ kind: 'text', value: `${text}\n` }, ...nodes];
  }
  const node = nodes.find(breaksLine);
  if (node?.kind !== 'text') {
    return [...nodes, { kind: 'text', value: `\n${text}` }];
  }
  const value = node.value.replace('\n', () => `\n${text}\n`);
  return nodes.map(each => (each === node ? { ...node, value } : each));
}
