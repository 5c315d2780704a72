import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { TranslationBundle } from '@jupyterlab/translation';
import type { Editors } from '../../editors/editors';
import type { Library } from '../../library/library';

/** What the picker and the panel work with. */
export interface Context {
  readonly trans: TranslationBundle;
  readonly library: Library;
  readonly editors: Editors;
  readonly languages: IEditorLanguageRegistry | null;
}
