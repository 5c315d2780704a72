// Tells which places in some code name a column, and of which frame.
import type { Range } from '../../template/range';
import type { Analysis, Argument, Chain, NamePlace } from '../analysis';
import { argumentAt, type Brackets, textOf } from '../indexed';
import type { Language } from '../language';
import {
  frameCode,
  type FrameCode,
  itemsAt,
  nameAt,
  startsChain,
  upTo,
  verbCall,
  type VerbCall,
  wordsAt
} from './code';
import { embeddedColumns } from './embedded';
import type { Role } from './verb';
import {
  columnArguments,
  frameValue,
  hasColumns,
  type KnownColumns
} from './value';

/** The range is that of the name, inside any quotes. R's backticks are part of it. */
export interface ColumnPlace extends Range {
  readonly name: string;
  /**
   * A `string` may be Julia's symbol too. A `member` follows a dot or a `$`. A `name`
   * stands bare in R, so it may as well be a variable. The last two are words in a string.
   */
  readonly form: 'string' | 'member' | 'name' | 'query' | 'formula';
  /** It is a word between a query's backticks, or in a formula's `Q('…')`. */
  readonly isQuoted?: boolean;
  /** The code makes this column, as in `sales["total"] = 0` and `.alias("total")`. */
  readonly isNew?: boolean;
  /**
   * The expressions whose column it is. A join's key has two. There is none while the
   * code does not say, as in a `pl.col("tip")` that stands alone.
   */
  readonly frames: readonly string[];
}

export interface FrameContext {
  /** Which variables are frames. Without it, any expression may be one. */
  readonly known?: KnownColumns;
  /** The names that code elsewhere has given to modules. */
  readonly modules?: readonly string[];
}

/** A letter that stands for text which is still to be typed. */
export const UNTYPED = 'ǁ';

/** The places that name a column, in the order of the text. */
export function columnPlaces(
  analysis: Analysis,
  language: Language,
  { known, modules }: FrameContext = {}
): ColumnPlace[] {
  const code = frameCode(analysis, language, modules);
  if (!code) {
    return [];
  }
  const places = [
    ...analysis.chains.flatMap(chain =>
      chain.steps.flatMap((_, index) => inStep(code, chain, index))
    ),
    ...(code.words.hasBareColumns ? analysis.names : []).flatMap(name =>
      asBareName(code, name)
    )
  ].sort((a, b) => a.from - b.from);
  return places.flatMap(place => {
    const frames = place.frames.filter(
      frame => !known || hasColumns(frameValue(frame, language, known))
    );
    return frames.length || !place.frames.length ? { ...place, frames } : [];
  });
}

function placeAt(
  code: FrameCode,
  { from, to }: Range,
  rest: Omit<ColumnPlace, 'from' | 'to' | 'name'>
): ColumnPlace {
  return { from, to, name: nameAt(code, { from, to }), ...rest };
}

function callOf(code: FrameCode, { chain, step }: Brackets) {
  return verbCall(code, chain, chain.steps.indexOf(step));
}

/** Whether a chain is like `pl.col("tip").sort()`, whose methods are no frame's. */
function isExpression(code: FrameCode, chain: Chain): boolean {
  const index = chain.steps.findIndex(({ kind }) => kind !== 'member');
  const step = chain.steps[index];
  return (
    step?.kind === 'call' &&
    !!code.rules.expressions?.test(step.name) &&
    startsChain(code, chain, index)
  );
}

/** The frame that an argument in these brackets works on, with what earlier ones add. */
function frameFor(
  code: FrameCode,
  brackets: Brackets,
  at: number
): string | undefined {
  const { chain, step } = brackets;
  const index = chain.steps.indexOf(step);
  if (step.kind === 'subscript') {
    return expressionOf(
      code,
      upTo(chain, index - Number(isIndexed(code, chain, index)))
    );
  }
  const call = callOf(code, brackets);
  if (!call?.subject || isExpression(code, chain)) {
    return undefined;
  }
  const earlier = call.given.filter(({ label, to }) => label && to < at).at(-1);
  // Polars works out all arguments at once, but `assign` and `mutate` go one by one.
  const isInTurn =
    call.verb.makes &&
    !call.verb.effect &&
    (step.name === 'assign' || code.words.hasBareColumns);
  return earlier && isInTurn
    ? `${expressionOf(code, { from: chain.from, to: earlier.to })})`
    : expressionOf(code, call.subject);
}

/** The frame of the nearest verb around an offset. */
function frameAround(code: FrameCode, at: number): string | undefined {
  for (let each = code.brackets[at]; each; each = each.outer) {
    const frame = each.step.kind === 'call' && frameFor(code, each, at);
    if (frame) {
      return frame;
    }
  }
  return undefined;
}

/** An expression's code, with the frame in place of a lambda's parameter or a pronoun. */
function expressionOf(code: FrameCode, range: Range): string {
  const { analysis } = code;
  const root = code.names.get(range.from);
  const found = root?.scope && argumentAt(code, root.scope);
  const isHandedFrame =
    found &&
    found.argument.from === root.scope.from &&
    analysis.names.find(({ from }) => from > found.argument.from)?.name ===
      root.name;
  const frame = isHandedFrame
    ? frameFor(code, found, range.from)
    : root?.name === '.data' && frameAround(code, range.from);
  return root && frame
    ? frame + analysis.code.slice(root.to, range.to)
    : textOf(analysis, range);
}

function isIndexed({ rules }: FrameCode, { steps }: Chain, index: number) {
  const before = steps[index - 1];
  return before?.kind === 'member' && !!rules.indexers?.test(before.name);
}

/** The frames that a call's argument is about, or `undefined` if it is about none. */
function framesOf(
  code: FrameCode,
  chain: Chain,
  { verb, subject, given }: VerbCall,
  { role, from }: VerbCall['given'][number]
): string[] | undefined {
  if (!verb.isInner && isExpression(code, chain)) {
    return undefined;
  }
  const brackets = code.brackets[from];
  const own = verb.isInner
    ? frameAround(code, chain.from)
    : subject && brackets && frameFor(code, brackets, from);
  const second = given.find(each => each.role === 'other');
  const other = second && expressionOf(code, second);
  const frames = (
    role === 'right' ? [other] : role === 'shared' ? [own, other] : [own]
  ).flatMap(frame => frame ?? []);
  return frames.length || verb.awaitsFrame ? frames : undefined;
}

function inStep(code: FrameCode, chain: Chain, index: number): ColumnPlace[] {
  const step = chain.steps[index];
  if (step.kind === 'call') {
    const call = verbCall(code, chain, index);
    return (call?.given ?? []).flatMap(argument => {
      const frames = argument.role && framesOf(code, chain, call!, argument);
      return frames ? inArgument(code, argument, argument.role, frames) : [];
    });
  }
  const before = chain.steps[index - 1];
  const isOfModule = index
    ? startsChain(code, chain, index)
    : code.isModule(textOf(code.analysis, chain.root));
  const isNew = step.isAssigned || undefined;
  if (step.kind === 'member') {
    if (
      code.calls.has(step.to) ||
      code.words.attributes?.test(step.name) ||
      code.rules.accessors?.test(step.name)
    ) {
      return [];
    }
    // Polars takes `pl.col.tip` for `pl.col("tip")`.
    const frame = !isOfModule
      ? expressionOf(code, upTo(chain, index))
      : before?.kind === 'member' &&
        before.name === 'col' &&
        frameAround(code, chain.from);
    return frame
      ? [placeAt(code, step, { form: 'member', frames: [frame], isNew })]
      : [];
  }
  const frame = !isOfModule && frameFor(code, { chain, step }, step.from);
  return frame
    ? columnArguments(code, step, isIndexed(code, chain, index))
        .flatMap(
          argument => endsOfSlice(code, argument) ?? wordsAt(code, argument)
        )
        .map(({ content }) =>
          placeAt(code, content, { form: 'string', frames: [frame], isNew })
        )
    : [];
}

/** The strings of a slice such as `"tip":"day"`. */
function endsOfSlice(code: FrameCode, { from, to }: Range) {
  const ends = code.analysis.literals.filter(
    each => each.kind === 'string' && (each.from === from || each.to === to)
  );
  const start = ends[0]?.from === from ? ends[0].to : from;
  const end = ends.at(-1)?.to === to ? ends.at(-1)!.from : to;
  return code.analysis.code.slice(start, end).trim() === ':' ? ends : undefined;
}

function inArgument(
  code: FrameCode,
  argument: Argument,
  role: Role | undefined,
  frames: readonly string[]
): ColumnPlace[] {
  const strings = (range?: Range, isNew?: true) =>
    (range ? wordsAt(code, range) : []).map(({ content }) =>
      placeAt(code, content, { form: 'string', frames, isNew })
    );
  const items = itemsAt(code, argument) ?? [];
  // A dictionary whose first key is being typed looks like a set.
  const entries = code.analysis.code[argument.from] === '{' ? items : [];
  switch (role) {
    case 'columns':
    case 'selection':
    case 'right':
    case 'shared':
      return strings(argument);
    case 'new':
      return strings(argument, true);
    case 'keys':
      return entries.flatMap(item => strings(item.key ?? item));
    case 'renames':
      return entries.flatMap(item => [
        ...strings(item.key ?? item),
        ...strings(item.key && item, true)
      ]);
    case 'pair':
      return strings(argument.label ? items.at(0) : undefined);
    case 'query':
    case 'formula': {
      const literal = code.literals.get(argument.from);
      if (literal?.kind !== 'string') {
        return [];
      }
      const { content, isInterpolated } = literal;
      const text = textOf(code.analysis, content);
      const own = isInterpolated
        ? text.replace(/\{[^}]*\}?/g, field => '0'.repeat(field.length))
        : text;
      return embeddedColumns(own, role).map(({ from, to, isQuoted }) =>
        placeAt(
          code,
          { from: content.from + from, to: content.from + to },
          { form: role, frames, isQuoted }
        )
      );
    }
    default:
      return [];
  }
}

/** A name such as `price` in R's `filter(sales, price > 3)`. */
function asBareName(code: FrameCode, name: NamePlace): ColumnPlace[] {
  const [step] = code.chains.get(name.from)?.steps ?? [];
  if (
    name.scope ||
    name.binding ||
    step?.kind === 'member' ||
    code.calls.has(name.to) ||
    /^(?:[TF]|pi|\..*)$/.test(name.name)
  ) {
    return [];
  }
  for (let each = code.brackets[name.from]; each; each = each.outer) {
    const call = callOf(code, each);
    const argument = call?.given.find(
      ({ from, to }) => from <= name.from && name.to <= to
    );
    // In `mutate(n = count(kind))`, the outer verb's columns are still in reach.
    if (!call || (!argument && each.outer)) {
      continue;
    }
    const text = argument ? textOf(code.analysis, argument) : '';
    const isBare =
      argument?.role === 'formula'
        ? text.includes('~') || text.includes(UNTYPED)
        : argument?.role === 'code' || argument?.role === 'selection';
    const frames =
      argument && isBare && framesOf(code, each.chain, call, argument);
    return frames ? [placeAt(code, name, { form: 'name', frames })] : [];
  }
  return [];
}
