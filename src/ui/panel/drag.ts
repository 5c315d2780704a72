import { EditorView } from '@codemirror/view';
import { MimeData } from '@lumino/coreutils';
import { Drag } from '@lumino/dragdrop';
import type { Editors } from '../../editors/editors';
import type { Place } from '../../editors/place';
import type { Snippet } from '../../library/snippet';
import { type Gap, gapAt } from './gaps';

/** Pixels that a press may move and still be a click. */
const THRESHOLD = 5;

interface TextTarget {
  readonly place: Place;
  readonly offset: number;
}

type DropTarget = TextTarget | Gap;

/**
 * Several cells go between a notebook's cells. One text goes into the editor under
 * the pointer, or into a new cell if the pointer is on none.
 */
function targetOf(
  event: Drag.Event,
  snippet: Snippet,
  editors: Editors
): DropTarget | null {
  const element = event.target instanceof Element ? event.target : null;
  const panel = element && editors.notebookAround(element);
  if (panel && (snippet.cells || !element.closest('.jp-Cell'))) {
    return panel.model?.readOnly ? null : gapAt(panel, event.clientY);
  }
  return textTargetOf(event, editors);
}

/**
 * The editor and offset under the pointer, if it is writable. On a cell that
 * shows no editor, the offset is the end of the cell.
 */
function textTargetOf(event: Drag.Event, editors: Editors): TextTarget | null {
  const element = event.target instanceof Element ? event.target : null;
  const node =
    element?.closest<HTMLElement>('.cm-editor') ??
    element
      ?.closest('.jp-Cell')
      ?.querySelector<HTMLElement>('.jp-InputArea-editor .cm-editor');
  const view = node && EditorView.findFromDOM(node);
  const place = view && editors.placeOf(view);
  if (!place || view.state.readOnly) {
    return null;
  }
  const point = { x: event.clientX, y: event.clientY };
  const offset = node.offsetParent
    ? view.posAtCoords(point, false)
    : view.state.doc.length;
  return { place, offset };
}

function showCaret(caret: HTMLElement, target: DropTarget | null): void {
  const gap = target && 'line' in target ? target.line : null;
  const box =
    target && 'place' in target && target.place.view.coordsAtPos(target.offset);
  const shape = box
    ? { left: box.left, top: box.top, width: 0, height: box.bottom - box.top }
    : gap && { ...gap, height: 0 };
  caret.hidden = !shape;
  caret.classList.toggle('jp-mod-gap', !!gap);
  if (shape) {
    caret.style.left = `${shape.left}px`;
    caret.style.top = `${shape.top}px`;
    caret.style.width = `${shape.width}px`;
    caret.style.height = `${shape.height}px`;
  }
}

/**
 * The drag carries no data, and we handle the drop for every editor ourselves.
 * That way no other handler can take the drop and insert a body's raw syntax.
 */
async function drag(
  from: MouseEvent,
  snippet: Snippet,
  editors: Editors
): Promise<DropTarget | null> {
  const dragImage = document.createElement('div');
  dragImage.className = 'jp-Tabstops-dragImage';
  dragImage.textContent = snippet.name;
  const caret = document.body.appendChild(document.createElement('div'));
  caret.className = 'jp-Tabstops-dropCaret';
  caret.hidden = true;

  let dropped: DropTarget | null = null;
  const listener = (event: Event) => {
    const dragEvent = event as Drag.Event;
    const target = targetOf(dragEvent, snippet, editors);
    event.preventDefault();
    event.stopPropagation();
    dragEvent.dropAction = target ? 'copy' : 'none';
    showCaret(caret, target);
    dropped = event.type === 'lm-drop' ? target : null;
  };
  const listening = new AbortController();
  for (const type of ['lm-dragenter', 'lm-dragover', 'lm-drop']) {
    document.addEventListener(type, listener, {
      capture: true,
      signal: listening.signal
    });
  }
  await new Drag({
    mimeData: new MimeData(),
    dragImage,
    proposedAction: 'copy',
    supportedActions: 'copy'
  }).start(from.clientX, from.clientY);
  listening.abort();
  caret.remove();
  return dropped;
}

/** Whether the pointer has stayed where it was pressed. */
export function isNear(press: MouseEvent, now: MouseEvent): boolean {
  const [x, y] = [now.clientX - press.clientX, now.clientY - press.clientY];
  return Math.hypot(x, y) <= THRESHOLD;
}

/** Starts a drag if the pointer moves before the button is released. */
export function dragFrom(
  press: MouseEvent,
  snippet: Snippet,
  editors: Editors,
  onDrop: (target: DropTarget) => void
): void {
  if (press.button !== 0) {
    return;
  }
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const onMove = (move: MouseEvent) => {
    if (!move.buttons) {
      waiting.abort();
    } else if (!isNear(press, move)) {
      waiting.abort();
      void drag(move, snippet, editors).then(
        target => target && onDrop(target)
      );
    }
  };
  document.addEventListener('mousemove', onMove, options);
  document.addEventListener('mouseup', () => waiting.abort(), options);
}
