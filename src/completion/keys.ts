import { EditorView } from '@codemirror/view';
import { CommandRegistry } from '@lumino/commands';
import { isComposing } from '../base/composing';
import { logFault } from '../base/failures';
import { nextOrExit } from '../fields/commands';
import { activeField } from '../fields/status';
import { accept } from './accept';
import { highlighterOf } from './completer/highlighter';
import { completerList, isCompleterOpen } from './completer/list';
import type { CompletionContext } from './context';
import { exactOffers } from './exact';
import { dismissEmptyGhostText, hasGhostText } from './completer/ghost-text';
import { Inquiry } from './inquiry';
import { CompletionList } from './list/completions';
import { decideTab } from './tab';
import { textBefore } from './words';

const MOVES = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];
const LIST_KEYS = ['Tab', 'Shift Tab', 'Enter', ...MOVES];
const KEYS = ['Tab', 'Enter', 'Escape', ...MOVES];
/** Matches the ids of the commands that run code, such as `notebook:run-cell`. */
const RUNS = /^runmenu:|[:-]run(?:-|$)/;

/**
 * Hears the keys of lists and prefixes. It listens at the window, because
 * Notebook 7 runs its shortcuts before an editor or a list sees the key.
 */
export function watchKeys(
  completion: CompletionContext,
  onEscape: () => void
): void {
  const listener = (event: KeyboardEvent): void => {
    const { target } = event;
    const view =
      (KEYS.includes(event.key) || completion.lists.isMoved) &&
      !isComposing(event) &&
      target instanceof HTMLElement &&
      target.matches('.cm-content') &&
      EditorView.findFromDOM(target);
    try {
      if (view && event.key === 'Escape') {
        onEscape();
      }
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
  completion: CompletionContext
): boolean {
  const key = CommandRegistry.keystrokeForKeydownEvent(event);
  const ours = completion.lists.shownIn(view);
  const list =
    !ours &&
    LIST_KEYS.includes(key) &&
    isCompleterOpen(view) &&
    completerList(completion.manager, view);
  if (list && highlighterOf(list.completer).onKey(key, event)) {
    return true;
  }
  if (key === 'Tab') {
    return onTab(event, view, completion);
  }
  if (!ours) {
    return false;
  }
  if (key === 'Enter') {
    // With no choice highlighted, a new line must not replace the field's default.
    const isOnDefault =
      ours.kind === 'choices' && !view.state.selection.main.empty;
    return ours.acceptActive() || isOnDefault;
  } else if (key === 'Escape') {
    // The host must not get this key, or the next letters would be notebook commands.
    ours.reset();
  } else if (
    MOVES.includes(key) ||
    (key === 'Shift Tab' && ours.kind === 'completions' && !ours.isUnwanted)
  ) {
    ours.move(event);
  } else if (key === 'Shift Tab' && ours.isUnwanted) {
    ours.reset();
    return false;
  } else {
    // The code must run with the value that the user sees highlighted.
    const isValue = activeField(view.state) && !ours.activeRow?.offer;
    if (ours.isMoved && isValue && runsCode(key, view, completion)) {
      ours.acceptActive();
    }
    return false;
  }
  return true;
}

function runsCode(
  key: string,
  view: EditorView,
  { editors }: CompletionContext
): boolean {
  return editors.commands.keyBindings.some(
    ({ keys, command, selector }) =>
      keys[0] === key && RUNS.test(command) && view.contentDOM.closest(selector)
  );
}

function onTab(
  event: KeyboardEvent,
  view: EditorView,
  completion: CompletionContext
): boolean {
  const { editors, lists } = completion;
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
      isUnwanted: !!ours?.isUnwanted,
      hasGhostText: hasGhostText(view),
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
    case 'close our list':
      ours?.reset();
      return false;
    case 'expand':
      void accept(editors, view, exact()[0]);
      return true;
    case 'open our list':
      return !!place && !!new CompletionList(completion, place, 'tab');
    case 'leave it to the shortcut':
      dismissEmptyGhostText(view);
      return false;
    case 'leave it to the host':
      return false;
  }
}
