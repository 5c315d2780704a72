// Tells whether an expression is still a frame, and which columns it has.
import { covers, type Range } from '../../template/range';
import { analyse } from '../analyse';
import type { Argument, Call, Chain, Subscript } from '../analysis';
import { textOf } from '../indexed';
import type { Language } from '../language';
import {
  frameCode,
  type FrameCode,
  itemsAt,
  nameAt,
  receiverOf,
  upTo,
  verbCall,
  type VerbCall,
  wordAt,
  wordsAt
} from './code';
import type { ValueKind } from './verb';

export interface FrameColumn {
  readonly name: string | number;
  /** It is empty for a column that the expression itself makes. */
  readonly type: string;
}

/** The columns of a variable, or of an item such as `dfs["areas"]`, if that is a frame. */
export type KnownColumns = (code: string) => readonly FrameColumn[] | undefined;

export interface FrameValue {
  readonly kind: ValueKind;
  /** The known frame that it comes from. One that is read, built or converted has none. */
  readonly root?: string;
  readonly columns: readonly FrameColumn[];
}

/**
 * What an expression gives, or `undefined` if it does not start from a frame. A step
 * that we do not know is taken to leave a frame and its columns as they are.
 */
export function frameValue(
  expression: string,
  language: Language,
  known: KnownColumns
): FrameValue | undefined {
  // In brackets, an expression may have several lines.
  const text = `(${expression.trim()}\n)`;
  const code = frameCode(analyse(text, language), language);
  return code && valueAt(code, { from: 1, to: text.length - 2 }, known);
}

/** Whether a string can name a column of this value. */
export function hasColumns(value?: FrameValue): value is FrameValue {
  return value?.kind === 'frame' || value?.kind === 'groups';
}

function valueAt(
  code: FrameCode,
  range: Range,
  known: KnownColumns
): FrameValue | undefined {
  const root = textOf(code.analysis, range);
  const columns = known(root);
  if (columns) {
    return { kind: 'frame', root, columns };
  }
  const chain = code.chains.get(range.from);
  const index = chain?.steps.findIndex(({ to }) => to === range.to) ?? -1;
  if (chain && index >= 0) {
    // Each step asks for the value before it, so a chain's length must be bounded.
    return index < 200 ? afterStep(code, chain, index, known) : undefined;
  }
  const items = root.startsWith('(') ? itemsAt(code, range) : undefined;
  return items?.length === 1 ? valueAt(code, items[0], known) : undefined;
}

function afterStep(
  code: FrameCode,
  chain: Chain,
  index: number,
  known: KnownColumns
): FrameValue | undefined {
  const step = chain.steps[index];
  if (step.kind === 'call') {
    return afterCall(code, chain, index, known);
  }
  const before = chain.steps[index - 1];
  const isIndexed =
    step.kind === 'subscript' &&
    before?.kind === 'member' &&
    !!code.rules.indexers?.test(before.name);
  const value = valueAt(code, upTo(chain, index - Number(isIndexed)), known);
  if (!hasColumns(value)) {
    return value;
  }
  if (step.kind === 'subscript') {
    return afterSubscript(code, step, isIndexed, value);
  }
  return step.name === 'T'
    ? { ...value, columns: [] }
    : {
        ...value,
        kind: code.words.attributes?.test(step.name) ? 'other' : 'column'
      };
}

/** The arguments of a subscript that choose columns, and not rows. */
export function columnArguments(
  { analysis }: FrameCode,
  { arguments: given, to }: Subscript,
  isIndexed: boolean
): readonly Argument[] {
  const isComma = (from: number, to: number) =>
    analysis.code.slice(from, to).includes(',');
  const last = given.at(-1);
  // R leaves the rows or the columns out, as in `sales[, "tip"]` and `sales[1, ]`.
  return !last ||
    last.label ||
    (isIndexed && given.length < 2) ||
    (given.length < 2 && isComma(last.to, to))
    ? []
    : [last];
}

function afterSubscript(
  code: FrameCode,
  step: Subscript,
  isIndexed: boolean,
  value: FrameValue
): FrameValue {
  const isScalar = (range?: Range) =>
    !!range && code.literals.get(range.from)?.to === range.to;
  const chosen = columnArguments(code, step, isIndexed).at(0);
  if (isIndexed && isScalar(step.arguments[0])) {
    return { ...value, kind: 'other' };
  }
  if (!chosen) {
    return value;
  }
  const { hasDoubleBrackets } = code.words;
  const isColumn = hasDoubleBrackets
    ? code.analysis.code[chosen.from] === '[' ||
      (isScalar(chosen) && textOf(code.analysis, step).includes(','))
    : isScalar(chosen);
  if (isColumn) {
    return { ...value, kind: 'column' };
  }
  // The keys of groups stay, so only a frame loses the other columns.
  const names = value.kind === 'frame' && plainNames(code, [chosen]);
  return names ? { ...value, columns: only(value.columns, names) } : value;
}

function afterCall(
  code: FrameCode,
  chain: Chain,
  index: number,
  known: KnownColumns
): FrameValue | undefined {
  const { name, arguments: given } = chain.steps[index] as Call;
  const call = verbCall(code, chain, index);
  const receiver = receiverOf(code, chain, index);
  const subject =
    receiver ?? (call?.verb.isFunction ? undefined : call?.subject);
  if (!receiver && name === 'concat' && given.length) {
    const parts = (itemsAt(code, given[0]) ?? []).flatMap(
      item => valueAt(code, item, known) ?? []
    );
    const columns = joined(...parts.map(part => part.columns));
    return parts.length ? { ...parts[0], columns } : undefined;
  }
  const value = subject && valueAt(code, subject, known);
  if (!value) {
    return !receiver && code.words.makers.test(name)
      ? { kind: 'frame', columns: [] }
      : undefined;
  }
  if (
    receiver &&
    code.rules.accessors &&
    receiver.to < upTo(chain, index - 1).to
  ) {
    return { ...value, kind: 'other' };
  }
  const result = code.rules.results[value.kind]?.find(([, names]) =>
    names.test(name)
  );
  const kind = result?.[0] ?? (value.kind === 'groups' ? 'frame' : value.kind);
  const columns = call
    ? changed(code, call, value.columns, known)
    : value.columns;
  const root = code.rules.converters?.test(name) ? undefined : value.root;
  return { kind, root, columns };
}

/** The names that these arguments list, unless one of them is more than a name. */
function plainNames(
  code: FrameCode,
  given: readonly Range[],
  mayBeBare = false
): string[] | undefined {
  const names = given
    .flatMap(argument => itemsAt(code, argument) ?? argument)
    .map(item => {
      const isBare = mayBeBare && code.names.get(item.from)?.to === item.to;
      const range = isBare ? item : wordAt(code, item)?.content;
      return range && nameAt(code, range);
    });
  // Polars takes `*` and `^…$` for patterns.
  return names.length && names.every(name => name && !/^[*^]/.test(name))
    ? (names as string[])
    : undefined;
}

function only(columns: readonly FrameColumn[], names: readonly string[]) {
  return names.flatMap(name => columns.find(each => each.name === name) ?? []);
}

/** The columns of all these lists, each once. */
export function joined(...lists: (readonly FrameColumn[])[]): FrameColumn[] {
  const byName = new Map<string | number, FrameColumn>();
  lists
    .flat()
    .forEach(each => byName.set(each.name, byName.get(each.name) ?? each));
  return [...byName.values()];
}

/** For each column that a call renames, its new name. */
function renamed(code: FrameCode, { given }: VerbCall): Map<unknown, string> {
  return new Map(
    given.flatMap(({ role, label, ...range }): [string, string][] => {
      if (role !== 'renames') {
        const old = role && plainNames(code, [range], true)?.[0];
        return old && label ? [[old, label.replaceAll('`', '')]] : [];
      }
      return (itemsAt(code, range) ?? []).flatMap(({ key, ...item }) => {
        const pair = key && plainNames(code, [key, item]);
        return pair ? [[pair[0], pair[1]]] : [];
      });
    })
  );
}

/** The names of the columns that a call makes. */
function made(code: FrameCode, { verb, given }: VerbCall): string[] {
  const named = (call?: Pick<VerbCall, 'given'>) =>
    (call?.given ?? [])
      .filter(({ role }) => role === 'new')
      .flatMap(argument => wordsAt(code, argument))
      .map(({ content }) => nameAt(code, content));
  const own = named({ given });
  const each = given.flatMap(argument => {
    const { label } = argument;
    if (label) {
      return verb.makes?.test(label) ? label.replaceAll('`', '') : [];
    }
    // These are Polars' expressions, which end in `.alias("name")`.
    return code.analysis.chains
      .filter(chain => verb.makes && covers(argument, chain))
      .flatMap(chain => named(verbCall(code, chain, chain.steps.length - 1)));
  });
  return [...(own.length ? own : (verb.adds ?? [])), ...each];
}

function changed(
  code: FrameCode,
  call: VerbCall,
  columns: readonly FrameColumn[],
  known: KnownColumns
): readonly FrameColumn[] {
  const { verb, given } = call;
  if (verb.effect === 'renames') {
    const names = renamed(code, call);
    return columns.map(each => ({
      ...each,
      name: names.get(each.name) ?? each.name
    }));
  }
  const listed = given.filter(
    ({ role, label }) => role && !(label && verb.makes)
  );
  const names =
    verb.effect && plainNames(code, listed, code.words.hasBareColumns);
  const kept = !names
    ? columns
    : verb.effect === 'keeps'
      ? only(columns, names)
      : columns.filter(({ name }) => !names.includes(String(name)));
  const other = given.find(({ role }) => role === 'other');
  return joined(
    kept,
    (other && valueAt(code, other, known)?.columns) ?? [],
    made(code, call).map(name => ({ name, type: '' }))
  );
}
