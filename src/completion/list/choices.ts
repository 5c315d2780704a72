import type { Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Editors } from '../../editors/editors';
import type { Place } from '../../editors/place';
import { logFault, reportFailure } from '../../base/failures';
import { choiceAt, fill } from '../../fields/commands';
import { partOf } from '../../fields/part';
import { activeField } from '../../fields/status';
import type { ActiveField } from '../../fields/active-field';
import { itemRanges, withoutQuotes } from '../../template/items';
import type { ChoiceList } from '../../template/tree';
import { trans } from '../../base/translation';
import { choiceRows, shownLabel } from './choice-rows';
import { doubtMarks, markDoubts } from './doubts';
import type { Lists } from './lists';

/** More rows than these would not be read. Typing finds the others. */
const MAX_ROWS = 200;

/** The last list that was asked for in an editor. */
interface Asked {
  /** The `key` of the field's visit. */
  readonly key: number;
  readonly answer: Promise<ChoiceList>;
  list?: ChoiceList;
}

const asked = new WeakMap<EditorView, Asked>();
/** What the user has written into the choice fields of a live snippet, by its editor or its cells. */
const kept = new WeakMap<object, Set<string>>();

/** Opens the list of a field's choices each time that the field is entered. */
export function choiceLists(editors: Editors, lists: Lists): Extension {
  const entered = new WeakMap<EditorView, string>();
  const offer = (view: EditorView, key: number, known?: ChoiceList): void => {
    // Another listener may have moved on from the update's state.
    const field = activeField(view.state);
    const place = field?.key === key && field.choices && editors.placeOf(view);
    if (place && view.root.activeElement === view.contentDOM) {
      offerChoices(place, field, lists, { known });
    }
  };
  const listener = EditorView.updateListener.of(update => {
    const { view, state, startState } = update;
    const [before, now] = [activeField(startState), activeField(state)];
    if (now?.key === before?.key) {
      const last = asked.get(view);
      if (
        now &&
        last?.key === now.key &&
        last.list?.several &&
        startsItem(update, now)
      ) {
        offer(view, now.key, last.list);
      }
      return;
    }
    const owner = (partOf(state) ?? partOf(startState))?.whole ?? view;
    const texts = kept.get(owner) ?? new Set();
    kept.set(owner, texts);
    const left = before?.choices && startState.sliceDoc(before.from, before.to);
    if (left && left !== entered.get(view)) {
      texts.add(left);
    }
    if (left) {
      checkLeft(update, before, left);
    }
    if (!now) {
      kept.delete(view);
    } else {
      entered.set(view, state.sliceDoc(now.from, now.to));
      offer(view, now.key);
    }
  });
  return [doubtMarks, listener];
}

/** Whether the user has just typed the comma that ends an item of the field. */
function startsItem({ state, transactions }: ViewUpdate, field: ActiveField) {
  const upToCursor = state.sliceDoc(field.from, state.selection.main.head);
  return (
    transactions.some(each => each.isUserEvent('input.type')) &&
    upToCursor.endsWith(',') &&
    itemRanges(upToCursor).at(-1)?.from === upToCursor.length
  );
}

/** Has a field's text checked by its list, which may still be on its way. */
function checkLeft(
  { view, changes }: ViewUpdate,
  field: ActiveField,
  text: string
): void {
  const last = asked.get(view);
  const from = changes.mapPos(field.from, 1);
  const to = from + text.length;
  if (last?.key === field.key) {
    last.answer
      .then(list => {
        if (view.state.sliceDoc(from, to) === text) {
          markDoubts(view, { from, to }, list);
        }
      })
      .catch((error: unknown) => logFault('A field was not checked.', error));
  }
}

interface Circumstances {
  /** The list that this visit of the field has had already. */
  readonly known?: ChoiceList;
  /** Called in place of showing a list that has no rows. */
  readonly otherwise?: () => void;
}

export function offerChoices(
  place: Place,
  entered: ActiveField,
  lists: Lists,
  { known, otherwise }: Circumstances
): void {
  const { view } = place;
  const original = view.state.sliceDoc(entered.from, entered.to);
  let given: ChoiceList = { choices: [] };
  let edited = false;

  const show = (): void => {
    const field = activeField(view.state);
    if (field?.key !== entered.key) {
      return list.close();
    }
    const text = view.state.sliceDoc(field.from, field.to);
    const { from, to } = view.state.selection.main;
    edited ||= text !== original;
    const {
      rows: fitting,
      typed,
      picked
    } = choiceRows(given, {
      text,
      selected: { from: from - field.from, to: to - field.from },
      isEdited: edited,
      isAskedWithin: !!otherwise && to - from < text.length,
      // Ctrl+Space asks for the choices themselves, unless a pick would add to the text.
      isKept:
        (!otherwise || !!given.several) &&
        !!kept.get(partOf(view.state)?.whole ?? view)?.has(text),
      asWritten: choice => choiceAt(view.state, field.from, choice.text)
    });
    const rows = fitting.slice(0, MAX_ROWS).map(choice => ({
      label: shownLabel(choice.label ?? '') || choice.text,
      note: choice.note?.(),
      typed: withoutQuotes(typed),
      needsArrow: typed
        ? choice.isNumber && choice.text !== typed
        : choice.isUnlikely,
      accept: () => fill(...picked(choice))(view)
    }));
    const note = noteOn(rows.length, fitting.length, given);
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

  const take = (answer: readonly string[] | ChoiceList): ChoiceList => {
    const whole = listOf(answer, original);
    record.list = whole;
    // Rows that appear while the user types would take a Tab meant for that text.
    if (edited || list.signal.aborted) {
      list.close();
      return whole;
    }
    given = whole;
    show();
    if (!list.widget.rows.length) {
      list.close();
      otherwise?.();
    }
    return whole;
  };
  const fail = (error: unknown): ChoiceList => {
    reportFailure(trans.__("A field's choices could not be listed."), error);
    list.close();
    return { choices: [] };
  };
  let settle: (list: ChoiceList | Promise<ChoiceList>) => void = () =>
    undefined;
  const record: Asked = {
    key: entered.key,
    answer: new Promise(resolve => (settle = resolve))
  };
  asked.set(view, record);
  try {
    const answer =
      known ??
      (typeof entered.choices === 'function'
        ? entered.choices(entered.values(), {
            before: view.state.sliceDoc(0, entered.from),
            text: original,
            signal: list.signal
          })
        : (entered.choices ?? []));
    settle('then' in answer ? answer.then(take).catch(fail) : take(answer));
  } catch (error) {
    settle(fail(error));
  }
}

/** An answer as a list with each text once. */
function listOf(
  answer: readonly string[] | ChoiceList,
  own: string
): ChoiceList {
  const list: ChoiceList =
    'choices' in answer ? answer : { choices: answer.map(text => ({ text })) };
  const choices = [
    ...new Map(list.choices.map(each => [each.text, each])).values()
  ];
  // Only a list that has a row can say that all its choices are left out.
  return {
    ...list,
    choices: choices.length || !list.omitted ? choices : [{ text: own }]
  };
}

/** Says how many choices are not shown, if there are any. */
function noteOn(
  shown: number,
  fitting: number,
  { omitted, note }: ChoiceList
): string {
  const [count, total] = [shown, fitting].map(each => each.toLocaleString());
  return [
    shown < fitting && trans.__('%1 of %2. Type to narrow.', count, total),
    omitted && trans.__('%1 more left unread.', omitted.toLocaleString()),
    note
  ]
    .filter(Boolean)
    .join(' ');
}
