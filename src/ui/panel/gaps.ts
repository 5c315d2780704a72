import type { NotebookPanel } from '@jupyterlab/notebook';

/** The place between two cells of a notebook, or before or after them all. */
export interface Gap {
  readonly panel: NotebookPanel;
  /** The index of the cell below it. */
  readonly index: number;
  /** Where to draw it. */
  readonly line: {
    readonly left: number;
    readonly top: number;
    readonly width: number;
  };
}

/** The gap that is nearest to a height on the screen. */
export function gapAt(panel: NotebookPanel, y: number): Gap {
  const { widgets, node } = panel.content;
  // Cells that are off the screen or under a folded heading take no room.
  const shown = widgets
    .map((cell, index) => ({ index, box: cell.node.getBoundingClientRect() }))
    .filter(({ box }) => box.height > 0);
  const below = shown.find(({ box }) => y < box.top + box.height / 2);
  const last = shown.at(-1);
  const { left, width, top, bottom } =
    (below ?? last)?.box ?? node.getBoundingClientRect();
  let index = below?.index ?? (last ? last.index + 1 : 0);
  while (!below && widgets[index]?.isHidden) {
    index++;
  }
  return {
    panel,
    index,
    line: { left, width, top: last && !below ? bottom : top }
  };
}
