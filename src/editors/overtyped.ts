import { type EditorState, StateField } from '@codemirror/state';
import { activeField } from '../fields/status';
import { selectedText, wrappable } from './facts';

interface Overtyped {
  readonly from: number;
  readonly text: string;
}

/** The selection that the user has typed over, while they go on typing there. */
export const overtyped = StateField.define<Overtyped | null>({
  create: () => null,
  update(kept, tr) {
    const { startState, newDoc, newSelection } = tr;
    const { main, ranges } = startState.selection;
    if (!main.empty && tr.isUserEvent('input.type')) {
      // A field's default is selected so that typing discards it, so it is not kept.
      return ranges.length > 1 || activeField(startState)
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
