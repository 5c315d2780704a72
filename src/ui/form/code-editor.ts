import { type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { CodeEditor } from '@jupyterlab/codeeditor';
import type { CodeMirrorEditor } from '@jupyterlab/codemirror';
import {
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState
} from 'react';
import { findLanguage } from '../../completion/preview/colours';
import type { FormContext } from './context';
import type { Edit } from '../../authoring/edit';

/** Moves the focus to the first button after an editor of the form. */
export function leave({ dom }: EditorView): true {
  const buttons = dom.closest('.jp-TabstopsForm')?.querySelectorAll('button');
  [...(buttons ?? [])]
    .find(
      b => dom.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING
    )
    ?.focus();
  return true;
}

export interface PaneProps {
  readonly context: FormContext;
  readonly edit: Edit;
  /** The id of the language to highlight, if there is one. */
  readonly language: string;
}

/** Creates a JupyterLab editor in the element that takes `container` as its ref. */
export function useCodeEditor(
  { newEditor, languages }: FormContext,
  options: {
    readonly label: string;
    readonly language: string;
    /** This option and those below are read only when the editor is created. */
    readonly tabFocusable: boolean;
    readonly text: string;
    readonly extensions: () => Extension[];
  }
): { container: RefObject<HTMLDivElement>; editor: CodeMirrorEditor | null } {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CodeMirrorEditor | null>(null);
  useLayoutEffect(() => {
    const model = new CodeEditor.Model();
    model.sharedModel.setSource(options.text);
    model.sharedModel.clearUndoHistory();
    const created = newEditor({
      host: container.current!,
      model,
      config: {
        lineNumbers: false,
        lineWrap: true,
        tabFocusable: options.tabFocusable
      },
      extensions: [
        EditorView.contentAttributes.of({ 'aria-label': options.label }),
        // JupyterLab binds these keys in documents only.
        keymap.of([
          { key: 'Mod-z', run: () => (created.undo(), true) },
          { key: 'Mod-Shift-z', run: () => (created.redo(), true) },
          { key: 'Mod-y', run: () => (created.redo(), true) }
        ]),
        // Tab indents, so keyboard users need Escape to leave the editor.
        Prec.high(keymap.of([{ key: 'Escape', run: leave }])),
        ...options.extensions()
      ]
    }) as CodeMirrorEditor;
    setEditor(created);
    return () => {
      created.dispose();
      model.dispose();
    };
  }, []);
  useEffect(() => {
    if (editor) {
      const mime = findLanguage(languages, options.language)?.mime;
      editor.model.mimeType = [mime ?? []].flat()[0] ?? 'text/plain';
    }
  }, [editor, options.language]);
  return { container, editor };
}
