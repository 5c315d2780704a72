// Reads the notebooks that are open, with their unsaved text.
import type { ICodeCellModel } from '@jupyterlab/cells';
import type { INotebookTracker, NotebookPanel } from '@jupyterlab/notebook';
import { kernelLanguage } from '../editors/language';
import { languageId } from '../languages/names';
import type { CellText, NotebookText } from './cells';

export interface OpenNotebook extends NotebookText {
  /** Its path from the Jupyter root, which has no drive's name. */
  readonly savedAs: string;
}

function hasFailed({ outputs }: ICodeCellModel): boolean {
  // An error ends a run, but a figure may still follow it.
  for (let at = 0; at < outputs.length; at++) {
    if (outputs.get(at).type === 'error') {
      return true;
    }
  }
  return false;
}

function textOf({ context, sessionContext }: NotebookPanel): OpenNotebook {
  const { model, path, localPath, contentsModel } = context;
  const saved = Date.parse(contentsModel?.last_modified ?? '');
  return {
    path,
    savedAs: localPath,
    language: languageId(kernelLanguage(sessionContext, model) ?? 'python'),
    modified: model.dirty || !saved ? Date.now() : saved,
    cells: Array.from(model.cells, (cell): CellText => ({
      id: cell.id,
      type: cell.type,
      source: cell.sharedModel.getSource(),
      hasFailed: cell.type === 'code' && hasFailed(cell as ICodeCellModel)
    }))
  };
}

/** A notebook that has several views is given once. */
export function openNotebooks(
  tracker: INotebookTracker | null
): OpenNotebook[] {
  const panels = tracker?.filter(({ context }) => context.isReady) ?? [];
  const distinct = new Map(panels.map(panel => [panel.context.path, panel]));
  return [...distinct.values()].map(textOf);
}
