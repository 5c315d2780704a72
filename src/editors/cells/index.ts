// Inserts a snippet of several cells. This folder loads when the first one is asked for.
import type { CodeEditor } from '@jupyterlab/codeeditor';
import { ySyncAnnotation } from '@jupyterlab/codemirror';
import { NotebookPanel } from '@jupyterlab/notebook';
import type { YNotebook } from '@jupyter/ydoc';
import { reportRefusal } from '../../failures';
import { drop } from '../../fields/commands';
import { partOf } from '../../fields/part';
import { activeField } from '../../fields/status';
import { languageId } from '../../languages/names';
import { type CellsTemplate, joinCode, splitCells } from '../../template/cells';
import type { OuterFacts } from '../facts';
import { withImports } from '../imports';
import type { InsertContext } from '../insert';
import type { Insertion } from '../insertion';
import type { Place } from '../place';
import { InsertedCells } from './inserted';
import { NotebookStage } from './notebook-stage';
import { planCells } from './plan';

/** An editor of a notebook that may still be opening. It supplies the facts for variables. */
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

function cellsOf({ template, cells }: Insertion): CellsTemplate {
  const { nodes } = template;
  return cells
    ? splitCells(template)
    : { ...template, cells: [{ type: 'code', metadata: {}, nodes }] };
}

/** A live snippet ends here. A prefix in one of its fields first leaves that field's mirrors. */
function leaveLive(insertion: Insertion, { view }: Place): Insertion {
  const { range, isPrefix } = insertion;
  const field = activeField(view.state);
  const isInField =
    field && range && field.from <= range.from && range.to <= field.to;
  if (isPrefix && isInField) {
    // The range of a row holds the selection too, and that text stays.
    const { from } = range;
    const to = Math.max(from, view.state.selection.main.from);
    const { empty } = view.state.selection.main;
    view.dispatch({
      changes: empty ? range : { from, to },
      selection: { anchor: from }
    });
  }
  partOf(view.state)?.whole.end();
  drop(view);
  const { head } = view.state.selection.main;
  return isPrefix && isInField
    ? { ...insertion, range: { from: head, to: head } }
    : insertion;
}

/**
 * Inserts the cells and gives `null`. Where there is only one editor to write in, it
 * changes nothing, and gives the insertion of one text that stands for the cells.
 *
 * @throws LimitError past a limit, before anything has changed.
 */
export function insertCells(
  place: Place,
  asked: Insertion,
  outer: OuterFacts,
  { focus, commands, custom, autoExit, failed }: InsertContext
): Insertion | null {
  const template = cellsOf(asked);
  const { widget, cell, view, kind } = place;
  const [first] = template.cells;
  const hasLead = first.isLead && asked.between === undefined;
  if (
    !(widget instanceof NotebookPanel) ||
    !cell ||
    (hasLead && template.cells.length === 1)
  ) {
    const one = {
      ...asked,
      template: kind === 'console' ? joinCode(template) : asked.template
    };
    return asked.imports?.length && kind !== 'markdown' && kind !== 'raw'
      ? withImports(one, asked.imports, place)
      : one;
  }

  const notebook = cell.notebook.sharedModel as YNotebook;
  const plan = (insertion: Insertion) => {
    const lead =
      hasLead && kind === 'code' && insertion.imports?.length
        ? withImports(
            { ...insertion, template: { nodes: first.nodes } },
            insertion.imports,
            place
          )
        : null;
    const nodes = lead?.template.nodes ?? first.nodes;
    return planCells(
      { ...template, cells: [{ ...first, nodes }, ...template.cells.slice(1)] },
      lead ? { ...insertion, edits: lead.edits, imports: [] } : insertion,
      {
        notebook,
        origin: notebook.cells[cell.index],
        state: view.state,
        outer,
        codeLanguage: outer.kernelLanguage
          ? languageId(outer.kernelLanguage)
          : place.language,
        custom
      }
    );
  };
  const planned = plan(asked);
  const insertion = leaveLive(asked, place);
  new InsertedCells(notebook, insertion === asked ? planned : plan(insertion), {
    stage: new NotebookStage(widget, focus, commands),
    isSynced: tr => !!tr.annotation(ySyncAnnotation),
    autoExit,
    failed,
    refused: reportRefusal
  });
  return null;
}
