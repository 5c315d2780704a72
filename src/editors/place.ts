import type { EditorView } from '@codemirror/view';
import type { ISessionContext } from '@jupyterlab/apputils';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { INotebookModel } from '@jupyterlab/notebook';
import type { Widget } from '@lumino/widgets';
import type { Scope } from '../library/snippet';

/** An editor and what surrounds it, as they are at one moment. */
export interface Place extends Scope {
  readonly kind: 'code' | 'markdown' | 'raw' | 'console' | 'file' | 'other';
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
