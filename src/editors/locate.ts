import type { EditorView } from '@codemirror/view';
import type { Cell } from '@jupyterlab/cells';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import { CodeMirrorEditor } from '@jupyterlab/codemirror';
import type { IConsoleTracker } from '@jupyterlab/console';
import type { IEditorTracker } from '@jupyterlab/fileeditor';
import type { INotebookTracker } from '@jupyterlab/notebook';
import type { Widget } from '@lumino/widgets';
import { magicLanguage } from '../languages/magics';
import { languageId } from '../languages/names';
import { type FileLanguage, kernelLanguage } from './language';
import type { Place } from './place';

/** The host's open documents. A host may lack any kind of them. */
export interface Documents {
  readonly notebooks: INotebookTracker | null;
  readonly consoles: IConsoleTracker | null;
  readonly files: IEditorTracker | null;
}

export function viewOf(
  editor: CodeEditor.IEditor | null | undefined
): EditorView | null {
  return editor instanceof CodeMirrorEditor && !editor.isDisposed
    ? editor.editor
    : null;
}

/** The editor that a key would reach in this widget. */
export function viewIn(
  { notebooks, consoles, files }: Documents,
  widget: Widget | null
): EditorView | null {
  const isIt = (each: Widget) => each === widget;
  return viewOf(
    notebooks?.find(isIt)?.content.activeCell?.editor ??
      consoles?.find(isIt)?.console.promptCell?.editor ??
      files?.find(isIt)?.content.editor
  );
}

/** Where an editor stands, if it is in a notebook, a console or a file editor. */
export function locate(
  { notebooks, consoles, files }: Documents,
  view: EditorView,
  ofFile: FileLanguage
): Place | null {
  const holds = (cell: Cell | null) => viewOf(cell?.editor) === view;
  const code = (editor: CodeEditor.IEditor, kernel: string | null) =>
    magicLanguage(view.state, ofFile) ??
    (kernel ? languageId(kernel) : ofFile(null, editor.model.mimeType));

  const panel =
    notebooks?.find(each => holds(each.content.activeCell)) ??
    notebooks?.find(each => each.content.widgets.some(holds));
  if (panel?.model) {
    const { content, sessionContext: session, model: notebook } = panel;
    const index = holds(content.activeCell)
      ? content.activeCellIndex
      : content.widgets.findIndex(holds);
    const { editor, model } = content.widgets[index];
    const kind =
      model.type === 'code'
        ? 'code'
        : model.type === 'markdown'
          ? 'markdown'
          : 'raw';
    const prose = kind === 'markdown' ? kind : 'plaintext';
    return (
      editor && {
        kind,
        editor,
        view,
        widget: panel,
        session,
        cell: { notebook, index },
        path: panel.context.localPath,
        language:
          kind === 'code'
            ? code(editor, kernelLanguage(session, notebook))
            : prose
      }
    );
  }

  const prompt = consoles?.find(each => holds(each.console.promptCell));
  if (prompt?.console.promptCell?.editor) {
    const { editor } = prompt.console.promptCell;
    const session = prompt.sessionContext;
    const language = code(editor, kernelLanguage(session));
    return {
      kind: 'console',
      editor,
      view,
      widget: prompt,
      session,
      cell: null,
      path: session.path,
      language
    };
  }

  const file = files?.find(each => viewOf(each.content.editor) === view);
  if (file) {
    const { editor } = file.content;
    const path = file.context.localPath;
    // "Create Console for Editor" gives a file a kernel, under the file's path.
    const session =
      consoles?.find(each => each.sessionContext.path === file.context.path)
        ?.sessionContext ?? null;
    return {
      kind: 'file',
      editor,
      view,
      widget: file,
      session,
      cell: null,
      path,
      language: ofFile(path, editor.model.mimeType)
    };
  }
  return null;
}

/** The place of an editor that belongs to no document. */
export function placeApart(
  editor: CodeEditor.IEditor,
  view: EditorView,
  language: string
): Place {
  return {
    kind: 'other',
    editor,
    view,
    widget: null,
    session: null,
    cell: null,
    path: null,
    language
  };
}
