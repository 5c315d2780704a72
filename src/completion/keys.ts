import { EditorView } from '@codemirror/view';
import { CommandRegistry } from '@lumino/commands';
import { isComposing } from '../base/composing';
import { logFault } from '../failures';
import { nextOrExit } from '../fields/commands';
import { activeField } from '../fields/status';
import { accept } from './accept';
import {
  completeWithoutBystanders,
  leaveUnaskedSnippet,
  noteMove
} from './completer/habits';
import { completerList, isCompleterOpen } from './completer/list';
import type { Completion } from './completion';
import { exactOffers } from './exact';
import { Inquiry } from './inquiry';
import { CompletionList } from './list/completions';
import { decideTab } from './tab';
import { textBefore } from './words';

const MOVES = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];
const KEYS = ['Tab', 'Enter', 'Escape', ...MOVES];
const WITH_GHOST_TEXT = '.jp-mod-inline-completer-active';

/**
 * Hears the keys of lists and prefixes. It listens at the window, because
 * Notebook 7 runs its shortcuts before an editor or a list sees the key.
 */
export function watchKeys(completion: Completion): void {
  const listener = (event: KeyboardEvent): void => {
    const { target } = event;
    const view =
      KEYS.includes(event.key) &&
      !isComposing(event) &&
      target instanceof HTMLElement &&
      target.matches('.cm-content') &&
      EditorView.findFromDOM(target);
    try {
      if (view && onKey(event, view, completion)) {
        event.preventDefault();
        event.stopImmediatePropagation();
      }
    } catch (error) {
      logFault('A key was left to the host.', error);
    }
  };
  window.addEventListener('keydown', listener, true);
}

/** Gives true if the key has done its work, so that nothing else may see it. */
function onKey(
  event: KeyboardEvent,
  view: EditorView,
  completion: Completion
): boolean {
  const key = CommandRegistry.keystrokeForKeydownEvent(event);
  const ours = completion.lists.shownIn(view);
  if (key === 'Tab' || MOVES.includes(key)) {
    noteMove(view);
  }
  if (key === 'Tab') {
    return onTab(event, view, completion);
  }
  if (!ours) {
    const completer =
      key === 'Enter' &&
      isCompleterOpen(view) &&
      completerList(completion.manager, view);
    if (completer) {
      leaveUnaskedSnippet(view, completer);
    }
    return false;
  }
  if (key === 'Enter') {
    return ours.acceptActive();
  } else if (key === 'Escape') {
    ours.reset();
  } else if (
    MOVES.includes(key) ||
    (key === 'Shift Tab' && ours.kind === 'completions')
  ) {
    ours.move(event);
  } else {
    return false;
  }
  return true;
}

function onTab(
  event: KeyboardEvent,
  view: EditorView,
  completion: Completion
): boolean {
  const { editors, lists, manager } = completion;
  const { head, empty } = view.state.selection.main;
  const ours = lists.shownIn(view);
  const place = editors.placeOf(view);
  // Only sources that answer at once count, since the key must be taken or left now.
  let inquiry: Inquiry | undefined;
  const ask = (): Inquiry | undefined => {
    if (!inquiry && place && place.kind !== 'other') {
      inquiry = new Inquiry(completion.sources, place, 'tab');
      inquiry.abort();
    }
    return inquiry;
  };
  const exact = () => (ask() && inquiry ? exactOffers(inquiry) : []);

  switch (
    decideTab({
      list: ours?.kind ?? (isCompleterOpen(view) ? 'completer' : null),
      hasOneRow: !!ours?.isOnSoleMatch,
      hasGhostText: !!view.dom.closest(WITH_GHOST_TEXT),
      isInField: !!activeField(view.state),
      isAfterText: empty && textBefore(view.state, head).trim() !== '',
      hasOneToExpand: () => completion.expandsOnTab() && exact().length === 1,
      hasPrefixInProse: () =>
        (place?.kind === 'markdown' || place?.kind === 'raw') &&
        !!ask()?.offers.some(({ from }) => from < head)
    })
  ) {
    case 'accept and go to the next field':
      ours?.acceptActive();
      nextOrExit(view);
      return true;
    case 'accept':
      ours?.acceptActive();
      return true;
    case 'go to the next row':
      ours?.move(event);
      return true;
    case 'complete without bystanders':
      return completeWithoutBystanders(view, completerList(manager, view));
    case 'expand':
      void accept(editors, view, exact()[0]);
      return true;
    case 'open our list':
      return !!place && !!new CompletionList(completion, place, 'tab');
    case 'leave it to the shortcut':
    case 'leave it to the host':
      return false;
  }
}
