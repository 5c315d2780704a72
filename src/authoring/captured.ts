// What "Save as Snippet…" and "Keep as Snippet" take from a document.
import type { ICellModel } from '@jupyterlab/cells';
import { NotebookPanel } from '@jupyterlab/notebook';
import { captureBody, escapeBody } from '../fields/capture';
import { askKernel } from '../kernel/ask';
import type { Report } from '../kernel/report';
import { languageOf } from '../languages/list';
import { visibleCells } from '../languages/magics';
import { languageId } from '../languages/names';
import { headingsIn } from '../library/formats/notebook/headings';
import { writeCells, type WrittenCell } from '../template/cells';
import { cellsAbove, codeLanguage, codeOf } from '../editors/notebook-code';
import { kernelLanguage } from '../editors/language';
import { liveKernel } from '../editors/live-choices';
import type { Place } from '../editors/place';
import type { Source } from './fit/known';

export interface Captured {
  readonly body: string;
  /** The keys of its entry that say where it goes. */
  readonly keys: { readonly scope?: string; readonly cells?: true };
  /** The text above a selection counts as a cell above it. */
  readonly source: Source;
  /** The nearest heading above it. */
  readonly heading: string;
}

/** For this many milliseconds we wait for the kernel to tell of its columns. */
const PATIENCE = 1500;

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

function scopeKey(language: string) {
  return language === 'plaintext' ? {} : { scope: language };
}

function lastHeading(cells: readonly ICellModel[]): string {
  const headings = cells
    .filter(({ type }) => type === 'markdown')
    .flatMap(({ sharedModel }) =>
      headingsIn(sharedModel.getSource().split('\n'))
    );
  return headings.at(-1)?.title ?? '';
}

function selectedCells({ widget, session, cell }: Place): Captured | null {
  if (!(widget instanceof NotebookPanel)) {
    return null;
  }
  const { content } = widget;
  const cells = content.widgets.map(({ model }) => model);
  const selected = cells.filter((_, index) =>
    content.isSelectedOrActive(content.widgets[index])
  );
  if (selected.length < 2) {
    return null;
  }
  const first = cells.indexOf(selected[0]);
  const language = languageId(
    kernelLanguage(session, cell?.notebook) ?? 'plaintext'
  );
  return {
    body: writeCells(selected.map(written)),
    keys: { ...scopeKey(language), cells: true },
    source: {
      language: languageOf(language),
      above: visibleCells('', codeOf(cells.slice(0, first))),
      below: visibleCells('', codeOf(cells.slice(first + selected.length)))
    },
    heading: lastHeading(cells.slice(0, first))
  };
}

function selectedText(place: Place): Captured {
  const { kind, cell, language, view } = place;
  const { doc, selection } = view.state;
  const { from, to, empty } = selection.main;
  const body = captureBody(view.state);
  const cells = [...(cell?.notebook.cells ?? [])];
  const index = cell?.index ?? 0;
  const later = kind === 'code' ? codeOf(cells.slice(index + 1)) : [];
  // A cell with its magic is typed where the kernel's language is.
  const hasMagic = ['code', 'console'].includes(kind) && /^\s*%%/.test(body);
  return {
    body,
    keys: scopeKey(hasMagic ? codeLanguage(place) : language),
    source: {
      language: languageOf(language),
      above: [
        ...visibleCells(doc.toString(), cellsAbove(place)),
        doc.sliceString(0, empty ? 0 : doc.lineAt(from).from)
      ],
      below: [
        empty ? '' : doc.sliceString(doc.lineAt(to).to),
        ...visibleCells(doc.toString(), later)
      ]
    },
    heading: kind === 'code' ? lastHeading(cells.slice(0, index)) : ''
  };
}

/** The selected cells, or else the editor's selection, or else all its text. */
export function capture(place: Place): Captured {
  return selectedCells(place) ?? selectedText(place);
}

/** What the kernel of some captured code tells of its variables, if it does so soon. */
export async function reportFor(
  place: Place,
  { source }: Captured
): Promise<Report | undefined> {
  const kernel = liveKernel({ ...place, language: source.language.id });
  const answer =
    kernel && (await askKernel(kernel, AbortSignal.timeout(PATIENCE)));
  return answer && answer !== 'no probe' ? answer : undefined;
}
