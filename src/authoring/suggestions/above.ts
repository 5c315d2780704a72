import { analyse } from '../../languages/analyse';
import type { ImportItem } from '../../languages/analysis';
import type { Language } from '../../languages/language';
import { VOCABULARIES } from '../../languages/vocabularies';
import { indexed } from './code';
import { type KnownFrames, learnFrames } from './frames';

/** What the code above a snippet's code has defined and imported. */
export interface CodeAbove {
  readonly language: Language;
  /** The user's own variables, which no import has made. */
  readonly names: ReadonlySet<string>;
  readonly frames: ReadonlyMap<string, boolean>;
  readonly imports: readonly ImportItem[];
}

export function readAbove(
  cells: readonly string[],
  language: Language
): CodeAbove {
  const vocabulary = VOCABULARIES.get(language.id);
  const frames: KnownFrames = new Map();
  const analyses = vocabulary ? cells.map(cell => analyse(cell, language)) : [];
  analyses.forEach(each =>
    learnFrames(indexed(each), vocabulary!.frames, frames)
  );
  const variables = analyses
    .flatMap(({ names }) => names)
    .filter(({ binding, scope }) => binding && binding !== 'import' && !scope);
  return {
    language,
    names: new Set(variables.map(({ name }) => name)),
    frames,
    imports: analyses.flatMap(({ imports }) =>
      imports.flatMap(({ items }) => items)
    )
  };
}
