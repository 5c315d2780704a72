// Where the preview and the note of an open list go in the window.
import type { Completer } from '@jupyterlab/completer';

/** In pixels: the preview's width, the least size that is of use, and the gap to the window's edge. */
const WIDTH = 440;
const LEAST_WIDTH = 240;
const LEAST_HEIGHT = 90;
const MARGIN = 8;

/** Whether the list has opened above the line of the cursor, which must stay in sight. */
function isAbove({ node, editor }: Completer): boolean {
  const cursor = editor?.getCoordinateForPosition(editor.getCursorPosition());
  return !!cursor && node.getBoundingClientRect().top < cursor.top;
}

/** Puts the preview beside the list or, in a narrow window, at its end, after the note. */
export function placePreview(
  { style }: HTMLElement,
  list: Completer,
  note: HTMLElement
): void {
  const { left, right, top, bottom, width } = list.node.getBoundingClientRect();
  const above = isAbove(list);
  // Both are measured from the edge of the window that the list grows away from.
  const start = above ? window.innerHeight - bottom : top;
  const end = start + bottom - top + note.offsetHeight;
  const roomFrom = (offset: number) => window.innerHeight - offset - MARGIN;
  const put = (x: number, wide: number, offset: number) => {
    style.left = `${x}px`;
    style.width = `${wide}px`;
    style.top = above ? '' : `${offset}px`;
    style.bottom = above ? `${offset}px` : '';
    style.maxHeight = `min(24em, ${roomFrom(offset)}px)`;
  };

  const [before, after] = [left - MARGIN, window.innerWidth - right - MARGIN];
  if (Math.max(before, after) < LEAST_WIDTH && roomFrom(end) >= LEAST_HEIGHT) {
    put(left, width, end);
  } else if (after >= LEAST_WIDTH || after >= before) {
    put(right, Math.min(WIDTH, after), start);
  } else {
    const wide = Math.min(WIDTH, before);
    put(left - wide, wide, start);
  }
}

export function placeAtEnd(node: HTMLElement, list: Completer): void {
  const { left, width, top, bottom } = list.node.getBoundingClientRect();
  node.style.width = `${width}px`;
  node.style.left = `${Math.min(left, window.innerWidth - node.offsetWidth)}px`;
  const { offsetHeight } = node;
  const wanted = isAbove(list) ? top - offsetHeight : bottom;
  const lowest = window.innerHeight - offsetHeight;
  node.style.top = `${Math.max(0, Math.min(wanted, lowest))}px`;
}
