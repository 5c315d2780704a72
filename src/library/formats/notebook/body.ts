// Writes a notebook's cells as the body of a snippet.
import { languageOf } from '../../../languages/list';
import { SnippetBuilder } from '../../../template/builder';
import { writeCells } from '../../../template/cells';
import { without } from './document';
import type { NotebookCell } from './content';
import { type Parameter, parametersIn } from './parameters';

/**
 * The metadata that locks or folds a cell. It is dropped, since the cell's
 * fields could not be filled in.
 */
const PROTECTIONS = new Set([
  'cellView',
  'collapsed',
  'deletable',
  'editable',
  'jupyter',
  'scrolled'
]);

/**
 * JupyterLab leaves these empty values in the metadata of a cell whose
 * properties were only viewed.
 */
const BLANK_METADATA = new Set(['[]', '{}', '{"slide_type":""}']);

/** The keys of an entry that say what it inserts. */
export interface CellsEntry {
  readonly body: string;
  readonly format?: 'plain';
  readonly cells?: true;
  readonly choices?: Readonly<Record<number, readonly string[]>>;
}

/** Numbers the fields of all the cells of one snippet. */
class Fields {
  count = 0;
  /** The options of the fields that start empty, which a body cannot express. */
  choices?: Record<number, readonly string[]>;

  write(source: string, parameters: readonly Parameter[]): string {
    const builder = new SnippetBuilder();
    let end = 0;
    for (const { from, to, options } of parameters) {
      const value = source.slice(from, to);
      const index = ++this.count;
      builder.text(source.slice(end, from));
      if (value && options.length) {
        // A choice starts as its first option, which must be the notebook's value.
        builder.choice([...new Set([value, ...options])], index);
      } else {
        builder.placeholder(value, index);
        if (options.length) {
          (this.choices ??= {})[index] = options;
        }
      }
      end = to;
    }
    return builder.text(source.slice(end)).toString();
  }
}

function metadataOf(cell: NotebookCell): NotebookCell['metadata'] {
  const entries = Object.entries(without(cell.metadata, PROTECTIONS));
  return Object.fromEntries(
    entries.filter(([, value]) => !BLANK_METADATA.has(JSON.stringify(value)))
  );
}

/**
 * Makes the entry that inserts these cells.
 *
 * @param isTemplate - A template is inserted as cells even if it has only one.
 * It keeps its locked cells, which get no fields.
 */
export function entryFor(
  cells: readonly NotebookCell[],
  language: string | undefined,
  isTemplate: boolean
): CellsEntry {
  const fields = new Fields();
  // Python is the default, since Colab's forms and papermill's parameters both
  // come from it.
  const syntax = languageOf(language ?? 'python');
  const written = cells.map(cell => {
    const { type, source, metadata } = cell;
    const isOpen = !isTemplate || metadata.editable !== false;
    const isTagged = [metadata.tags].flat().includes('parameters');
    const parameters =
      type === 'code' && isOpen ? parametersIn(source, syntax, isTagged) : [];
    const body = fields.write(source, parameters);
    return { type, metadata: metadataOf(cell), body };
  });
  const { count, choices } = fields;
  if (isTemplate || cells.length > 1) {
    return { body: writeCells(written), cells: true, choices };
  }
  return count
    ? { body: written[0].body, choices }
    : { body: cells[0].source, format: 'plain' };
}
