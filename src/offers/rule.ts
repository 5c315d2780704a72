// The one rule for whether a snippet may be offered at a cursor, and if not, why.
import type { Region } from '../languages/language';
import { languageOf } from '../languages/list';
import { isStringOrComment } from '../languages/regions';
import { isWordCharacter, lastName, lastWord } from '../languages/words';
import type { Library } from '../library/library';
import type { Match, ScopeRefusal } from '../library/snippet';
import { asSelection } from '../template/selection';
import { adapt } from './adapted';
import { matchBefore } from './match';
import type { Adapted } from './named';
import { type Postfix, postfixAt } from './postfix';
import type { Situation } from './situation';

/** A reason why a snippet is not offered. `why.ts` has a sentence for each. */
export type Refusal =
  | ScopeRefusal
  | 'hidden'
  | 'no prefix'
  | 'read-only'
  | 'other region'
  | 'string or comment'
  | 'part of a name'
  | 'no code'
  | 'no match'
  | 'no expression'
  | 'several cursors'
  | 'help'
  | 'not line start'
  | 'other type'
  | 'no step';

/** A match that the rule has accepted. */
export interface Accepted extends Match, Pick<Postfix, 'step'> {
  /** How many UTF-16 units before the prefix it replaces too, for its `match`, expression, module or names. */
  readonly taken: number;
  /** The groups of its `match`, and its expression as the selected text. */
  readonly variables: Readonly<Record<string, string>>;
  readonly adapted?: Adapted;
}

/** The reasons that hold wherever the cursor is. */
export function refusalsAnywhere(
  { snippet, trigger, prefix }: Omit<Match, 'typed'>,
  library: Library
): ('hidden' | 'no prefix')[] {
  return [
    ...(library.isHidden(snippet, trigger) ? ['hidden' as const] : []),
    ...(prefix ? [] : ['no prefix' as const])
  ];
}

function startsWithWord(prefix: string): boolean {
  const [first = ''] = prefix;
  return isWordCharacter(first);
}

function regionRefusal(
  { trigger, prefix, typed }: Match,
  situation: Situation
): Refusal | null {
  const { occasion, position, language } = situation;
  const region = (): Region => situation.regionAt(position - typed);
  if (trigger.when?.some(word => word !== 'lineStart')) {
    return trigger.when.includes(region()) ? null : 'other region';
  }
  // A prefix such as `#env` is typed on purpose, and so is one that is expanded by a command.
  const isOnPurpose =
    (typed > 0 && !startsWithWord(prefix)) || occasion === 'expand';
  const isAllowed =
    isOnPurpose ||
    (occasion !== 'auto' && languageOf(language).offersInStrings);
  return !isAllowed && isStringOrComment(region()) ? 'string or comment' : null;
}

/**
 * Whether the prefix goes on with a name, an attribute, a TeX command or a magic.
 *
 * @param lead - The line's text before the prefix.
 */
function nameRefusal(
  { prefix, typed }: Match,
  lead: string,
  { occasion, language }: Situation
): Refusal | null {
  const { isProse, prose, noCode } = languageOf(language);
  const [first = ''] = prefix;
  const isAuto = occasion === 'auto';
  // An automatic snippet such as `__` or `2pi` is meant to follow a name.
  const isWord = isAuto ? /\p{L}/u.test(first) : isWordCharacter(first);
  // In code, `df.销售ta` is an attribute, although a word starts inside it.
  const text = isProse
    ? lead
    : lead.slice(0, lead.length - lastName(lead.slice(-100)).length);
  const isEscaped = /(?<!\\)(?:\\\\)*\\$/.test(text.slice(-20));
  if (typed && !isWord) {
    return isAuto && prose && isEscaped ? 'part of a name' : null;
  }
  if (
    isEscaped ||
    /^\s*%%?$/.test(text) ||
    // In a formula, an automatic snippet may follow a full stop.
    (text.endsWith('.') && !(isAuto && isProse)) ||
    // The library's lookups find no prefix that starts inside a word.
    (isAuto && lastWord(lead.slice(-20) + first) !== first)
  ) {
    return 'part of a name';
  }
  return isWord && noCode?.test(text) ? 'no code' : null;
}

/** Whether this start of the line asks the kernel for help, as `?len` does. The user then wants a name. */
function asksForHelp(text: string, situation: Situation): boolean {
  const { helpMarks } = languageOf(situation.language);
  const lineStart = situation.position - situation.before.length;
  return (
    !!helpMarks &&
    [...text.matchAll(helpMarks)].some(
      ({ index }) => !isStringOrComment(situation.regionAt(lineStart + index))
    )
  );
}

/**
 * Yields the reasons against a match, the cheapest first, and leaves out those that
 * an earlier one makes moot. It returns the accepted match, which counts only if it
 * has yielded nothing.
 */
function* examine(
  match: Match,
  situation: Situation,
  library: Library
): Generator<Refusal, Accepted | null> {
  const { snippet, trigger, typed } = match;
  const { before, position, occasion } = situation;
  yield* refusalsAnywhere(match, library);
  const outOfScope = library.scopeRefusals(snippet, situation, trigger);
  if (outOfScope.length) {
    yield* outOfScope;
    return null;
  }
  if (situation.isReadOnly) {
    yield 'read-only';
  }
  const lead = before.slice(0, before.length - typed);
  // A `match` or an expression says what must stand before the prefix.
  const standsAlone = !trigger.postfix && !(snippet.match && typed);
  const dotted = trigger.module ? trigger.module.written.length + 1 : 0;
  const misplaced =
    regionRefusal(match, situation) ??
    (standsAlone
      ? nameRefusal(match, lead.slice(0, lead.length - dotted), situation)
      : null);
  if (misplaced) {
    yield misplaced;
  }
  const matched = matchBefore(snippet, lead, library);
  if (!matched) {
    yield 'no match';
    return null;
  }
  const start = position - typed;
  const postfix = trigger.postfix ? postfixAt(match, start, situation) : null;
  const { expression, step } = postfix ?? {};
  if (trigger.postfix && !expression) {
    yield 'no expression';
    return null;
  }
  // A row inserts one text at all cursors, which would give the others a wrong expression.
  if (expression && situation.hasSeveralCursors && occasion !== 'auto') {
    yield 'several cursors';
  }
  if (asksForHelp(lead.slice(0, lead.length - matched.length), situation)) {
    yield 'help';
  }
  const near = Math.max(
    matched.length,
    dotted,
    step ? 1 : start - (expression?.from ?? start)
  );
  const { from, adapted } = step
    ? { from: start - near, adapted: undefined }
    : adapt(match, start - near, situation);
  if (
    !step &&
    trigger.when?.includes('lineStart') &&
    !situation.startsLine(from)
  ) {
    yield 'not line start';
  }
  if (postfix?.refusal) {
    yield postfix.refusal;
  }
  const selection = expression && asSelection(expression.text);
  return {
    ...match,
    taken: start - from,
    step,
    adapted,
    variables: { ...matched.variables, ...selection, ...adapted?.variables }
  };
}

/** The first reason why a match may not be offered, or else the accepted match. */
export function judge(
  match: Match,
  situation: Situation,
  library: Library
): Refusal | Accepted {
  // `examine` returns `null` only after it has yielded a reason.
  return examine(match, situation, library).next().value!;
}

/** Every reason why a match may not be offered. */
export function refusalsOf(
  match: Match,
  situation: Situation,
  library: Library
): Refusal[] {
  return [...examine(match, situation, library)];
}

/** Those of the matches that may be offered. */
export function accepted(
  matches: readonly Match[],
  situation: Situation,
  library: Library
): Accepted[] {
  return matches
    .map(match => judge(match, situation, library))
    .filter(verdict => typeof verdict !== 'string');
}
