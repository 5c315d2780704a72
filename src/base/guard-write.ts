// One gesture makes one write. Every button and key that writes goes through here.

const running = new Set<unknown>();
const EVENTS = ['mousedown', 'click', 'dblclick', 'keydown'];

function onInput(event: Event): void {
  const isRepeat =
    event instanceof KeyboardEvent
      ? event.repeat && event.key === 'Enter'
      : (event as MouseEvent).detail > 1;
  if (isRepeat) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === 'mousedown' || event.type === 'keydown') {
    EVENTS.forEach(type => window.removeEventListener(type, onInput, true));
  }
}

/**
 * Ignores the rest of the present gesture: the second click of a double click, or the
 * repeats of a held Enter. Those would act on whatever has taken the button's place.
 */
export function ignoreRepeats(): void {
  EVENTS.forEach(type => window.addEventListener(type, onInput, true));
}

/**
 * Runs an action that writes, unless the same action is still running. A write can end
 * between the two clicks of a double click, so the rest of the gesture is ignored too.
 *
 * @param key - Any value that is the same for the same action on the same thing.
 * @param action - It does the write, and reports the result.
 */
export async function guardWrite(
  key: unknown,
  action: () => Promise<unknown>
): Promise<void> {
  if (running.has(key)) {
    return;
  }
  running.add(key);
  ignoreRepeats();
  try {
    await action();
  } finally {
    running.delete(key);
  }
}
