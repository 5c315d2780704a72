import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { Editors } from '../../editors/editors';
import type { Library } from '../../library/library';
import type { LoadedRecall } from '../../recall';

/** What the picker and the panel work with. */
export interface BrowseContext {
  readonly library: Library;
  readonly editors: Editors;
  readonly languages: IEditorLanguageRegistry | null;
  /** Loads the search of the user's notebooks, where that is wanted and turned on. */
  readonly recall?: () => Promise<LoadedRecall> | undefined;
}
