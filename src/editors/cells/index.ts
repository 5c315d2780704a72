// Inserts a snippet as cells of a notebook.
import type { CodeEditor } from '@jupyterlab/codeeditor';
import { ySyncAnnotation } from '@jupyterlab/codemirror';
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { YNotebook } from '@jupyter/ydoc';
import type { CommandRegistry } from '@lumino/commands';
import { reportRefusal } from '../../base/failures';
import type { SheetPolicy } from '../../fields/sheet';
import type { CellsTemplate } from '../../template/cells';
import type { OuterFacts } from '../facts';
import type { Focus } from '../focus';
import type { Insertion } from '../insertion';
import { codeLanguage } from '../notebook-code';
import type { CustomVariable } from '../pieces';
import type { Place } from '../place';
import { InsertedCells } from './inserted';
import { NotebookDisplay } from './notebook-display';
import { planCells } from './plan';

/** The parts of the application that an insertion uses. */
export interface InsertContext extends SheetPolicy {
  readonly focus: Focus;
  readonly commands: CommandRegistry;
  readonly custom: CustomVariable;
}

/** Waits until a notebook has opened, and returns the editor of any of its cells. */
export async function editorIn(
  panel: NotebookPanel
): Promise<CodeEditor.IEditor | null> {
  await Promise.all([panel.revealed, panel.context.ready]);
  const { content } = panel;
  if (content.model?.cells.length === 0) {
    content.model.sharedModel.addCell({ cell_type: 'code' });
  }
  const cell =
    [content.activeCell, ...content.widgets].find(each => each?.editor) ??
    content.activeCell;
  await cell?.ready;

  return cell?.editor ?? null;
}

/**
 * Inserts a split template as cells. The place must be a cell in a notebook panel.
 *
 * @throws LimitError past a limit, before anything has changed.
 */
export function insertCells(
  place: Place,
  insertion: Insertion & { readonly template: CellsTemplate },
  outer: OuterFacts,
  { focus, commands, custom, autoExit, failed }: InsertContext
): void {
  const { notebook: model, index } = place.cell!;
  const notebook = model.sharedModel as YNotebook;
  const plan = planCells(insertion, {
    notebook,
    origin: notebook.cells[index],
    state: place.view.state,
    outer,
    codeLanguage: codeLanguage(place),
    custom
  });
  insertion.onInsert?.();
  new InsertedCells(notebook, plan, {
    display: new NotebookDisplay(
      place.widget as NotebookPanel,
      focus,
      commands
    ),
    isSynced: tr => !!tr.annotation(ySyncAnnotation),
    autoExit,
    failed,
    refused: reportRefusal
  });
}
