// Finds the columns that a function is given beside their frame, as in `scale(sales, "tip")`.
import { analyse } from '../../languages/analyse';
import type { Argument } from '../../languages/analysis';
import { definitionsIn } from '../../languages/definitions';
import {
  frameCode,
  type FrameCode,
  receiverOf,
  verbCall,
  wordsAt
} from '../../languages/frames/code';
import { textOf } from '../../languages/indexed';
import type { Language } from '../../languages/language';
import type { Range } from '../../template/range';
import type { Usage } from './kinds';
import type { Known } from './known';
import { isValue, variablesAsColumns } from './mentions';
import type { Origin, Origins } from './origins';

export interface PassedColumn {
  readonly range: Range;
  readonly origins: readonly Origin[];
  /** What the function does with it. */
  readonly usages: readonly (Usage | undefined)[];
}

/** A function's parameters in their order, each with the places where it names a column. */
function parametersOf(definition: string, language: Language) {
  const code = frameCode(analyse(definition, language), language)!;
  const { names } = code.analysis;
  const all = names.filter(({ binding }) => binding === 'parameter');
  const own = all.filter(({ scope }) => scope?.from === all[0].scope?.from);
  const places = variablesAsColumns(code, language, name =>
    own.some(each => each.name === name)
  );
  return own.map(({ name }) => ({
    name,
    usages: places.flatMap(({ use, usage }) =>
      use.name === name ? [usage] : []
    )
  }));
}

export function passedColumns(
  code: FrameCode,
  origins: Origins,
  known: Known
): PassedColumn[] {
  const { analysis } = code;
  const { language } = known;
  const inCall = (name: string, given: readonly Argument[]) => {
    const frames = given.some(each => wordsAt(code, each).length)
      ? given.flatMap(
          each => origins.of(textOf(analysis, each), each.from) ?? []
        )
      : [];
    if (!frames.length) {
      return [];
    }
    const own = definitionsIn(analysis.code, language).find(
      each => each.name === name
    );
    const helper = own ? textOf(analysis, own) : known.helpers.get(name);
    const parameters = helper ? parametersOf(helper, language) : [];
    return given.flatMap((argument, at) => {
      const { label } = argument;
      const { usages = [] } =
        (label
          ? parameters.find(each => each.name === label)
          : parameters.at(at)) ?? {};
      return wordsAt(code, argument)
        .filter(
          word =>
            usages.length ||
            (!isValue(code, word) &&
              known.isColumn(textOf(analysis, word.content)))
        )
        .map(({ content }) => ({ range: content, origins: frames, usages }));
    });
  };
  return analysis.chains.flatMap(chain =>
    chain.steps.flatMap((step, index) => {
      // What a verb's arguments are for is known.
      if (
        step.kind !== 'call' ||
        (step.name !== 'pipe' && verbCall(code, chain, index))
      ) {
        return [];
      }
      const receiver = receiverOf(code, chain, index);
      const [first, ...rest] = step.arguments;
      if (receiver && first && step.name === 'pipe') {
        return inCall(textOf(analysis, first), [receiver, ...rest]);
      }
      const isPiped = receiver && step.callee.from > chain.from;
      return inCall(step.name, [
        ...(isPiped ? [receiver] : []),
        ...step.arguments
      ]);
    })
  );
}
