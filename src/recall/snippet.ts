// Makes a snippet of a cell that was found.
import { fit, type Fitted, type Source } from '../authoring/fit/fit';
import { trans } from '../base/translation';
import { cellsAbove } from '../editors/notebook-code';
import { ASSIGNMENT } from '../languages/assignment';
import type { Place } from '../editors/place';
import { situationAt } from '../editors/situation';
import { languageOf } from '../languages/list';
import type { FoundCell } from './catalogue';
import type { ReadCell } from './cells';
import type { RecalledSnippet } from './row';

export function sourceOf({ notebook, index }: ReadCell): Source {
  return {
    language: languageOf(notebook.language),
    above: notebook.code.slice(0, index).filter(Boolean),
    below: notebook.code.slice(index + 1).filter(Boolean)
  };
}

function fitAt(cell: ReadCell, place: Place | undefined): Fitted {
  const { position = 0, report = () => null } = place
    ? situationAt(place, 'list')
    : {};
  const own = place?.view.state.sliceDoc(0, position) ?? '';
  const lineStart = own.lastIndexOf('\n') + 1;
  const isNamed = ASSIGNMENT.test(own.slice(lineStart));
  return fit(cell.notebook.code[cell.index], sourceOf(cell), {
    // The cursor's own line holds the words that were searched for.
    above: place ? [...cellsAbove(place), own.slice(0, lineStart)] : [],
    report: report() ?? undefined,
    namesResults: isNamed ? 'first' : 'likely'
  });
}

export function snippetOf(found: FoundCell, place?: Place): RecalledSnippet {
  const { cell } = found;
  const { path, language } = cell.notebook;
  let known: Fitted | undefined;
  const fitted = () => (known ??= fitAt(cell, place));
  return {
    name: cell.title,
    prefixes: [],
    format: 'lsp',
    description: cell.heading
      ? trans.__('From %1, under “%2”.', path, cell.heading)
      : trans.__('From %1.', path),
    languages: [language],
    tags: [],
    origin: {
      kind: 'recall',
      label: path.slice(path.lastIndexOf('/') + 1),
      file: path,
      inRoot: true,
      isIncidental: true
    },
    get body() {
      return fitted().body;
    },
    get choices() {
      return fitted().choices;
    },
    get imports() {
      return fitted().imports;
    },
    recalled: found,
    fittedTo: other => snippetOf(found, other)
  };
}
