// Finds the results that a piece of code gives names to, which a second use may want to change.
import type { Analysis } from '../../languages/analysis';
import { indexed } from '../../languages/indexed';
import { VOCABULARIES } from '../../languages/vocabularies';
import { overlaps } from '../../template/range';
import type { Finding } from './findings';
import { learnFrames } from './frames';
import type { Known } from './known';
import { inQueries } from './needs';

/** With `first`, the user has typed a name for the first result, so that one is a field too. */
export type NamedResults = 'likely' | 'first';

/**
 * The frames that the code makes, and the variable that its last line shows. Its other
 * variables, such as `fig` and `ax`, are seldom used again, and would each cost a Tab.
 *
 * @param others - What is found already, whose places are not taken again.
 */
export function resultsIn(
  analysis: Analysis,
  known: Known,
  others: readonly Finding[],
  which: NamedResults
): Finding[] {
  const words = VOCABULARIES.get(known.language.id)?.frames;
  if (!words) {
    return [];
  }
  const code = indexed(analysis);
  const frames = new Map(known.frames);
  learnFrames(code, words, frames);
  const shown = analysis.code.trimEnd().split('\n').at(-1);
  const places = [...analysis.names, ...inQueries(code)]
    .filter(({ scope }) => !scope)
    .sort((a, b) => a.from - b.from);
  const first =
    which === 'first' && places.find(each => each.binding === 'assignment');
  const made = places.flatMap(({ name, binding }) =>
    binding === 'assignment' &&
    !analysis.needed.has(name) &&
    (frames.get(name) || name === shown || (first && name === first.name))
      ? name
      : []
  );
  const taken = others.flatMap(({ ranges }) => ranges);
  return [...new Set(made)].flatMap((text): Finding | [] => {
    const ranges = places
      .filter(({ name }) => name === text)
      .map(({ from, to }) => ({ from, to }));
    const isFree = ranges.every(
      own => !taken.some(each => overlaps(each, own))
    );
    return isFree ? { kind: 'name', text, ranges } : [];
  });
}
