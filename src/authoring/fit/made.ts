// Finds where some code gives a column its name.
import type { Argument } from '../../languages/analysis';
import { type FrameCode, verbCall } from '../../languages/frames/code';
import { textOf } from '../../languages/indexed';
import { covers, type Range } from '../../template/range';

/** The range is that of the name. */
export interface Making extends Range {
  /** The offset from which the column exists. */
  readonly since: number;
}

const BUILDERS = /^(?:DataFrame|data\.frame|data\.table|tibble|from_\w+)$/;

function labelOf({ analysis }: FrameCode, { label, from, to }: Argument) {
  const name = label?.replaceAll('`', '');
  const at = name
    ? analysis.code.lastIndexOf(name, analysis.code.lastIndexOf('=', from - 1))
    : -1;
  return name && at >= 0 ? { from: at, to: at + name.length, since: to } : [];
}

/** The end of the statement that goes on at this offset. */
export function statementEnd(code: FrameCode, at: number): number {
  const { analysis, brackets } = code;
  const { containers } = analysis;
  const goesOn = (end: number) =>
    brackets[end] ??
    (analysis.code[end - 1] === '\\' ||
      containers.some(({ from, to }) => from < end && end < to));
  let end = analysis.code.indexOf('\n', at);
  while (end >= 0 && goesOn(end)) {
    end = analysis.code.indexOf('\n', end + 1);
  }
  return end < 0 ? analysis.code.length : end;
}

/** The labels as in `assign(total=…)`, and the names in a frame that is written out. */
export function makingsIn(code: FrameCode): Making[] {
  const { analysis, words } = code;
  const stringsIn = (range: Range) =>
    analysis.literals
      .filter(each => each.kind === 'string' && covers(range, each))
      .map(({ content }) => ({ ...content, since: range.to }));
  const keys = analysis.containers.flatMap(({ items }) =>
    items.flatMap(({ key }) => key ?? [])
  );
  return analysis.chains.flatMap(chain =>
    chain.steps.flatMap((step, index) => {
      if (step.kind === 'member') {
        return step.isAssigned && step.name === 'columns'
          ? stringsIn({ from: step.to, to: statementEnd(code, step.to) })
          : [];
      }
      if (step.kind !== 'call') {
        return [];
      }
      const isBuilder = BUILDERS.test(step.name);
      const makes =
        isBuilder && words.hasBareColumns
          ? /./
          : verbCall(code, chain, index)?.verb.makes;
      return step.arguments.flatMap(argument => {
        const { label = '' } = argument;
        const isList =
          (isBuilder && label === 'columns') ||
          (label === 'names' && words.makers.test(step.name));
        return [
          label && makes?.test(label) ? labelOf(code, argument) : [],
          isList ? stringsIn(argument) : [],
          keys
            .filter(key => isBuilder && covers(argument, key))
            .filter(key => /^["']/.test(textOf(analysis, key)))
            .flatMap(stringsIn)
        ].flat();
      });
    })
  );
}
