import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { Editors } from '../../editors/editors';
import type { Library } from '../../library/library';

/** What the picker and the panel work with. */
export interface BrowseContext {
  readonly library: Library;
  readonly editors: Editors;
  readonly languages: IEditorLanguageRegistry | null;
}
