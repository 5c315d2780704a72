// A cell may get its editor some frames after we go to it. A key pressed in that time
// would land in the wrong cell, or in command mode, where "dd" deletes one.
import { viewAround } from './focus';

/** A slow network or an unanswered prompt must not take the keyboard away for longer. */
const MAX_HOLD_MS = 5000;

const held: KeyboardEvent[] = [];
let holds = 0;
let isReplaying = false;

function hold(event: KeyboardEvent): void {
  if (event.isTrusted) {
    event.preventDefault();
    event.stopImmediatePropagation();
    held.push(event);
  }
}

async function replay(): Promise<void> {
  isReplaying = true;
  for (let event; !holds && (event = held.shift());) {
    const view = document.activeElement && viewAround(document.activeElement);
    // AltGr comes as Ctrl and Alt together.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if ([...event.key].length > 1 || isShortcut) {
      view?.contentDOM.dispatchEvent(new KeyboardEvent('keydown', event));
      view?.contentDOM.dispatchEvent(new KeyboardEvent('keyup', event));
      // The host runs a shortcut only once it knows that the key typed nothing.
      await new Promise(resolve => setTimeout(resolve));
    } else if (view && !view.state.readOnly) {
      view.dispatch(view.state.replaceSelection(event.key), {
        userEvent: 'input.type'
      });
      // An `auto` snippet that this key ends must expand before the next key is typed.
      await Promise.resolve();
    }
  }
  isReplaying = false;
  if (!holds) {
    window.removeEventListener('keydown', hold, true);
  }
}

/**
 * Keeps keys back until the result is called. They then go to the editor that has the focus.
 *
 * @param first - A key that is being handled now, and must wait too.
 */
export function holdKeys(first?: KeyboardEvent): () => void {
  holds++;
  if (first) {
    hold(first);
  }
  window.addEventListener('keydown', hold, true);
  let isHeld = true;
  const release = (): void => {
    if (isHeld && --holds === 0 && !isReplaying) {
      void replay();
    }
    isHeld = false;
  };
  setTimeout(release, MAX_HOLD_MS);
  return release;
}
