import type { Range } from '../../template/range';
import type { Code } from './code';
import type { Definition, FrameRules } from './rules';

/** For each name whose definition tells, whether it holds a data frame. */
export type KnownFrames = Map<string, boolean>;

/** How far from a column we look for its frame. */
const REACH = 1000;
const FRAME_NAME = /(?:^|[._])d[ft]\d*(?:$|[._])|frame$/i;
const PLAIN_VALUE = /^(?:[-\d"[{]|(?:c|dict|list|set|Dict)\()/;

/** Adds what these definitions tell to `known`. */
export function learnFrames(
  code: Code,
  defined: readonly Definition[],
  rules: FrameRules,
  known: KnownFrames
): void {
  for (const definition of defined) {
    const name = code.slice(definition);
    const value = definition.value ? code.slice(definition.value).trim() : '';
    const [root] = /^[\p{L}\p{N}_]*/u.exec(value)!;
    const isDerived =
      (known.get(root) ?? FRAME_NAME.test(root)) &&
      rules.derived.test(value.slice(root.length));
    if (isDerived || rules.source.test(value)) {
      known.set(name, true);
    } else if (PLAIN_VALUE.test(value)) {
      known.set(name, false);
    } else if (root !== name) {
      known.delete(name);
    }
  }
}

/** The names of the frames in some code, by their definitions or else their use. */
export function framesIn(
  code: Code,
  rules: FrameRules,
  known: KnownFrames
): Set<string> {
  const isFrame = (range: Range) =>
    known.get(code.slice(range)) ??
    (code.masked[range.to] !== '(' &&
      (FRAME_NAME.test(code.slice(range)) ||
        rules.after.test(code.after(range.to)) ||
        (rules.before.test(code.before(range.from)) &&
          /^\s*[,)]/.test(code.after(range.to)) &&
          // After a pipe, a verb's first argument is a column.
          !/(?:% %|\|>)\s*\w+\(\s*$/.test(code.before(range.from)))));
  return new Set(code.names.filter(isFrame).map(range => code.slice(range)));
}

/** The label of the argument that starts at an offset, or else an empty text. */
export function labelAt(code: Code, offset: number): string {
  return (
    /([\p{L}\p{N}_.]+)\s*(?:=|<-)\s*$/u.exec(code.before(offset))?.[1] ?? ''
  );
}

/** The frame whose column a string, a symbol or a bare name stands for, if any. */
export function frameOfColumn(
  code: Code,
  { from }: Range,
  rules: FrameRules,
  frames: ReadonlySet<string>,
  isBare = false
): string | undefined {
  const statement = code.statementAt(from);
  const candidates = code
    .namesIn({
      from: Math.max(statement.from, from - REACH),
      to: Math.min(statement.to, from + REACH)
    })
    .filter(name => frames.has(code.slice(name)));
  // A frame that is assigned to comes before the one that the column is in.
  const nearest = candidates.filter(name => name.from < from).at(-1);
  const isTarget = nearest && /^\s*(?:=(?!=)|<-)/.test(code.after(nearest.to));
  const owner =
    (!isTarget && nearest) || candidates.find(name => name.from > from);
  if (!owner) {
    return undefined;
  }
  let bracket = code.bracketAt(from);
  if (isBare) {
    while (bracket && !rules.verbs.test(bracket.callee)) {
      bracket = bracket.parent;
    }
    return bracket ? code.slice(owner) : undefined;
  }
  let start = from;
  if (
    !/[[(,=]\s*:?$/.test(code.before(from)) ||
    /[=!<>]=\s*$/.test(code.before(from))
  ) {
    return undefined;
  }
  // A list of columns counts as the columns themselves.
  if (
    bracket &&
    (bracket.isApplied ? bracket.callee === 'c' : bracket.sign === '[')
  ) {
    start = bracket.from - 1 - bracket.callee.length;
    bracket = bracket.parent;
  }
  const label = labelAt(code, start);
  const isColumn =
    bracket?.sign === '['
      ? owner.from < from &&
        (frames.has(bracket.callee) ||
          (/^(?:loc|at|)$/.test(bracket.callee) &&
            /^[.[]/.test(code.after(owner.to))))
      : bracket &&
        (label ? rules.labels?.test(label) : rules.verbs.test(bracket.callee));
  return isColumn
    ? bracket && frames.has(bracket.callee)
      ? bracket.callee
      : code.slice(owner)
    : undefined;
}
