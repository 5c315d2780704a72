import type { ISessionContext } from '@jupyterlab/apputils';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { CommandRegistry } from '@lumino/commands';
import type { ISignal } from '@lumino/signaling';
import { useLayoutEffect, useReducer } from 'react';
import type { NotebookHost } from '../../authoring/libraries/add-section';
import type { Editors } from '../../editors/editors';
import type { Library } from '../../library/library';
import type { Store } from '../../authoring/store/store';

/** What the form needs of the application. */
export interface FormContext {
  readonly commands: CommandRegistry;
  readonly store: Store;
  readonly library: Library;
  readonly editors: Editors;
  readonly newEditor: CodeEditor.Factory;
  readonly languages: IEditorLanguageRegistry;
  /** Absent in a host without notebooks. */
  readonly notebookHost: NotebookHost | null;
  /** The kernel that completes in the try-it editor. */
  session(): ISessionContext | null;
  /** The names of the user's variables, and of those of other extensions. */
  variables(): readonly string[];
  /** Whether the host's editor, a kernel or the user's settings have a language. */
  isInstalledLanguage(id: string): boolean;
}

/** Draws a component again whenever a signal is emitted. */
export function useSignal(signal: ISignal<unknown, unknown>): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    const slot = () => redraw();
    signal.connect(slot);
    return () => void signal.disconnect(slot);
  }, [signal]);
}
