import type { EditorView } from '@codemirror/view';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { Editors } from '../editors/editors';
import { viewOf } from '../editors/locate';
import { activeField } from '../fields/status';
import type { ITabstops } from '../tokens';

interface States {
  of(editor: CodeEditor.IEditor): ITabstops.IState;
  /** Reports this editor's changes too, even if it belongs to no document. */
  follow(editor: CodeEditor.IEditor): void;
}

function stateOf(view: EditorView | null): ITabstops.IState {
  const field = view && activeField(view.state);
  return {
    live: !!field,
    hasNext: !!field && field.position < field.count,
    hasPrevious: !!field && field.position > 1
  };
}

/** Calls `changed` when an editor's `IState` changes, which most keys do not cause. */
export function watchStates(
  editors: Editors,
  changed: (editor: CodeEditor.IEditor) => void
): States {
  const editorOf = new WeakMap<EditorView, CodeEditor.IEditor>();
  const told = new WeakMap<EditorView, string>();
  const idle = JSON.stringify(stateOf(null));

  editors.fieldsChanged.connect((_, view) => {
    const state = JSON.stringify(stateOf(view));
    if (state === (told.get(view) ?? idle)) {
      return;
    }
    told.set(view, state);
    // A closed document's editor can no longer be found from its view.
    const editor = editorOf.get(view) ?? editors.placeOf(view)?.editor;
    if (editor) {
      editorOf.set(view, editor);
      changed(editor);
    }
  });

  return {
    of: editor => stateOf(viewOf(editor)),
    follow(editor) {
      const view = viewOf(editor);
      if (view) {
        editorOf.set(view, editor);
      }
    }
  };
}
