// Opens the list of a call's arguments: at a comma, and in a call that needs none.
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
import { argumentStop } from '../editors/insertion';
import type { Place } from '../editors/place';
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
    if (call) {
      list(place, isInStop ? 'comma at the stop' : 'comma in a field');
    }
    return true;
  }

  function list(place: Place, cause: Parameters<typeof listArguments>[3]) {
    const open = lists();
    try {
      if (open) {
        listArguments(place, editors, open, cause);
      }
    } catch (error) {
      logFault("A call's arguments were not listed.", error);
    }
  }

  const inEmptyBrackets = EditorView.updateListener.of(
    ({ view, transactions }) => {
      const { head } = view.state.selection.main;
      const place =
        transactions.some(
          each => each.annotation(argumentStop) === 'written'
        ) &&
        isAtStop(view.state) &&
        view.state.sliceDoc(head - 1, head) === '(' &&
        placeOf(view);
      if (place) {
        list(place, 'empty brackets');
      }
    }
  );

  return [
    noteStops,
    inEmptyBrackets,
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
