// Gathers the functions and classes of a notebook that some code needs.
import { analyse } from '../../languages/analyse';
import type { Analysis } from '../../languages/analysis';
import type { Vocabulary } from '../../languages/vocabulary';
import { secretsIn } from '../secrets';
import { indexed, textOf } from '../../languages/indexed';
import type { Known } from './known';
import { needsOf } from './needs';

export interface Helper {
  readonly name: string;
  readonly code: string;
  readonly imports: readonly string[];
  /** Whether it has something that must be a field, and so belongs in the body. */
  readonly hasFields: boolean;
}

function mentionsAny(analysis: Analysis, words: ReadonlySet<string>): boolean {
  return (
    analysis.literals.some(({ content }) =>
      words.has(textOf(analysis, content))
    ) ||
    analysis.chains.some(({ steps }) =>
      steps.some(
        (step, index) =>
          step.kind === 'member' &&
          steps.at(index + 1)?.kind !== 'call' &&
          words.has(step.name)
      )
    )
  );
}

/**
 * The helper of this name and those that it needs, each after what it needs. `columns`
 * are those that the code itself names, and the `present` helpers are left out.
 */
export function helpersFor(
  first: string,
  { columns, present }: Record<'columns' | 'present', ReadonlySet<string>>,
  vocabulary: Vocabulary,
  known: Known
): Helper[] {
  const found = new Map<string, Helper>();
  const entered = new Set(present);
  const add = (name: string) => {
    if (entered.has(name)) {
      return;
    }
    entered.add(name);
    const code = known.helpers.get(name)!;
    const analysis = analyse(code, known.language);
    const { variables, helpers, imports } = needsOf(
      indexed(analysis),
      vocabulary,
      known
    );
    helpers.forEach(({ text }) => add(text));
    found.set(name, {
      name,
      code,
      imports: imports.map(({ text }) => text),
      hasFields:
        variables.length > 0 ||
        secretsIn(code).length > 0 ||
        mentionsAny(analysis, columns) ||
        helpers.some(({ text }) => found.get(text)?.hasFields)
    });
  };
  add(first);
  return [...found.values()];
}
