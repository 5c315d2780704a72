// Tells which expression reads a column, so that what stands around it can be looked at.
import type { Chain } from '../analysis';
import type { FrameCode } from './code';
import { covers, type Range } from '../../template/range';

/** The range is that of `sales.tip`, `sales["tip"]` or `pl.col("tip")`, or else of the name alone. */
export interface Access extends Range {
  /** The steps that follow it in its chain. */
  readonly next: Chain['steps'];
  /** The content of the query or the formula that it is a word of. */
  readonly within?: Range;
}

/** @param name - The range of the column's name, without quotes. */
export function accessAt(code: FrameCode, name: Range): Access {
  const { analysis } = code;
  const upTo = ({ from, steps }: Chain, index: number) => ({
    from,
    to: steps[index].to,
    next: steps.slice(index + 1)
  });
  const own = code.chains.get(name.from);
  if (own?.root.to === name.to) {
    return { from: name.from, to: name.to, next: own.steps };
  }
  for (const chain of analysis.chains) {
    const index = chain.steps.findIndex(
      step => step.kind === 'member' && covers(step, name)
    );
    if (index >= 0) {
      return upTo(chain, index);
    }
  }
  const literal = analysis.literals.filter(each => covers(each, name)).at(-1);
  if (!literal || !covers(name, literal.content)) {
    const tick = Number(analysis.code[name.to] === '`');
    const range = { from: name.from - tick, to: name.to + tick };
    return { ...range, next: [], within: literal?.content };
  }
  const { chain, step } = code.brackets[literal.from] ?? {};
  return chain && step && (step.kind === 'subscript' || step.name === 'col')
    ? upTo(chain, chain.steps.indexOf(step))
    : { from: literal.from, to: literal.to, next: [] };
}

/** The code on each side of an access, as far as an operator can reach. */
export function sidesOf(
  { analysis }: FrameCode,
  { from, to, within }: Access
): { before: string; after: string } {
  const start = Math.max(within?.from ?? 0, from - 40);
  const end = Math.min(within?.to ?? Infinity, to + 40);
  return {
    before: analysis.code.slice(start, from),
    after: analysis.code.slice(to, end)
  };
}
