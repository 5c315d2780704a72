import type { EditorView } from '@codemirror/view';
import type { ISessionContext } from '@jupyterlab/apputils';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { INotebookModel } from '@jupyterlab/notebook';
import type { Widget } from '@lumino/widgets';
import { fenceLanguage } from '../languages/regions';
import type { Scope } from '../library/snippet';

/** An editor and what surrounds it, as they are at one moment. */
export interface Place extends Scope {
  readonly kind: 'code' | 'markdown' | 'raw' | 'console' | 'file' | 'other';
  /** Set in a fenced block, whose own language is then `language`. */
  readonly outerLanguage?: string;
  readonly editor: CodeEditor.IEditor;
  readonly view: EditorView;
  /** The notebook panel, console panel or document that holds the editor. */
  readonly widget: Widget | null;
  readonly session: ISessionContext | null;
  readonly cell: {
    readonly notebook: INotebookModel;
    readonly index: number;
  } | null;
}

/** The language of a place's whole text, whatever block the cursor is in. */
export function documentLanguage(place: Place): string {
  return place.outerLanguage ?? place.language;
}

/** The place as it is at an offset: a fenced block has the fence's language. */
export function placeAt(place: Place, position: number): Place {
  const outer = documentLanguage(place);
  const fenced = fenceLanguage(place.view.state.doc, position, outer);
  return fenced
    ? { ...place, language: fenced, outerLanguage: outer }
    : { ...place, language: outer, outerLanguage: undefined };
}
