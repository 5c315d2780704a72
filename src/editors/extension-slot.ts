// A notebook may have hundreds of editors that are never used. Each starts with an empty
// slot, and gets our extensions when it has the focus or a snippet is put into it.
import {
  Compartment,
  type EditorState,
  type Extension,
  Facet,
  type StateEffect
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import { viewAround } from './focus';

/**
 * Each editor that the host makes gets an object of its own, so its identity tells
 * editors apart.
 */
interface EditorSetup {
  readonly model: CodeEditor.IModel;
  /** Returns all of our extensions. The value stays the same until one is added. */
  extension(): Extension;
}

const slot = new Compartment();
const setupFacet = Facet.define<EditorSetup>({ static: true });

export function slotFor(setup: EditorSetup): Extension {
  return [setupFacet.of(setup), slot.of([])];
}

/** Returns `undefined` for an editor that the host did not make. */
export function setupOf(state: EditorState): EditorSetup | undefined {
  return state.facet(setupFacet).at(0);
}

/** The effects that give an editor those of our extensions that it lacks. */
export function installEffects(state: EditorState): StateEffect<unknown>[] {
  const wanted = setupOf(state)?.extension();
  return wanted && wanted !== slot.get(state) ? [slot.reconfigure(wanted)] : [];
}

export function installIn(view: EditorView): void {
  const effects = installEffects(view.state);
  if (effects.length) {
    if (view.hasFocus) {
      // Our update would undo a selection that CodeMirror has not read from the page yet.
      document.dispatchEvent(new Event('selectionchange'));
    }
    view.dispatch({ effects });
  }
}

export function installInFocused(): void {
  const view = document.activeElement && viewAround(document.activeElement);
  if (view) {
    installIn(view);
  }
}
