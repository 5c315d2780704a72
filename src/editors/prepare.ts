// Fits an insertion to its place, before any text changes.
import { type CellsTemplate, joinCode, splitCells } from '../template/cells';
import type { Template } from '../template/tree';
import { resolveImports } from './imports';
import type { Insertion } from './insertion';
import { withInferredChoices } from './live-choices';
import type { Place } from './place';

/**
 * Gives the insertion with its choices and imports. Its template is split if, and only
 * if, it is to become cells of a notebook.
 *
 * @throws LimitError past a limit.
 */
export function prepare(given: Insertion, place: Place): Insertion {
  const insertion = withInferredChoices(given, place);
  const template = templateAt(insertion, place);
  return resolveImports({ ...insertion, template }, place);
}

function templateAt({ template, target }: Insertion, place: Place): Template {
  if (target.kind === 'cursors') {
    return template;
  }
  if (target.kind === 'between') {
    const { cellType: type } = target;
    const cells = type
      ? [{ type, metadata: {}, nodes: template.nodes }]
      : splitCells(template).cells.map(cell => ({ ...cell, isLead: false }));
    const split: CellsTemplate = { ...template, cells };
    return split;
  }
  const split = splitCells(template);
  if (place.kind === 'console') {
    return joinCode(split);
  }
  const hasNewCells = split.cells.some(cell => !cell.isLead);
  return place.cell && hasNewCells ? split : template;
}
