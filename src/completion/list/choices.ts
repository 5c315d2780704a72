import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Editors } from '../../editors/editors';
import type { Place } from '../../editors/place';
import { reportFailure } from '../../base/failures';
import { choiceAt, fill } from '../../fields/commands';
import { partOf } from '../../fields/part';
import { activeField } from '../../fields/status';
import type { ActiveField } from '../../fields/active-field';
import type { Choice, ChoiceList } from '../../template/tree';
import { trans } from '../../base/translation';
import { type Lists, narrow } from './lists';

/** More rows than these would not be read. Typing finds the others. */
const MAX_ROWS = 200;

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
  let choices: readonly Choice[] = [];
  let omitted = 0;
  let edited = false;

  const show = (): void => {
    const field = activeField(view.state);
    if (field?.key !== entered.key) {
      return list.close();
    }
    const text = view.state.sliceDoc(field.from, field.to);
    edited ||= text !== original;
    const fitting = edited
      ? startingWith(choices, text)
      : ownValueFirst(choices, text, !!kept?.has(text), choice =>
          choiceAt(view.state, field.from, choice.text)
        );
    const rows = fitting.slice(0, MAX_ROWS).map(choice => ({
      label: choice.label ?? choice.text,
      note: choice.note?.(),
      typed: edited ? text : '',
      accept: () => fill(choice.text, !choices.includes(choice))(view)
    }));
    const note = noteOn(rows.length, fitting.length, omitted);
    list.show(rows, field.from, false, note);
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

  const take = (answer: readonly string[] | ChoiceList): void => {
    const given: ChoiceList =
      'choices' in answer
        ? answer
        : { choices: answer.map(text => ({ text })) };
    // Rows that appear while the user types would take a Tab meant for that text.
    if (edited || list.signal.aborted) {
      list.close();
    } else if (given.choices.length) {
      choices = [
        ...new Map(given.choices.map(each => [each.text, each])).values()
      ];
      omitted = given.omitted ?? 0;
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
        ? entered.choices(entered.values(), {
            before: view.state.sliceDoc(0, entered.from),
            text: original,
            signal: list.signal
          })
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

/** A choice must start with the typed text, or Tab would make `average` of `age`. */
function startingWith(choices: readonly Choice[], typed: string): Choice[] {
  const by = (textOf: (choice: Choice) => string) =>
    narrow(choices, textOf, typed, 'at the start');
  return [
    ...new Set([
      ...by(each => each.label ?? each.text),
      ...by(each => each.text)
    ])
  ];
}

/** The field's own value comes first, so that tabbing through it changes nothing. */
function ownValueFirst(
  choices: readonly Choice[],
  text: string,
  isKept: boolean,
  asWritten: (choice: Choice) => string
): readonly Choice[] {
  const own =
    choices.find(choice => asWritten(choice) === text) ??
    (isKept && choices.length ? { text } : null);
  return own ? [own, ...choices.filter(choice => choice !== own)] : choices;
}

/** Says how many choices are not shown, if there are any. */
function noteOn(shown: number, fitting: number, omitted: number): string {
  const [count, total] = [shown, fitting].map(each => each.toLocaleString());
  return [
    shown < fitting && trans.__('%1 of %2. Type to narrow.', count, total),
    omitted && trans.__('%1 more left unread.', omitted.toLocaleString())
  ]
    .filter(Boolean)
    .join(' ');
}
