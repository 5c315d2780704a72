import { covers, type Range } from '../template/range';
import type {
  Analysis,
  Argument,
  Call,
  Chain,
  Container,
  Literal,
  NamePlace,
  Subscript
} from './analysis';

/** The brackets of a call or a subscript, and those around them. */
export interface Brackets {
  readonly step: Call | Subscript;
  readonly chain: Chain;
  readonly outer?: Brackets;
}

/** An analysis, with ways to look up what stands at an offset. */
export interface IndexedCode {
  readonly analysis: Analysis;
  /** The names, chains, literals and containers by their start. */
  readonly names: ReadonlyMap<number, NamePlace>;
  readonly chains: ReadonlyMap<number, Chain>;
  readonly literals: ReadonlyMap<number, Literal>;
  readonly containers: ReadonlyMap<number, Container>;
  /** The calls by the end of what they call. */
  readonly calls: ReadonlyMap<number, Call>;
  /** For each offset, the innermost brackets around it. */
  readonly brackets: readonly (Brackets | undefined)[];
}

function byStart<T extends Range>(ranges: readonly T[]): Map<number, T> {
  return new Map(ranges.map(range => [range.from, range]));
}

export function indexed(analysis: Analysis): IndexedCode {
  const brackets = Array<Brackets | undefined>(analysis.code.length);
  const steps = analysis.chains
    .flatMap(chain =>
      chain.steps.flatMap(step =>
        step.kind === 'member' ? [] : { step, chain }
      )
    )
    .sort((a, b) => a.step.from - b.step.from);
  for (const { step, chain } of steps) {
    const outer = brackets[step.from];
    brackets.fill({ step, chain, outer }, step.from + 1, step.to);
  }
  return {
    analysis,
    names: byStart(analysis.names),
    chains: byStart(analysis.chains),
    literals: byStart(analysis.literals),
    containers: byStart(analysis.containers),
    calls: new Map(analysis.calls.map(call => [call.callee.to, call])),
    brackets
  };
}

/** The innermost argument that a range is in, with its brackets. */
export function argumentAt(
  code: IndexedCode,
  range: Range
): (Brackets & { argument: Argument }) | undefined {
  const brackets = code.brackets[range.from];
  const argument = brackets?.step.arguments.find(each => covers(each, range));
  return brackets && argument && { ...brackets, argument };
}

export function textOf({ code }: Analysis, { from, to }: Range): string {
  return code.slice(from, to);
}
