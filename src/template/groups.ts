import type { IEditGroups } from './edit-groups';
import { MAX_DEPTH, MAX_LENGTH } from './limits';
import { refused } from './parse';
import type { Range } from './range';
import type { Node, Template } from './tree';

interface GroupRange extends Range {
  readonly index: number;
  readonly choices?: readonly string[];
  readonly inside: GroupRange[];
}

/** Builds a template from ranges. Throws a `RangeError` that names any invalid one. */
export function fromGroups({ text, groups, end }: IEditGroups): Template {
  if (text.length > MAX_LENGTH) {
    return refused(text, 'body');
  }
  const ranges = groups.flatMap(({ ranges, choices }, position) =>
    ranges.map(({ offset, length }): GroupRange => ({
      index: position + 1,
      from: offset,
      to: offset + length,
      choices: choices?.length ? choices : undefined,
      inside: []
    }))
  );
  if (end !== undefined) {
    ranges.push({ index: 0, from: end, to: end, inside: [] });
  }
  ranges.forEach(range => checkEdges(range, text));
  // An empty range at the start of another lies before it.
  const isFilled = (range: GroupRange) => Number(range.to > range.from);
  ranges.sort(
    (a, b) => a.from - b.from || isFilled(a) - isFilled(b) || b.to - a.to
  );
  const whole: GroupRange = { index: -1, from: 0, to: text.length, inside: [] };
  if (!nest(ranges, whole)) {
    return refused(text, 'nesting');
  }
  checkLinks(ranges, text);
  return { nodes: nodesOf(whole, text) };
}

function name({ index, from, to }: GroupRange): string {
  return index
    ? `range of group ${index} at offset ${from} with length ${to - from}`
    : `end at offset ${from}`;
}

function checkEdges(range: GroupRange, text: string): void {
  const { from, to } = range;
  const whole = Number.isInteger(from) && Number.isInteger(to);
  if (!whole || from < 0 || to < from || to > text.length) {
    throw new RangeError(
      `The ${name(range)} is out of bounds: the text's length is ${text.length}.`
    );
  }
  const splits = (at: number) =>
    (text.codePointAt(at - 1) ?? 0) > 0xffff ||
    (text[at - 1] === '\r' && text[at] === '\n');
  if (splits(from) || splits(to)) {
    throw new RangeError(`The ${name(range)} splits a character.`);
  }
}

/** Puts each range inside the one around it. Gives false if they lie too deep. */
function nest(ranges: readonly GroupRange[], whole: GroupRange): boolean {
  const open: GroupRange[] = [];
  for (const range of ranges) {
    while (open.length && open[open.length - 1].to <= range.from) {
      open.pop();
    }
    const outer = open.at(-1) ?? whole;
    if (range.to > outer.to || open.some(each => each.index === range.index)) {
      throw new RangeError(`The ${name(range)} crosses the ${name(outer)}.`);
    }
    outer.inside.push(range);
    if (open.push(range) > MAX_DEPTH) {
      return false;
    }
  }
  return true;
}

/**
 * Checks that a group's later ranges match its first. They become mirrors of it,
 * so any text or field that differs would be lost.
 */
function checkLinks(ranges: readonly GroupRange[], text: string): void {
  const firsts = new Map<number, { first: GroupRange; places: Set<string> }>();
  const placeIn = (outer: GroupRange, { index, from, to }: GroupRange) =>
    `${index} ${from - outer.from} ${to - from}`;
  for (const range of ranges) {
    const known = firsts.get(range.index);
    if (!known) {
      const places = new Set(range.inside.map(each => placeIn(range, each)));
      firsts.set(range.index, { first: range, places });
      continue;
    }
    const { first, places } = known;
    if (text.slice(range.from, range.to) !== text.slice(first.from, first.to)) {
      throw new RangeError(
        `The ${name(range)} holds other text than the group's first range.`
      );
    }
    const lost = range.inside.find(each => !places.has(placeIn(range, each)));
    if (lost) {
      throw new RangeError(
        `The ${name(lost)} lies in a later range of group ${range.index}, but not in its first.`
      );
    }
  }
}

function nodesOf(outer: GroupRange, text: string): Node[] {
  const nodes: Node[] = [];
  let at = outer.from;
  const addText = (to: number) =>
    to > at && nodes.push({ kind: 'text', value: text.slice(at, to) });
  for (const range of outer.inside) {
    const { index, choices } = range;
    addText(range.from);
    nodes.push({
      kind: 'stop',
      index,
      children: nodesOf(range, text),
      choices
    });
    at = range.to;
  }
  addText(outer.to);
  return nodes;
}
