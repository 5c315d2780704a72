import { EditorView } from '@codemirror/view';
import { MimeData } from '@lumino/coreutils';
import { Drag } from '@lumino/dragdrop';
import type { Editors } from '../../editors/editors';
import type { Place } from '../../editors/place';

/** Pixels that a press may move and still be a click. */
const THRESHOLD = 5;

interface Target {
  readonly place: Place;
  readonly offset: number;
}

/**
 * The editor and offset under the pointer, if it is writable. On a cell that
 * shows no editor, the offset is the end of the cell.
 */
function targetOf(event: Drag.Event, editors: Editors): Target | null {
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

function showCaret(caret: HTMLElement, target: Target | null): void {
  const box = target?.place.view.coordsAtPos(target.offset);
  caret.hidden = !box;
  if (box) {
    caret.style.left = `${box.left}px`;
    caret.style.top = `${box.top}px`;
    caret.style.height = `${box.bottom - box.top}px`;
  }
}

/**
 * The drag carries no data, and we handle the drop for every editor ourselves.
 * That way no other handler can take the drop and insert a body's raw syntax.
 */
async function drag(
  from: MouseEvent,
  label: string,
  editors: Editors
): Promise<Target | null> {
  const dragImage = document.createElement('div');
  dragImage.className = 'jp-Tabstops-dragImage';
  dragImage.textContent = label;
  const caret = document.body.appendChild(document.createElement('div'));
  caret.className = 'jp-Tabstops-dropCaret';
  caret.hidden = true;

  let dropped: Target | null = null;
  const listener = (event: Event) => {
    const dragEvent = event as Drag.Event;
    const target = targetOf(dragEvent, editors);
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

/** Starts a drag if the pointer moves before the button is released. */
export function dragFrom(
  press: MouseEvent,
  label: string,
  editors: Editors,
  onDrop: (target: Target) => void
): void {
  if (press.button !== 0) {
    return;
  }
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const onMove = (move: MouseEvent) => {
    const distance = Math.hypot(
      move.clientX - press.clientX,
      move.clientY - press.clientY
    );
    if (!move.buttons) {
      waiting.abort();
    } else if (distance > THRESHOLD) {
      waiting.abort();
      void drag(move, label, editors).then(target => target && onDrop(target));
    }
  };
  document.addEventListener('mousemove', onMove, options);
  document.addEventListener('mouseup', () => waiting.abort(), options);
}
