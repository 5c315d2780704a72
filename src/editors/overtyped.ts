import { type EditorState, Facet, StateField } from '@codemirror/state';
import { selectedText, wrappable } from './facts';

interface Overtyped {
  readonly from: number;
  readonly text: string;
}

/** Tells whether a field is being edited. It is empty until the fields' code has loaded. */
export const insideField = Facet.define<(state: EditorState) => boolean>();

/** The selection that the user has typed over, while they go on typing there. */
export const overtyped = StateField.define<Overtyped | null>({
  create: () => null,
  update(kept, tr) {
    const { startState, newDoc, newSelection } = tr;
    const { main, ranges } = startState.selection;
    if (!main.empty && tr.isUserEvent('input.type')) {
      // A field's default is selected so that typing discards it, so it is not kept.
      return ranges.length > 1 ||
        startState.facet(insideField).some(holds => holds(startState))
        ? null
        : {
            from: main.from,
            text: selectedText(startState, wrappable(startState, main))
          };
    }
    if (!kept) {
      return null;
    }
    const from = tr.changes.mapPos(kept.from);
    const { head, empty } = newSelection.main;
    return empty && head > from && head <= newDoc.lineAt(from).to
      ? { ...kept, from }
      : null;
  }
});

/** As in VS Code, a prefix that was typed over a selection wraps that selection. */
export function overtypedAt(
  state: EditorState,
  from: number
): string | undefined {
  const kept = state.field(overtyped, false);
  return kept?.from === from ? kept.text : undefined;
}
