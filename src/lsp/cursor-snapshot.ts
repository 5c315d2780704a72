import type { Text } from '@codemirror/state';
import type { VirtualDocument, WidgetLSPAdapter } from '@jupyterlab/lsp';
import type * as lsp from 'vscode-languageserver-protocol';
import type { Place } from '../editors/place';
import type { Server } from './servers';

/** A cursor at one moment, as the editor has it and as the server has it. */
export interface CursorSnapshot {
  readonly place: Place;
  readonly text: string;
  readonly offset: number;
  readonly server: Server;
  readonly adapter: WidgetLSPAdapter;
  /**
   * The document that the server sees. For a notebook, it joins all the cells
   * of the cursor's language.
   */
  readonly document: VirtualDocument;
  readonly virtual: Text;
  readonly position: lsp.Position;
}
