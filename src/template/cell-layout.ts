// Lays out the cells of a snippet together, so that their fields are linked.
import { type CellsTemplate, splitCells } from './cells';
import { layout } from './layout';
import { LimitError } from './limits';
import type { CellHead } from './markers';
import { nowhereAt, spellOut } from './preview';
import {
  CELL_END,
  type Layout,
  type Node,
  type Stop,
  type Surroundings,
  type Template
} from './tree';

/** One cell as it will stand. The offsets and parents of its stops count within the cell. */
export interface CellLayout extends CellHead, Layout {
  readonly isLead?: boolean;
}

/**
 * Lays out all the cells.
 *
 * @param surroundings - Returns the surroundings of the cell with this index.
 *
 * @throws LimitError past a limit.
 */
export function layoutCells(
  { cells, ...template }: CellsTemplate,
  surroundings: (cell: number) => Surroundings
): CellLayout[] {
  const end: Node = { kind: 'stop', index: CELL_END, children: [] };
  const from = (cell: number): Surroundings => ({
    ...surroundings(cell),
    nextCell: () => from(Math.min(cell + 1, cells.length - 1))
  });
  const whole = layout(
    {
      ...template,
      definitions: template.nodes,
      nodes: cells.flatMap(cell => [...cell.nodes, end])
    },
    from(0)
  );
  const laid: CellLayout[] = [];
  let stops: Stop[] = [];
  let start = 0;
  let firstStop = 0;
  whole.stops.forEach((stop, at) => {
    if (stop.index === CELL_END) {
      const { type, metadata, attachments, unread, isLead } =
        cells[laid.length];
      const text = whole.text.slice(start, stop.from);
      laid.push({ type, metadata, attachments, unread, isLead, text, stops });
      [stops, start, firstStop] = [[], stop.from, at + 1];
    } else {
      stops.push({
        ...stop,
        from: stop.from - start,
        to: stop.to - start,
        parent: stop.parent < 0 ? -1 : stop.parent - firstStop
      });
    }
  });
  return laid;
}

/**
 * Lays out a template's cells for a preview, as `preview` does for one text.
 * Past a limit, it returns one raw cell with the error's message.
 */
export function previewCells(template: Template, now?: Date): CellLayout[] {
  try {
    const { cells, nodes } = splitCells(template);
    return layoutCells(
      {
        ...template,
        nodes: spellOut(nodes, now),
        cells: cells.map(cell => ({
          ...cell,
          nodes: spellOut(cell.nodes, now)
        }))
      },
      () => nowhereAt(now)
    );
  } catch (error) {
    if (error instanceof LimitError) {
      return [{ type: 'raw', metadata: {}, text: error.message, stops: [] }];
    }
    throw error;
  }
}
