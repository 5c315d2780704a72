import { ignoreRepeats } from '../../base/guard-write';
import { isNear } from './drag';

/**
 * Gives a row the second half of a double click that began on it. By then something else
 * may lie under the pointer, since the first click opens the preview.
 */
export function claimSecondClick(
  first: MouseEvent,
  onPress: (event: MouseEvent) => void,
  onClick: () => void
): void {
  const waiting = new AbortController();
  const listener = (event: MouseEvent) => {
    if (event.detail === 2 && event.button === 0) {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.type === 'mousedown') {
        onPress(event);
      } else if (isNear(first, event)) {
        ignoreRepeats();
        onClick();
      }
    } else if (event.type === 'mousedown') {
      waiting.abort();
    }
  };
  for (const type of ['mousedown', 'click'] as const) {
    window.addEventListener(type, listener, {
      capture: true,
      signal: waiting.signal
    });
  }
}
