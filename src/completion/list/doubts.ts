// Marks a name that a field's list does not know. The text itself is never changed.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { itemRanges } from '../../template/items';
import type { Range } from '../../template/range';
import type { ChoiceList } from '../../template/tree';

const setMarks = StateEffect.define<(marks: DecorationSet) => DecorationSet>();

/** A mark outlives its snippet, and goes when its text is edited. */
export const doubtMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, docChanged, effects }) {
    const kept =
      docChanged && marks.size
        ? marks
            .update({ filter: (from, to) => !changes.touchesRange(from, to) })
            .map(changes)
        : marks;
    return effects.reduce(
      (all, each) => (each.is(setMarks) ? each.value(all) : all),
      kept
    );
  },
  provide: field => EditorView.decorations.from(field)
});

/** Marks what the list doubts in a field that has been left. */
export function markDoubts(
  view: EditorView,
  field: Range,
  { check, several }: ChoiceList
): void {
  if (!check || check.until.aborted) {
    return;
  }
  const text = view.state.sliceDoc(field.from, field.to);
  const ranges = several ? itemRanges(text) : [{ from: 0, to: text.length }];
  const add = ranges.flatMap(({ from, to }) => {
    const whole = text.slice(from, to);
    const item = several ? whole.trim() : whole;
    const title = item && check.doubt(item);
    const start = field.from + from + whole.indexOf(item);
    return title
      ? Decoration.mark({
          class: 'jp-tabstops-doubt',
          attributes: { title }
        }).range(start, start + item.length)
      : [];
  });
  if (!add.length) {
    return;
  }
  const change = (update: Parameters<DecorationSet['update']>[0]) =>
    view.dispatch({ effects: setMarks.of(marks => marks.update(update)) });
  change({ add, filter: (from, to) => to < field.from || field.to < from });
  check.until.addEventListener('abort', () =>
    // The signal may come in the midst of an update, which allows no other.
    queueMicrotask(() =>
      change({
        filter: (_, __, mark) => !add.some(({ value }) => value === mark)
      })
    )
  );
}
