// What a comma does at the end of a call's arguments.
import { type Extension, Prec } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  type ViewUpdate
} from '@codemirror/view';
import { logFault } from '../base/failures';
import type { Lists } from '../completion/list/lists';
import type { Editors } from '../editors/editors';
import { nextOrExit } from '../fields/commands';
import { expansionOf, ownExpansion } from '../fields/state';
import { languageOf } from '../languages/list';
import { listArguments } from './arguments';
import { kernelAt } from './kernel';
import { callAround } from './site';
import {
  isAtStop,
  isBeforeBracket,
  isStopNext,
  mainCallEnd,
  noteStops,
  reenter
} from './stop';

const MARK = Decoration.mark({ class: 'jp-tabstops-argumentStop' });

export function commas(
  editors: Editors,
  lists: () => Lists | undefined,
  isOn: () => boolean
): Extension {
  const placeOf = (view: EditorView) => {
    const place = isOn() ? editors.placeOf(view) : null;
    return place && kernelAt(place) ? place : null;
  };

  // A further stop in each built-in would change what the last Tab and the keys after it do.
  // So Tab leaves as ever, and only a comma that follows at once goes to the main call.
  const justLeft = ViewPlugin.define(
    () => ({
      at: null as number | null,
      update({ view, state, startState, ...update }: ViewUpdate) {
        const left = !expansionOf(state) && ownExpansion(startState);
        const isByKey = update.transactions.some(
          each => each.isUserEvent('select.snippet') && !each.docChanged
        );
        if (left && isByKey) {
          const place = placeOf(view);
          this.at =
            place && mainCallEnd(left, state, languageOf(place.language));
        } else if (
          state.doc !== startState.doc ||
          !state.selection.eq(startState.selection) ||
          !view.hasFocus
        ) {
          this.at = null;
        }
      }
    }),
    {
      decorations: ({ at }) =>
        at === null ? Decoration.none : Decoration.set(MARK.range(at, at + 1))
    }
  );

  function onComma(view: EditorView): boolean {
    const at = view.plugin(justLeft)?.at ?? null;
    const place = (at !== null || isBeforeBracket(view.state)) && placeOf(view);
    if (!place) {
      return false;
    }
    if (at !== null) {
      view.dispatch(reenter(view.state, at));
    }
    const { head } = view.state.selection.main;
    const code = view.state.doc.toString();
    const call = callAround(code, head, languageOf(place.language));
    if (call && isStopNext(view.state) && !isAtStop(view.state)) {
      nextOrExit(view);
    }
    const isInStop = isAtStop(view.state);
    // Before the first argument, a comma would be an error.
    if (!call || call.arguments.length || !isInStop) {
      view.dispatch(view.state.replaceSelection(','), {
        userEvent: 'input.type',
        scrollIntoView: true
      });
    }
    const open = lists();
    if (call && open) {
      try {
        listArguments(place, editors, open, isInStop);
      } catch (error) {
        logFault("A call's arguments were not listed.", error);
      }
    }
    return true;
  }

  return [
    noteStops,
    justLeft,
    Prec.high(
      EditorView.inputHandler.of(
        (view, from, to, text) =>
          text === ',' &&
          from === to &&
          from === view.state.selection.main.head &&
          !view.composing &&
          onComma(view)
      )
    )
  ];
}
