// Tells which cells are alike, and which are not worth finding.
import type { Analysis } from '../languages/analysis';
import type { Language } from '../languages/language';
import { mask } from '../languages/mask';
import { VOCABULARIES } from '../languages/vocabularies';
import type { Range } from '../template/range';

/** A cell with fewer steps than this is quicker to type than to find. */
const LEAST_STEPS = 3;

/** Whether a cell does as little as `df.head(10)`, `print(len(df))` or `x = 5`. */
export function isTrivial(analysis: Analysis, language: Language): boolean {
  const { code, chains, defined } = analysis;
  const builtIns = VOCABULARIES.get(language.id)?.builtIns;
  const lineCount = (text: string) => text.match(/\S.*/g)?.length ?? 0;
  const lines = lineCount(mask(code, language));
  let steps = lineCount(code) - 1 + Number(defined.size > 0);
  for (const chain of chains) {
    for (const step of chain.steps) {
      if (step.kind === 'subscript') {
        steps++;
      } else if (step.kind === 'call') {
        const callee = code.slice(step.callee.from, step.callee.to);
        const { length } = step.arguments;
        steps += builtIns?.has(callee) ? Math.max(0, length - 1) : length + 1;
      }
    }
  }
  return !lines || steps < LEAST_STEPS;
}

/**
 * The code without its comments and spacing, and with one sign for every variable, literal
 * and column. What it calls and imports stays.
 */
export function shapeOf(analysis: Analysis, language: Language): string {
  const { code, names, literals, calls, chains } = analysis;
  const callees = new Set(calls.map(({ callee }) => callee.to));
  const bound = new Set(
    names.flatMap(({ name, binding }) =>
      binding && binding !== 'import' ? name : []
    )
  );
  const blanks: Range[] = [
    ...literals,
    ...names.filter(
      ({ name, to, binding }) =>
        binding !== 'import' && (bound.has(name) || !callees.has(to))
    ),
    // The `price` of `sales.price.mean()`.
    ...chains.flatMap(({ steps }) =>
      steps.length > 1 && steps.slice(0, 2).every(s => s.kind === 'member')
        ? steps[0]
        : []
    )
  ];
  const masked = mask(code, language);
  const pieces = [language.id, ':'];
  let at = 0;
  for (const { from, to } of blanks.sort((a, b) => a.from - b.from)) {
    if (from >= at) {
      pieces.push(masked.slice(at, from), '_');
      at = to;
    }
  }
  return [...pieces, masked.slice(at)]
    .join('')
    .replace(/\s+|"+/g, '')
    .replace(/\[_(?:,_)*,?\]/g, '[_]');
}
