// Tells which variables hold data frames.
import type { Chain, NamePlace } from '../../languages/analysis';
import type { FrameVocabulary } from '../../languages/vocabulary';
import type { Range } from '../../template/range';
import { argumentAt, type IndexedCode, textOf } from '../../languages/indexed';

/** For each name whose definition tells, whether it holds a data frame. */
export type KnownFrames = Map<string, boolean>;

const FRAME_NAME = /(?:^|[._])d[ft]\d*(?:$|[._])|frame$/i;
/** The signs and the functions that start a value which is surely no frame. */
const PLAIN_STARTS = ['[', '{', '-', 'c', 'dict', 'list', 'set', 'Dict'];

/** The member that a chain starts with. A call after a pipe counts as one. */
export function firstMember({
  from,
  steps: [first, second]
}: Chain): (Range & { name: string; isCalled: boolean }) | undefined {
  if (first.kind === 'member') {
    const isCalled = second?.kind === 'call' && second.callee.from === from;
    return { ...first, isCalled };
  }
  return first.kind === 'call' && first.callee.from > from
    ? { ...first, isCalled: true }
    : undefined;
}

/** Whether these steps from a frame give a frame again. */
function keepsFrame(code: IndexedCode, chain: Chain, words: FrameVocabulary) {
  const member = firstMember(chain);
  if (member?.isCalled) {
    return !!words.transformers?.test(member.name);
  }
  const step = chain.steps.at(member?.name === 'loc' ? 1 : 0);
  const last = step?.kind === 'subscript' && step.arguments.at(-1);
  return (
    !!last &&
    code.literals.get(last.from)?.to !== last.to &&
    !(words.hasDoubleBrackets && code.analysis.code[last.from] === '[')
  );
}

/** Whether a value is a frame, or `undefined` if its code does not tell. */
function isFrameValue(
  code: IndexedCode,
  value: Range,
  words: FrameVocabulary,
  known: KnownFrames
): boolean | undefined {
  const { analysis } = code;
  const root = code.names.get(value.from);
  const chain = code.chains.get(value.from);
  const isDerived =
    root &&
    (known.get(root.name) ?? FRAME_NAME.test(root.name)) &&
    (chain ? keepsFrame(code, chain, words) : root.to === value.to);
  const step = chain?.steps.find(({ kind }) => kind !== 'member');
  const called =
    step?.kind === 'call' ? [step.name, textOf(analysis, step.callee)] : [];
  if (isDerived || called.some(name => words.makers.test(name))) {
    return true;
  }
  const start = root ? called[1] : analysis.code[value.from];
  return code.literals.has(value.from) || PLAIN_STARTS.includes(start)
    ? false
    : undefined;
}

/** Adds to `known` what the definitions in some code tell. */
export function learnFrames(
  code: IndexedCode,
  words: FrameVocabulary,
  known: KnownFrames
): void {
  for (const { name, binding, scope, value } of code.analysis.names) {
    if (binding && !scope) {
      const isFrame = value && isFrameValue(code, value, words, known);
      if (isFrame !== undefined) {
        known.set(name, isFrame);
      } else if (!value || code.names.get(value.from)?.name !== name) {
        known.delete(name);
      }
    }
  }
}

/** Whether the steps after a name are those of a frame. */
function hasFrameSteps(
  code: IndexedCode,
  chain: Chain,
  words: FrameVocabulary
) {
  const [step] = chain.steps;
  if (step.kind !== 'subscript') {
    const member = firstMember(chain);
    // In R, only a function after a pipe tells, since `$` gives any list's items.
    const tells = member && (member.isCalled || words.attributes);
    // Other things have a `query` too, but theirs is no comparison.
    const call = chain.steps.at(1);
    const isQuery =
      member?.name === 'query' &&
      !!call &&
      /^\(\s*f?["'](?!\s*(?:select|with)\b).*(?:[<>]|[=!]=| in )/is.test(
        textOf(code.analysis, call)
      );
    return isQuery || (!!tells && !!words.members?.test(member.name));
  }
  const [, next] = chain.steps;
  const key = step.arguments.length === 1 ? step.arguments[0] : undefined;
  if (key && words.columnMembers) {
    // These are the forms `sales["tip"].mean()`, `sales[["tip"]]` and `sales[sales["tip"] > 1]`.
    const text = textOf(code.analysis, key);
    const root = textOf(code.analysis, chain.root);
    return /^["']/.test(text)
      ? next?.kind === 'member' && words.columnMembers.test(next.name)
      : /^\[\s*["']/.test(text) ||
          (/[<>]|[=!]=/.test(text) &&
            [`${root}["`, `${root}['`].some(start => text.includes(start)));
  }
  // This is the form `sales[!, :tip]`, or `sales[:, "tip"]`.
  const [rows, column] = step.arguments;
  const kind = column && code.literals.get(column.from)?.kind;
  return (
    (kind === 'string' || kind === 'symbol') &&
    ['!', ':'].includes(textOf(code.analysis, rows))
  );
}

/** Whether a name is the whole of an argument that takes a frame. */
function isFrameArgument(
  code: IndexedCode,
  name: Range,
  words: FrameVocabulary
) {
  const found = argumentAt(code, name);
  if (
    found?.step.kind !== 'call' ||
    found.argument.from < name.from ||
    found.argument.to > name.to
  ) {
    return false;
  }
  const { step, chain, argument } = found;
  if (argument.label) {
    return (
      ['data', 'data_frame'].includes(argument.label) &&
      !!words.dataConsumers?.test(textOf(code.analysis, step.callee))
    );
  }
  // After a pipe, a function's first argument is a column.
  const isFirst =
    argument === step.arguments[0] && step.callee.from === chain.from;
  const next = step.arguments.at(step.arguments.indexOf(argument) + 1);
  const isPlotted =
    (next?.label === 'x' || next?.label === 'y') &&
    !words.hasBareColumns &&
    code.literals.get(next.from)?.kind === 'string';
  return !!isPlotted || (isFirst && !!words.consumers?.test(step.name));
}

/** The names of the frames in some code, by their definitions or else their use. */
export function framesIn(
  code: IndexedCode,
  words: FrameVocabulary,
  known: KnownFrames
): Set<string> {
  const isFrame = (place: NamePlace) => {
    const chain = code.chains.get(place.from);
    return (
      known.get(place.name) ??
      (!code.calls.has(place.to) &&
        (FRAME_NAME.test(place.name) ||
          (chain
            ? hasFrameSteps(code, chain, words)
            : isFrameArgument(code, place, words))))
    );
  };
  return new Set(code.analysis.names.filter(isFrame).map(({ name }) => name));
}
