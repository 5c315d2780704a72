import { trans } from '../../base/translation';
import type { NotebookCopy } from './copy';

/**
 * Chooses the open copy of a notebook that gets a new section: the one whose next
 * save would otherwise drop it. Without one, the section goes into the file.
 *
 * @throws Error if some copy would have to lose either the section or its changes.
 */
export function chooseCopy<
  T extends Pick<NotebookCopy, 'state' | 'isInThisTab'>
>(copies: readonly T[]): T | undefined {
  const changed = copies.filter(({ state }) => state.hasChanges);
  if (changed.some(({ state }) => state.isText)) {
    throw new Error(
      trans.__(
        'It has unsaved changes in a text editor. Save or close it there, and save again.'
      )
    );
  }
  if (changed.length > 1) {
    throw new Error(
      trans.__(
        'It has unsaved changes in more than one browser tab. Close it in all but one, and save again.'
      )
    );
  }
  const notebooks = copies
    .filter(({ state }) => !state.isText)
    .sort((a, b) => Number(b.isInThisTab) - Number(a.isInThisTab));
  const chosen =
    changed.at(0) ??
    notebooks.find(({ state }) => !state.isOutdated) ??
    notebooks.find(({ isInThisTab }) => isInThisTab);
  // Saving an outdated copy would open a dialog in that other tab, where nobody
  // is looking.
  if (!chosen && notebooks.length) {
    throw new Error(
      trans.__(
        'It has changed on disk since another browser tab opened it. Reload or close it there, and save again.'
      )
    );
  }
  return chosen;
}
