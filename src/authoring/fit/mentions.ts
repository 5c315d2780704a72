// Finds the words that may name a column although no frame stands beside them.
import { analyse } from '../../languages/analyse';
import type { Literal, NamePlace } from '../../languages/analysis';
import {
  frameCode,
  type FrameCode,
  wordsAt
} from '../../languages/frames/code';
import { columnPlaces, UNTYPED } from '../../languages/frames/places';
import { argumentAt, textOf } from '../../languages/indexed';
import type { Language } from '../../languages/language';
import { anyOf } from '../../languages/vocabulary';
import type { Range } from '../../template/range';
import { type Usage, usageAt } from './kinds';
import { loopedAt } from './origins';

/** The strings in these calls, and under these labels, are functions, options or data. */
const OF_VALUES = anyOf(`agg aggregate apply astype contains endswith eq fillna
  isin ne replace startswith transform`);
const OPTIONS = anyOf(`aggfunc align axis c?map color dtype estimator how keep
  kind loc method mode orient palette stat`);

export function isValue(code: FrameCode, literal: Literal): boolean {
  const { analysis } = code;
  const found = argumentAt(code, literal);
  const before = analysis.code.slice(
    Math.max(0, literal.from - 80),
    literal.from
  );
  return (
    // What a column is compared with is a value, but a plain variable may hold a name.
    /(?:[\])]|[.$]\w+)\s*[=!]=\s*$/.test(before) ||
    (!!code.words.hasBareColumns && /[=!]=\s*$/.test(before)) ||
    (found?.step.kind === 'call' &&
      (OF_VALUES.test(found.step.name) ||
        OPTIONS.test(found.argument.label ?? '')))
  );
}

/** Strings, such as the label of an axis, and members of the code's own variables. */
export function looseWords(code: FrameCode): Range[] {
  const { analysis, words } = code;
  const strings = analysis.literals.filter(
    each =>
      each.kind !== 'number' && !each.isInterpolated && !isValue(code, each)
  );
  const members = analysis.chains.flatMap(({ from, steps: [step] }) => {
    const root = code.names.get(from);
    const isOwn =
      root &&
      root.name !== 'self' &&
      !code.isModule(root.name) &&
      (root.scope ?? analysis.defined.has(root.name));
    return isOwn &&
      step.kind === 'member' &&
      !code.calls.has(step.to) &&
      !words.attributes?.test(step.name)
      ? { from: step.from, to: step.to }
      : [];
  });
  return [...strings.map(({ content }) => content), ...members];
}

/** The strings that a place gives its variable, at once or one by one. */
export function stringsOf(code: FrameCode, place: NamePlace): Literal[] {
  const at = loopedAt(code, place);
  const looped = code.names.get(at);
  const list = code.containers.get(at) ?? code.chains.get(at);
  const value =
    place.value ??
    list ??
    code.analysis.names.find(each => each.name === looped?.name && each.value)
      ?.value;
  return value ? wordsAt(code, value) : [];
}

/**
 * The places where one of these variables names a column, as in `sales[wanted]`. We write
 * a string in the place of each such variable, and ask which of those name a column.
 */
export function variablesAsColumns(
  code: FrameCode,
  language: Language,
  isWanted: (name: string) => boolean
): { use: NamePlace; frames: readonly string[]; usage?: Usage }[] {
  const { analysis } = code;
  const uses = analysis.names.filter(
    ({ name, binding, from }) =>
      !binding && isWanted(name) && !code.chains.has(from)
  );
  let [text, end] = ['', 0];
  uses.forEach((use, index) => {
    text += `${textOf(analysis, { from: end, to: use.from })}"${UNTYPED}${index}"`;
    end = use.to;
  });
  const sketch = analyse(
    uses.length ? text + analysis.code.slice(end) : '',
    language
  );
  const sketched = frameCode(sketch, language)!;
  return columnPlaces(sketch, language).flatMap(place => {
    const { name, frames, isNew } = place;
    const use = name.startsWith(UNTYPED) && uses[Number(name.slice(1))];
    return use && !isNew
      ? { use, frames, usage: usageAt(sketched, place) }
      : [];
  });
}

/** The strings that reach a column's place through a variable. */
export function heldColumns(
  code: FrameCode,
  language: Language
): { range: Range; frames: readonly string[]; at: number; usage?: Usage }[] {
  const held = new Map<string, Literal[]>();
  for (const place of code.analysis.names.filter(({ binding }) => binding)) {
    const strings = stringsOf(code, place);
    held.set(place.name, [...(held.get(place.name) ?? []), ...strings]);
  }
  const isHeld = (name: string) => !!held.get(name)?.length;
  return variablesAsColumns(code, language, isHeld).flatMap(
    ({ use, ...rest }) =>
      held
        .get(use.name)!
        .map(({ content }) => ({ ...rest, range: content, at: use.from }))
  );
}
