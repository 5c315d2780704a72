// Decides where each cell of a snippet goes, and what it holds.
import type { EditorState } from '@codemirror/state';
import type { YCellType, YNotebook } from '@jupyter/ydoc';
import { layoutCells } from '../../template/cell-layout';
import type { CellsTemplate } from '../../template/cells';
import { trans } from '../../base/translation';
import type { OuterFacts } from '../facts';
import { type Insertion, replacing } from '../insertion';
import { type CustomVariable, slotsOf, usesSelection } from '../pieces';
import { type CellsPlan, marginsOf } from './inserted';
import { placesOfField } from './outer';

/** The notebook and the cell in which a snippet is asked for. */
export interface CellsContext {
  readonly notebook: YNotebook;
  readonly origin: YCellType;
  readonly state: EditorState;
  readonly outer: OuterFacts;
  /** The language of the notebook's code cells. */
  readonly codeLanguage: string;
  readonly custom: CustomVariable;
}

/** @throws LimitError past a limit. */
export function planCells(
  insertion: Insertion & { readonly template: CellsTemplate },
  { notebook, origin, state, outer, codeLanguage, custom }: CellsContext
): CellsPlan {
  const { template, target, report } = insertion;
  const { range, edits: others = [] } = replacing(target);
  const isBetween = target.kind === 'between';
  const slotWith = (facts: OuterFacts) =>
    slotsOf(state, insertion, facts, custom)[state.selection.mainIndex];
  const slot = slotWith(outer);
  const source = state.doc.toString();
  const hasLead = !!template.cells[0].isLead;
  // A selection is deleted only if text takes its place, or the snippet includes it.
  const takesSelection = hasLead || usesSelection(template.nodes);
  const replaces = !isBetween && (takesSelection || range);
  const { main } = state.selection;
  const { from, to: end } = replaces ? slot : { from: main.to, to: main.to };
  // The range of an accepted completion covers the selection as well as the prefix.
  const keepsSelection = range?.isPrefix && !takesSelection && !main.empty;
  const to = keepsSelection ? Math.min(end, Math.max(from, main.from)) : end;
  const all = { from: 0, to: source.length };
  const nests = !isBetween && placesOfField(state, { from, to }, [main]) > 0;
  const isBlank =
    // If the field has other linked places, replacing the whole cell would copy the
    // cell to each.
    (!nests || placesOfField(state, all) === 1) &&
    !(source.slice(0, from) + source.slice(to)).trim() &&
    (!isBetween || notebook.cells.length === 1);
  const holds = hasLead ? 'lead' : isBlank ? 'cell' : null;
  const index =
    holds || !isBetween
      ? notebook.cells.indexOf(origin) + 1
      : Math.max(0, Math.min(target.index, notebook.cells.length));

  const cells = layoutCells(template, at => {
    if (hasLead && at === 0) {
      return slot.surroundings;
    }
    const { type } = template.cells[at];
    const prose = type === 'markdown' ? type : 'plaintext';
    const { surroundings } = slotWith({
      ...outer,
      language: type === 'code' ? codeLanguage : prose,
      cellIndex: index + at - (holds ? 1 : 0)
    });
    return { ...surroundings, indent: '', original: undefined };
  });
  for (const { unread } of cells) {
    if (unread) {
      report?.(
        trans.__(
          'A cell was inserted without "%1": after %2, each value must be JSON, and tags a list of words with no comma in them.',
          unread,
          '# %%'
        )
      );
    }
  }

  const own = holds === 'cell' ? all : { from, to };
  const edits = [...others, { ...own, insert: holds ? cells[0].text : '' }];
  return {
    cells,
    placement: {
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
