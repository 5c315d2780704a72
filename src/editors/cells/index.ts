// Inserts a snippet of several cells.
import type { CodeEditor } from '@jupyterlab/codeeditor';
import { ySyncAnnotation } from '@jupyterlab/codemirror';
import { NotebookPanel } from '@jupyterlab/notebook';
import type { YNotebook } from '@jupyter/ydoc';
import { reportRefusal } from '../../base/failures';
import { languageOf } from '../../languages/list';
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

/** A snippet of one text is a Markdown cell if it is for prose, and not also for the code. */
function cellsOf(
  { template, cells, attachments, languages = [] }: Insertion,
  codeLanguage: string
): CellsTemplate {
  if (cells) {
    const split = splitCells(template).cells;
    return {
      ...template,
      cells: split.map((cell, at) => ({
        ...cell,
        attachments: attachments?.[at]
      }))
    };
  }
  const prose = languages.filter(each => languageOf(each).isProse);
  const isCode =
    languages.includes(codeLanguage) && !prose.includes(codeLanguage);
  const type = prose.length > 0 && !isCode ? 'markdown' : 'code';
  return {
    ...template,
    cells: [{ type, metadata: {}, nodes: template.nodes }]
  };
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
  const codeLanguage = outer.kernelLanguage
    ? languageId(outer.kernelLanguage)
    : place.language;
  const template = cellsOf(asked, codeLanguage);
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
  const lead =
    hasLead && kind === 'code' && asked.imports?.length
      ? withImports(
          { ...asked, template: { nodes: first.nodes } },
          asked.imports,
          place
        )
      : null;
  const nodes = lead?.template.nodes ?? first.nodes;
  const plan = planCells(
    { ...template, cells: [{ ...first, nodes }, ...template.cells.slice(1)] },
    lead ? { ...asked, edits: lead.edits, imports: [] } : asked,
    {
      notebook,
      origin: notebook.cells[cell.index],
      state: view.state,
      outer,
      codeLanguage,
      custom
    }
  );
  new InsertedCells(notebook, plan, {
    stage: new NotebookStage(widget, focus, commands),
    isSynced: tr => !!tr.annotation(ySyncAnnotation),
    autoExit,
    failed,
    refused: reportRefusal
  });
  return null;
}
