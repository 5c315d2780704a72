// Puts recall together. The plugin loads this at the first search.
import type { INotebookTracker } from '@jupyterlab/notebook';
import { PageConfig } from '@jupyterlab/coreutils';
import type { ServerConnection } from '@jupyterlab/services';
import type { SearchSource } from '../completion/search-source';
import type { Library } from '../library/library';
import { listSource } from './list';
import { openNotebooks } from './open';
import { Recall, type RecallOptions } from './recall';
import { notebookServer } from './server';

export interface LoadedRecall {
  readonly recall: Recall;
  readonly source: SearchSource;
}

export function startRecall(
  library: Library,
  tracker: INotebookTracker | null,
  settings: ServerConnection.ISettings,
  mode: RecallOptions['mode']
): LoadedRecall {
  const isServed = PageConfig.getOption('tabstopsRecall') === 'true';
  const recall = new Recall({
    mode,
    server: isServed ? notebookServer(settings) : null,
    open: () => openNotebooks(tracker),
    libraries: () => library.notebooks.map(({ path }) => path)
  });
  return { recall, source: listSource(recall, library) };
}
