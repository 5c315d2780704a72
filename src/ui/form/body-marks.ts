import type { EditorState, Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type {
  Suggestion,
  Suggestions
} from '../../authoring/suggestions/suggestions';
import { inspect, type Mark } from '../../template/inspect';
import type { Range } from '../../template/range';
import type { Format, Stop } from '../../template/tree';

/** How many colours the style sheet has for fields. */
const COLOURS = 5;

function span(from: number, to: number, className: string) {
  return Decoration.mark({ class: className }).range(from, to);
}

/** Linked fields have one colour, in the body and in its preview. */
export function fieldClass(index = 0): string {
  const colour = index > 0 ? ((index - 1) % COLOURS) + 1 : 0;
  return `jp-TabstopsForm-mark jp-mod-field${colour}`;
}

/** Shows how a body is read: its fields, its variables and its faults. */
export function bodyMarks(
  state: EditorState,
  format: Format,
  isUnknown: (mark: Mark) => boolean
): DecorationSet {
  const { marks, faults } = inspect(state.doc.toString(), format);
  const wrong = [
    ...faults.filter(({ kind, from, to }) => kind !== 'limit' && from < to),
    ...marks.filter(isUnknown)
  ];
  return Decoration.set(
    [
      ...marks.map(({ from, to, index }) => span(from, to, fieldClass(index))),
      ...wrong.map(({ from, to }) => span(from, to, 'jp-TabstopsForm-fault'))
    ],
    true
  );
}

/** Underlines the suggestions that are not taken, and frames the one that is pointed at. */
export function suggestionMarks(
  suggestions: Suggestions,
  pointed: Suggestion | null
): Extension {
  return EditorView.outerDecorations.compute(['doc'], ({ doc }) => {
    const marks = suggestions.listFor(doc.toString()).flatMap(each => {
      const classes = [
        !suggestions.isTaken(each) &&
          `jp-TabstopsForm-suggested jp-mod-${each.kind}`,
        // Ticking a suggestion rewrites the body and makes new suggestion
        // objects, so they are compared by id.
        each.id === pointed?.id && 'jp-TabstopsForm-pointed'
      ].filter(Boolean);
      return classes.length
        ? each.bodyRanges.map(({ from, to }) =>
            span(from, to, classes.join(' '))
          )
        : [];
    });
    return Decoration.set(marks, true);
  });
}

/** Frames a place of the body, if one is given. */
export function pointedMark(place?: Range | null): DecorationSet {
  return Decoration.set(
    place ? span(place.from, place.to, 'jp-TabstopsForm-pointed') : []
  );
}

export function previewMarks(stops: readonly Stop[]): DecorationSet {
  return Decoration.set(
    stops
      .filter(({ from, to }) => from < to)
      .map(({ from, to, index }) => span(from, to, fieldClass(index))),
    true
  );
}
