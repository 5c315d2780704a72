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

/** What an editor knows of us from the start. Each editor has an object of its own. */
interface Owner {
  readonly model: CodeEditor.IModel;
  /** All of our extensions. It gives the same value until one is added. */
  extension(): Extension;
}

const slot = new Compartment();
const ownerFacet = Facet.define<Owner>({ static: true });

export function slotFor(owner: Owner): Extension {
  return [ownerFacet.of(owner), slot.of([])];
}

/** This is `undefined` in an editor that the host did not make. */
export function ownerOf(state: EditorState): Owner | undefined {
  return state.facet(ownerFacet).at(0);
}

/** The effects that give an editor those of our extensions that it lacks. */
export function equipping(state: EditorState): StateEffect<unknown>[] {
  const wanted = ownerOf(state)?.extension();
  return wanted && wanted !== slot.get(state) ? [slot.reconfigure(wanted)] : [];
}

export function equip(view: EditorView): void {
  const effects = equipping(view.state);
  if (effects.length) {
    if (view.hasFocus) {
      // Our update would undo a selection that CodeMirror has not read from the page yet.
      document.dispatchEvent(new Event('selectionchange'));
    }
    view.dispatch({ effects });
  }
}

export function equipFocused(): void {
  const view = document.activeElement && viewAround(document.activeElement);
  if (view) {
    equip(view);
  }
}
