import { EditorView } from '@codemirror/view';
import type { ICompletionProviderManager } from '@jupyterlab/completer';
import { CommandRegistry } from '@lumino/commands';
import { accept } from './accept';
import { exactOffers } from './exact';
import { keepHabits } from './completer/habits';
import { completerList, isCompleterOpen } from './completer/list';
import { Inquiry } from './inquiry';
import { textBefore } from './words';
import { activeField } from '../fields/status';
import { CompletionList, type CompletionOptions } from './list/completions';

const KEYS = ['Tab', 'Enter', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];
const WITH_GHOST_TEXT = '.jp-mod-inline-completer-active';

/** Whether Tab has no other meaning here: no field, list or ghost text waits for it. */
function isFree(view: EditorView, { lists }: CompletionOptions): boolean {
  const { state } = view;
  const { head, empty } = state.selection.main;
  return (
    empty &&
    textBefore(state, head).trim() !== '' &&
    !activeField(state) &&
    !isCompleterOpen(view) &&
    !lists.isShownIn(view) &&
    !view.dom.closest(WITH_GHOST_TEXT)
  );
}

/** Only sources that answer at once count, since the key must be taken or left now. */
function take(
  view: EditorView,
  options: CompletionOptions,
  expands: boolean
): boolean {
  const { editors, sources } = options;
  const place = isFree(view, options) && editors.placeOf(view);
  if (!place || place.kind === 'other') {
    return false;
  }
  // Tab invokes no completer in these.
  const mayList = place.kind === 'markdown' || place.kind === 'raw';
  if (!mayList && !expands) {
    return false;
  }
  const inquiry = new Inquiry(sources, place, 'tab');
  inquiry.abort();
  const exact = expands ? exactOffers(inquiry) : [];
  const { position } = inquiry.query;
  if (exact.length === 1) {
    void accept(editors, view, exact[0]);
  } else if (mayList && inquiry.offers.some(({ from }) => from < position)) {
    new CompletionList(options, place, 'tab');
  } else {
    return false;
  }
  return true;
}

/**
 * Tab after a prefix: expands it if the user has asked for that, or opens our list
 * where there is no other. Notebook 7 runs its shortcuts before an editor sees the
 * key, so this listens at the window.
 */
export function watchTab(
  options: CompletionOptions,
  manager: ICompletionProviderManager | null,
  expandsOnTab: () => boolean
): void {
  const onKey = (event: KeyboardEvent): void => {
    const { target } = event;
    const view =
      KEYS.includes(event.key) &&
      !event.isComposing &&
      target instanceof HTMLElement &&
      target.matches('.cm-content') &&
      EditorView.findFromDOM(target);
    if (!view) {
      return;
    }
    const key = CommandRegistry.keystrokeForKeydownEvent(event);
    const list = isCompleterOpen(view) && completerList(manager, view);
    if (
      list
        ? keepHabits(key, view, list)
        : key === 'Tab' && take(view, options, expandsOnTab())
    ) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };
  window.addEventListener('keydown', onKey, true);
}
