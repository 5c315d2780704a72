// Decides where each cell of a snippet goes, and what it holds.
import type { EditorState } from '@codemirror/state';
import type { YCellType, YNotebook } from '@jupyter/ydoc';
import { missingImports } from '../../languages/imports/missing';
import { languageOf } from '../../languages/list';
import { visibleCells } from '../../languages/magics';
import { layoutCells } from '../../template/cell-layout';
import type { CellsTemplate, TemplateCell } from '../../template/cells';
import { preview } from '../../template/preview';
import { trans } from '../../base/translation';
import type { OuterFacts } from '../facts';
import { withImportNodes } from '../imports';
import type { Insertion } from '../insertion';
import { type CustomVariable, targetsOf, usesSelection } from '../pieces';
import { type CellsPlan, marginsOf } from './inserted';
import { placesOfField } from './outer';

/** The notebook and the cell in which a snippet is asked for. */
export interface Setting {
  readonly notebook: YNotebook;
  readonly origin: YCellType;
  readonly state: EditorState;
  readonly outer: OuterFacts;
  /** The language of the notebook's code cells. */
  readonly codeLanguage: string;
  readonly custom: CustomVariable;
}

/** The cell, with those import lines that neither it nor the code `above` has. */
function importing(
  cell: TemplateCell,
  lines: readonly string[],
  language: string,
  above: readonly string[]
): TemplateCell {
  const code = preview(cell).text;
  const missing = missingImports(lines, {
    language: languageOf(language),
    code,
    position: 0,
    earlier: visibleCells(code, above)
  });
  return { ...cell, nodes: withImportNodes(cell.nodes, code, missing) };
}

/**
 * `insertion.imports` go into the first code cell that is new, and `insertion.edits`
 * into the origin.
 *
 * @throws LimitError past a limit.
 */
export function planCells(
  template: CellsTemplate,
  insertion: Insertion,
  { notebook, origin, state, outer, codeLanguage, custom }: Setting
): CellsPlan {
  const { between, imports = [], report } = insertion;
  const targetIn = (facts: OuterFacts, asked = insertion) =>
    targetsOf(state, asked, facts, custom)[state.selection.mainIndex];
  const target = targetIn(outer);
  const source = state.doc.toString();
  const hasLead = between === undefined && !!template.cells[0].isLead;
  // A selection that nothing would stand in for is not deleted.
  const standsIn = hasLead || usesSelection(template.nodes);
  const replaces = between === undefined && (standsIn || insertion.range);
  const { main } = state.selection;
  const { from, to: end } = replaces ? target : { from: main.to, to: main.to };
  // The range of a list's row holds the selection as well as the prefix.
  const keepsSelection = insertion.isPrefix && !standsIn && !main.empty;
  const to = keepsSelection ? Math.min(end, Math.max(from, main.from)) : end;
  const all = { from: 0, to: source.length };
  const nests =
    between === undefined && placesOfField(state, { from, to }, [main]) > 0;
  const isBlank =
    // A field with linked places would copy the whole cell to each.
    (!nests || placesOfField(state, all) === 1) &&
    !(source.slice(0, from) + source.slice(to)).trim() &&
    (between === undefined || notebook.cells.length === 1);
  const holds = hasLead ? 'lead' : isBlank ? 'cell' : null;
  const index =
    holds || between === undefined
      ? notebook.cells.indexOf(origin) + 1
      : Math.max(0, Math.min(between, notebook.cells.length));

  const above = notebook.cells
    .slice(0, index)
    .filter(cell => cell.cell_type === 'code')
    .map(cell =>
      cell === origin
        ? source.slice(0, from) + source.slice(to)
        : cell.getSource()
    );
  const firstCode = template.cells.find(
    cell => cell.type === 'code' && !(hasLead && cell.isLead)
  );
  const cells = layoutCells(
    {
      ...template,
      cells: template.cells.map(cell =>
        cell === firstCode && imports.length
          ? importing(cell, imports, codeLanguage, above)
          : cell
      )
    },
    at => {
      if (hasLead && at === 0) {
        return target.surroundings;
      }
      const { type } = template.cells[at];
      const prose = type === 'markdown' ? type : 'plaintext';
      const { surroundings } = targetIn({
        ...outer,
        language: type === 'code' ? codeLanguage : prose,
        cellIndex: index + at - (holds ? 1 : 0)
      });
      return { ...surroundings, indent: '', original: undefined };
    }
  );
  for (const { unread } of cells) {
    if (unread) {
      report?.(
        trans.__(
          'A cell was inserted without "%1": after %2, each value must be JSON, and tags a list of strings.',
          unread,
          '# %%'
        )
      );
    }
  }

  const others = hasLead ? (insertion.edits ?? []) : [];
  const own = holds === 'cell' ? all : { from, to };
  const edits = [...others, { ...own, insert: holds ? cells[0].text : '' }];
  return {
    cells,
    site: {
      index,
      origin,
      holds,
      edits: edits.sort((a, b) => a.from - b.from)
    },
    margins: hasLead
      ? marginsOf(source, own, others)
      : { before: '', after: '' },
    state,
    inField: nests ? { range: own, others } : undefined
  };
}
