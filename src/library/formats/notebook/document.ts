// Reads the JSON of a notebook, and says in a notebook user's words what is wrong.
import { isCommonLanguage, languageId } from '../../../languages/names';
import { trans } from '../../../base/translation';
import { isObject } from '../../entries';
import { attempt, JsonFault, JsonReader, SizeFault } from '../json';
import type { Work } from '../work';
import type { JsonMembers, NotebookCell, NotebookDocument } from './content';

/** Why a text is no notebook. */
export class NotebookFault {
  constructor(
    readonly message: string,
    readonly line?: number
  ) {}
}

const TYPES = ['code', 'markdown', 'raw'] as const;

/** `JSON.parse` cannot be paused, so it gets only texts up to this length. */
const AT_ONCE = 2 * 1024 * 1024;

/** What Jupyter, Colab, papermill and Kaggle write into a cell as they run it. */
const RUN_RECORDS = new Set([
  'ExecuteTime',
  '_cell_guid',
  '_uuid',
  'colab',
  'colab_type',
  'execution',
  'executionInfo',
  'id',
  'outputId',
  'papermill',
  'trusted'
]);

/** What ties a notebook's metadata to one file or one run. */
const FILE_RECORDS = new Set(['colab', 'papermill', 'signature', 'widgets']);

export function without(
  members: unknown,
  keys: ReadonlySet<string>
): JsonMembers {
  const entries = isObject(members) ? Object.entries(members) : [];
  return Object.fromEntries(entries.filter(([key]) => !keys.has(key)));
}

function* readJson(text: string): Work<unknown> {
  // The server replaces outputs by empty lines, so that a fault keeps its line
  // number. Those lines do not count towards `AT_ONCE`.
  const dense = text.replace(/\n\n+/g, '\n');
  if (dense.length <= AT_ONCE) {
    try {
      return JSON.parse(dense);
    } catch {
      // The slower reader below reports the line of the fault.
    }
  }
  const json = new JsonReader(text);
  const conflict = text.search(/^<{7}/m);
  if (conflict >= 0) {
    return new NotebookFault(
      trans.__('The notebook has a merge conflict that is not resolved.'),
      json.lineAt(conflict)
    );
  }
  if (/^\s*</.test(text)) {
    return new NotebookFault(
      trans.__('The file is a web page, not a notebook. Download the raw file.')
    );
  }
  if (!text.trim()) {
    return new NotebookFault(trans.__('The file is empty.'));
  }
  const value = yield* attempt(json.whole());
  return value instanceof JsonFault
    ? new NotebookFault(
        value instanceof SizeFault
          ? trans.__('The notebook is left out: %1.', value.message)
          : trans.__(
              'The notebook is damaged or half-written: %1.',
              value.message
            ),
        json.lineAt(value.offset)
      )
    : value;
}

/** The language that a notebook's metadata names. */
export function languageIn(metadata: unknown): string | undefined {
  const text = (group: string, key: string) => {
    const members = isObject(metadata) && metadata[group];
    const value = isObject(members) && members[key];
    return typeof value === 'string' ? value.trim() : '';
  };
  // Colab records only the kernel's name, such as `python3` or `ir`.
  const kernel = text('kernelspec', 'name').replace(/^ir$/, 'r');
  const name =
    text('language_info', 'name') ||
    text('kernelspec', 'language') ||
    (isCommonLanguage(kernel) ? kernel : '');
  return name ? languageId(name) : undefined;
}

/** @param isLater - Whether the minor version is one that may have new types of cell. */
function readCell(cell: unknown, isLater: boolean): NotebookCell | null {
  if (!isObject(cell)) {
    return null;
  }
  const written = cell.cell_type;
  const type = TYPES.find(each => each === written) ?? (isLater && 'raw');
  const lines: unknown[] = [cell.source ?? ''].flat();
  if (!type || !lines.every(line => typeof line === 'string')) {
    return null;
  }
  // JupyterLab cannot show a cell that has an attachment of another form.
  const files = Object.entries(
    isObject(cell.attachments) ? cell.attachments : {}
  ).filter(([, file]) => isObject(file));
  return {
    type,
    source: lines.join('').replace(/\r\n?/g, '\n'),
    metadata: without(cell.metadata, RUN_RECORDS),
    ...(type !== 'code' &&
      files.length > 0 && { attachments: Object.fromEntries(files) })
  };
}

/** Reads nbformat 4, of any minor version. */
export function* readDocument(
  text: string
): Work<NotebookDocument | NotebookFault> {
  const json = yield* readJson(text);
  if (json instanceof NotebookFault) {
    return json;
  }
  const notebook = isObject(json) ? json : {};
  const version = Number(notebook.nbformat ?? 4);
  if (version < 4 || version > 4) {
    return new NotebookFault(
      version < 4
        ? trans.__(
            'The notebook is in nbformat %1. Open it in JupyterLab and save it, which makes it nbformat 4.',
            version
          )
        : trans.__(
            'The notebook is in nbformat %1, and only nbformat 4 is read.',
            version
          )
    );
  }
  if (!Array.isArray(notebook.cells)) {
    return new NotebookFault(
      trans.__('The file is no notebook: it has no list "cells".')
    );
  }
  const cells: NotebookCell[] = [];
  for (const written of notebook.cells) {
    const cell = readCell(written, Number(notebook.nbformat_minor) > 5);
    if (!cell) {
      return new NotebookFault(
        trans.__(
          'Cell %1 is damaged: its "cell_type" must be "code", "markdown" or "raw", and its "source" must be text.',
          cells.length + 1
        )
      );
    }
    cells.push(cell);
    yield;
  }
  return {
    cells,
    metadata: without(notebook.metadata, FILE_RECORDS),
    language: languageIn(notebook.metadata),
    ...(isObject(notebook.metadata) &&
      'colab' in notebook.metadata && { isColab: true })
  };
}
