// What "Save as Snippet…" takes from a document.
import type { ICellModel } from '@jupyterlab/cells';
import { NotebookPanel } from '@jupyterlab/notebook';
import { captureBody, escapeBody } from '../fields/capture';
import { visibleCells } from '../languages/magics';
import { languageId } from '../languages/names';
import { writeCells, type WrittenCell } from '../template/cells';
import { cellsAbove } from '../editors/notebook-code';
import { kernelLanguage } from '../editors/language';
import type { Place } from '../editors/place';

export interface Captured {
  readonly body: string;
  readonly isCells: boolean;
  readonly language: string;
  /** The code that runs before it: the cells above, and the text above a selection. */
  readonly above: readonly string[];
}

/** The metadata that a person sets. Most of the rest records an earlier run. */
const KEPT = ['tags', 'slideshow', 'raw_mimetype'];

function written({ type, metadata, sharedModel }: ICellModel): WrittenCell {
  const isSet = (value: unknown) =>
    !!value && Object.values(value).some(Boolean);
  return {
    type: type === 'code' || type === 'markdown' ? type : 'raw',
    metadata: Object.fromEntries(
      KEPT.map(key => [key, metadata[key]] as const).filter(([, value]) =>
        isSet(value)
      )
    ),
    body: escapeBody(sharedModel.getSource())
  };
}

function selectedCells({ widget, session, cell }: Place): Captured | null {
  if (!(widget instanceof NotebookPanel)) {
    return null;
  }
  const { content } = widget;
  const selected = content.widgets.filter(each =>
    content.isSelectedOrActive(each)
  );
  if (selected.length < 2) {
    return null;
  }
  const above = content.widgets
    .slice(0, content.widgets.indexOf(selected[0]))
    .filter(({ model }) => model.type === 'code')
    .map(({ model }) => model.sharedModel.getSource());
  return {
    body: writeCells(selected.map(({ model }) => written(model))),
    isCells: true,
    language: languageId(
      kernelLanguage(session, cell?.notebook) ?? 'plaintext'
    ),
    above: visibleCells('', above)
  };
}

/** The selected cells, or else the editor's selection, or else all its text. */
export function capture(place: Place): Captured {
  const { state } = place.view;
  const { from, empty } = state.selection.main;
  return (
    selectedCells(place) ?? {
      body: captureBody(state),
      isCells: false,
      language: place.language,
      above: [
        ...visibleCells(state.doc.toString(), cellsAbove(place)),
        state.sliceDoc(0, empty ? 0 : state.doc.lineAt(from).from)
      ]
    }
  );
}
