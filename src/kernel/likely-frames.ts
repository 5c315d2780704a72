// Tells which frames a snippet was made for, by the columns that it reads.
import { itemTexts, withoutQuotes } from '../template/items';
import { preview } from '../template/preview';
import type { BodyField } from './linked';
import type { Variable } from './report';

/** Too many frames share one column, such as a key, for it to tell. */
const FEWEST = 2;

/** The defaults of the fields that list the columns of this one. */
function columnsRead({ template, index, siblings = {} }: BodyField) {
  const { text, stops } = preview(template);
  return new Set(
    stops.flatMap(stop => {
      const wanted = siblings[stop.index] ?? {};
      return 'columns' in wanted &&
        [wanted.columns].flat().includes(`$${index}`)
        ? itemTexts(text.slice(stop.from, stop.to)).map(withoutQuotes)
        : [];
    })
  );
}

/** The variables with those first that have the most of these columns. Equals keep their order. */
export function byColumns<T extends Partial<Variable>>(
  variables: readonly T[],
  field: BodyField
): readonly T[] {
  const read = field.isGeneric ? new Set() : columnsRead(field);
  if (read.size < FEWEST) {
    return variables;
  }
  return variables
    .map(variable => {
      const had = variable.columns?.filter(({ name }) => read.has(name)) ?? [];
      return { variable, count: had.length < FEWEST ? 0 : had.length };
    })
    .sort((a, b) => b.count - a.count)
    .map(({ variable }) => variable);
}
