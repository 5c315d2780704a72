// Finds out which verb a call is, which frame it is about, and what its arguments are for.
import type { Range } from '../../template/range';
import type { Analysis, Argument, Call, Chain, Literal } from '../analysis';
import { indexed, type IndexedCode, textOf } from '../indexed';
import { juliaFrames } from '../julia/frames';
import type { Language } from '../language';
import { pythonFrames } from '../python/frames';
import { rFrames } from '../r/frames';
import { VOCABULARIES } from '../vocabularies';
import type { FrameVocabulary } from '../vocabulary';
import type { FrameRules, Role, Verb } from './verb';

const RULES = new Map([
  ['python', pythonFrames],
  ['r', rFrames],
  ['julia', juliaFrames]
]);

/** Code in a language that has frames. */
export interface FrameCode extends IndexedCode {
  readonly rules: FrameRules;
  readonly words: FrameVocabulary;
  isModule(name: string): boolean;
}

export interface VerbCall {
  readonly verb: Verb;
  /** The code of the frame that it is about, if the call has that. */
  readonly subject?: Range;
  /** The arguments other than the subject. */
  readonly given: readonly (Argument & { readonly role?: Role })[];
}

/** @param modules - The names that code elsewhere has imported. */
export function frameCode(
  analysis: Analysis,
  language: Language,
  modules: readonly string[] = []
): FrameCode | undefined {
  const rules = RULES.get(language.id);
  const words = VOCABULARIES.get(language.id)?.frames;
  if (!rules || !words) {
    return undefined;
  }
  const items = analysis.imports.flatMap(statement => statement.items);
  const imported = new Set([
    ...modules,
    ...items.flatMap(({ member, name }) => (member ? [] : (name ?? [])))
  ]);
  const isModule = (name: string) =>
    imported.has(name) || !!rules.modules?.test(name);
  return { ...indexed(analysis), rules, words, isModule };
}

/** A chain's code before one of its steps. */
export function upTo({ from, root, steps }: Chain, index: number): Range {
  return { from, to: (steps[index - 1] ?? root).to };
}

/** Whether only a module's name, or nothing, stands before this step's own name. */
export function startsChain(
  code: FrameCode,
  chain: Chain,
  index: number
): boolean {
  return (
    !index ||
    (code.isModule(textOf(code.analysis, chain.root)) &&
      chain.steps.slice(0, index).every(({ kind }) => kind === 'member'))
  );
}

/** The code before a method's dot, or before a pipe. */
export function receiverOf(
  code: FrameCode,
  chain: Chain,
  index: number
): Range | undefined {
  const { steps } = chain;
  if ((steps[index] as Call).callee.from > chain.from) {
    return upTo(chain, index);
  }
  if (steps[index - 1]?.kind !== 'member' || startsChain(code, chain, index)) {
    return undefined;
  }
  const before = steps[index - 2];
  const isAccessed =
    before?.kind === 'member' && code.rules.accessors?.test(before.name);
  return upTo(chain, index - (isAccessed ? 2 : 1));
}

/** Gives each argument the label that it has, or that its position stands for. */
function labelled(given: readonly Argument[], order: readonly string[]) {
  const free = order.filter(label => !given.some(each => each.label === label));
  return given.map(
    ({ label }) => label ?? (free[0] === '...' ? free[0] : free.shift()) ?? ''
  );
}

/** What this step of a chain is as a verb, if it is one. */
export function verbCall(
  code: FrameCode,
  chain: Chain,
  index: number
): VerbCall | undefined {
  const { rules, analysis } = code;
  const call = chain.steps[index];
  if (call.kind !== 'call') {
    return undefined;
  }
  const receiver = receiverOf(code, chain, index);
  const previous = chain.steps[index - 2];
  const hasData = call.arguments.some(each =>
    rules.data.test(each.label ?? '')
  );
  const fitting = rules.verbs.filter(
    ({ names, after, needs, isMethod }) =>
      names.test(call.name) &&
      (!needs || call.arguments.some(({ label = '' }) => needs.test(label))) &&
      (receiver || !isMethod) &&
      (!after || (previous && 'name' in previous && after.test(previous.name)))
  );
  const isOnFrame = !!receiver && !hasData;
  const verb =
    fitting.find(({ isFunction = false }) => isFunction !== isOnFrame) ??
    fitting.at(0);
  if (!verb) {
    return undefined;
  }
  const piped = verb.isFunction || verb.isInner ? undefined : receiver;
  const order =
    piped || hasData || verb.isInner
      ? verb.order.filter(label => label !== 'data')
      : verb.order.includes('data')
        ? verb.order
        : ['data', ...verb.order];
  const labels = labelled(call.arguments, order);
  const data = call.arguments.find((_, at) => rules.data.test(labels[at]));
  const given = call.arguments.flatMap((argument, at) => {
    const role = verb.roles.find(([, pattern]) => pattern.test(labels[at]));
    return argument === data ? [] : { ...argument, role: role?.[0] };
  });
  // After a pipe, `.` and `_` stand for what is piped.
  const isOwn = data && !['', '.', '_'].includes(textOf(analysis, data));
  const subject = isOwn ? data : (plotted(code, chain, index) ?? piped);
  return { verb, subject, given };
}

/** The frame of the plot that this step is a layer of. */
function plotted(code: FrameCode, { steps, ...rest }: Chain, index: number) {
  const start = steps.findIndex(
    step => step.kind === 'call' && step.name === code.rules.plot
  );
  return start >= 0 && start < index
    ? verbCall(code, { steps, ...rest }, start)?.subject
    : undefined;
}

/** The string or the symbol that is all of this code. */
export function wordAt(code: FrameCode, range: Range): Literal | undefined {
  const literal = code.literals.get(range.from);
  return literal &&
    literal.kind !== 'number' &&
    !literal.isInterpolated &&
    // Julia's `:tip => mean` starts with its column.
    (literal.to === range.to || literal.kind === 'symbol')
    ? literal
    : undefined;
}

/** The items of the list or the dictionary that is all of this code. */
export function itemsAt(
  code: FrameCode,
  range: Range
): readonly (Argument & { readonly key?: Range })[] | undefined {
  const container = code.containers.get(range.from);
  if (container?.to === range.to) {
    // In broken code, a tuple with no brackets can be its own only item.
    return container.items.filter(
      ({ from, to }) => from > range.from || to < range.to
    );
  }
  const [call] = code.chains.get(range.from)?.steps ?? [];
  return call?.kind === 'call' &&
    call.name === code.rules.list &&
    call.to === range.to
    ? call.arguments
    : undefined;
}

/** The strings that this code is or lists. Of a dictionary, they are the keys. */
export function wordsAt(code: FrameCode, range: Range): Literal[] {
  const items = itemsAt(code, range);
  return items
    ? items.flatMap(item => wordsAt(code, item.key ?? item))
    : [wordAt(code, range) ?? []].flat();
}

/** The name that a column's code stands for, without escapes and backticks. */
export function nameAt({ analysis }: FrameCode, range: Range): string {
  return textOf(analysis, range)
    .replace(/^`(.*)`$/, '$1')
    .replace(/\\(["'`\\])/g, '$1');
}
