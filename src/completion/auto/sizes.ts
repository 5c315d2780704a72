// Fits the environments of the maths set to their place: to the size that was typed
// before the prefix, as in `2x3#mat`, and to a quote.
import type { EditorState } from '@codemirror/state';
import { reportRefusal } from '../../base/failures';
import { trans } from '../../base/translation';
import { marginAt } from '../../fields/indentation';
import { GRIDS, MAX_GRID } from '../../library/maths/grids';
import { parse } from '../../template/parse';
import { textBefore } from '../words';
import type { AutoExpansion } from './expansions';

/** The expansion, fitted to its place. Past the limit on sizes, it says so and gives `null`. */
export function sized(
  expansion: AutoExpansion,
  state: EditorState
): AutoExpansion | null {
  const { snippet, prefix, insertion } = expansion;
  if (snippet.origin.kind !== 'built-in' || !snippet.body.includes('\n')) {
    return expansion;
  }
  const grid = GRIDS.get(prefix);
  const [typed = '', ...numbers] =
    grid?.size.exec(textBefore(state, expansion.from)) ?? [];
  const size = numbers.map(Number);
  if (size.some(count => count < 1 || count > MAX_GRID)) {
    reportRefusal(
      trans.__(
        '%1 was not expanded. Matrices and cases have at least one row and column, and the limit is %2 by %2.',
        typed + prefix,
        MAX_GRID
      )
    );
    return null;
  }
  const from = expansion.from - typed.length;
  const range = { from, to: expansion.from + prefix.length, isPrefix: true };
  const body = grid && typed ? grid.body(...size) : snippet.body;
  // JupyterLab typesets the `>` of a quote's later lines as part of the formula.
  const isQuoted = marginAt(state, from).includes('>');
  return {
    ...expansion,
    from,
    insertion: {
      ...insertion,
      template: parse(isQuoted ? body.replace(/\n\t?/g, ' ') : body),
      target: { kind: 'cursors', range }
    }
  };
}
