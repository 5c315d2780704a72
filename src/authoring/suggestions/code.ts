import { analyse } from '../../languages/analyse';
import type {
  Analysis,
  Argument,
  Call,
  Chain,
  Literal,
  NamePlace,
  Subscript
} from '../../languages/analysis';
import type { Language } from '../../languages/language';
import { visibleCells } from '../../languages/magics';
import { covers, type Range } from '../../template/range';

/** The brackets of a call or a subscript, and those around them. */
export interface Brackets {
  readonly step: Call | Subscript;
  readonly chain: Chain;
  readonly outer?: Brackets;
}

/** An analysis, with ways to look up what stands at an offset. */
export interface IndexedCode {
  readonly analysis: Analysis;
  /** The names, chains and literals by their start. */
  readonly names: ReadonlyMap<number, NamePlace>;
  readonly chains: ReadonlyMap<number, Chain>;
  readonly literals: ReadonlyMap<number, Literal>;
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
    calls: new Map(analysis.calls.map(call => [call.callee.to, call])),
    brackets
  };
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/**
 * Analyses a body, which may be several cells in the percent format. It leaves
 * out prose, cell magics, and the cells that a magic gives to another language.
 */
export function analyseBody(text: string, language: Language): Analysis {
  const cells = text.split(/(?<=^# %%.*\n)|^(?=# %%)/m);
  const own = cells.map(cell =>
    cells.length > 1 && !visibleCells('', [cell]).length
      ? blank(cell)
      : cell.replace(/^\s*%%.*/, blank)
  );
  return analyse(language.isProse ? '' : own.join(''), language);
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

/** The offset before the spaces that come before this one. */
export function skipBack({ code }: Analysis, offset: number): number {
  return code.slice(0, offset).trimEnd().length;
}

export function textOf({ code }: Analysis, { from, to }: Range): string {
  return code.slice(from, to);
}
