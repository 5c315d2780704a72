import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Editors } from '../../editors/editors';
import type { Place } from '../../editors/place';
import { reportFailure } from '../../failures';
import { fill } from '../../fields/commands';
import { partOf } from '../../fields/part';
import { type ActiveField, activeField } from '../../fields/status';
import { trans } from '../../translation';
import { type Lists, narrow } from './lists';

/** Opens the list of a field's choices each time that the field is entered. */
export function choiceLists(editors: Editors, lists: Lists): Extension {
  /** What the user has written into the choice fields of a live snippet, by its editor or its cells. */
  const kept = new WeakMap<object, Set<string>>();
  const entered = new WeakMap<EditorView, string>();
  return EditorView.updateListener.of(({ view, state, startState }) => {
    const [before, now] = [activeField(startState), activeField(state)];
    if (now?.key === before?.key) {
      return;
    }
    const owner = (partOf(state) ?? partOf(startState))?.whole ?? view;
    const texts = kept.get(owner) ?? new Set();
    kept.set(owner, texts);
    const left = before?.choices && startState.sliceDoc(before.from, before.to);
    if (left && left !== entered.get(view)) {
      texts.add(left);
    }
    if (!now) {
      kept.delete(view);
    } else {
      entered.set(view, state.sliceDoc(now.from, now.to));
      // Another listener may have moved on from this state.
      const field = activeField(view.state);
      const place =
        field?.key === now.key && field.choices && editors.placeOf(view);
      if (place && view.root.activeElement === view.contentDOM) {
        offerChoices(place, field, lists, { kept: texts });
      }
    }
  });
}

interface Circumstances {
  /** Texts that count as a field's value, though they are no choice. */
  readonly kept?: ReadonlySet<string>;
  /** Called in place of showing a list that has no choices. */
  readonly otherwise?: () => void;
}

export function offerChoices(
  place: Place,
  entered: ActiveField,
  lists: Lists,
  { kept, otherwise }: Circumstances
): void {
  const { view } = place;
  const original = view.state.sliceDoc(entered.from, entered.to);
  let choices: readonly string[] = [];
  let edited = false;

  const show = (): void => {
    const field = activeField(view.state);
    if (field?.key !== entered.key) {
      return list.close();
    }
    const text = view.state.sliceDoc(field.from, field.to);
    edited ||= text !== original;
    // The field's own value comes first, so that tabbing through it changes nothing.
    const isValue = choices.includes(text) || (text && kept?.has(text));
    // A choice must start with the typed text, or Tab would make `average` of `age`.
    const shown = edited
      ? narrow(choices, choice => choice, text, 'at the start')
      : isValue && choices.length
        ? [...new Set([text, ...choices])]
        : choices;
    const rows = shown.map(choice => ({
      label: choice,
      typed: edited ? text : '',
      accept: () => fill(choice)(view)
    }));
    list.show(rows, field.from);
  };

  const list = lists.open(place, {
    kind: 'choices',
    changed: ({ docChanged, transactions }) => {
      if (!docChanged) {
        return list.close();
      }
      edited ||= transactions.some(each => each.isUserEvent('input'));
      show();
    }
  });

  const take = (answer: readonly string[]): void => {
    // Rows that appear while the user types would take a Tab meant for that text.
    if (edited || list.signal.aborted) {
      list.close();
    } else if (answer.length) {
      choices = [...new Set(answer)];
      show();
    } else {
      list.close();
      otherwise?.();
    }
  };
  const fail = (error: unknown): void => {
    reportFailure(trans.__("A field's choices could not be listed."), error);
    list.close();
  };
  try {
    const answer =
      typeof entered.choices === 'function'
        ? entered.choices(entered.values())
        : (entered.choices ?? []);
    if ('then' in answer) {
      answer.then(take).catch(fail);
    } else {
      take(answer);
    }
  } catch (error) {
    fail(error);
  }
}
