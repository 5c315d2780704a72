import type { JupyterFrontEnd } from '@jupyterlab/application';
import type { IDefaultFileBrowser } from '@jupyterlab/filebrowser';
import type { INotebookTracker } from '@jupyterlab/notebook';
import type { Config } from '../../settings/config';
import type { BrowseContext } from '../browse/context';

/** What it takes to make and to open notebooks. */
export interface NotebooksContext extends BrowseContext {
  readonly app: JupyterFrontEnd;
  readonly notebooks: INotebookTracker;
  readonly browser: IDefaultFileBrowser | null;
  config(): Config;
  /** Resolves when the snippets for a document with this path have been read. */
  loadFor(path: string): Promise<void> | undefined;
}
