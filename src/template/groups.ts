import type { IEditGroups } from './edit-groups';
import { MAX_DEPTH, MAX_LENGTH } from './limits';
import { refused } from './parse';
import type { Node, Template } from './tree';

interface Range {
  readonly index: number;
  readonly from: number;
  readonly to: number;
  readonly choices?: readonly string[];
  readonly inside: Range[];
}

/** Throws a `RangeError` that names the range, if the ranges do not fit. */
export function fromGroups({ text, groups, end }: IEditGroups): Template {
  if (text.length > MAX_LENGTH) {
    return refused(text, 'body');
  }
  const ranges = groups.flatMap(({ ranges, choices }, position) =>
    ranges.map(({ offset, length }): Range => ({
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
  const isFilled = (range: Range) => Number(range.to > range.from);
  ranges.sort(
    (a, b) => a.from - b.from || isFilled(a) - isFilled(b) || b.to - a.to
  );
  const whole: Range = { index: -1, from: 0, to: text.length, inside: [] };
  if (!nest(ranges, whole)) {
    return refused(text, 'nesting');
  }
  checkLinks(ranges, text);
  return { nodes: nodesOf(whole, text) };
}

function name({ index, from, to }: Range): string {
  return index
    ? `range of group ${index} at offset ${from} with length ${to - from}`
    : `end at offset ${from}`;
}

function checkEdges(range: Range, text: string): void {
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
function nest(ranges: readonly Range[], whole: Range): boolean {
  const open: Range[] = [];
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

/** A group's later ranges mirror its first, so all else in them would be lost. */
function checkLinks(ranges: readonly Range[], text: string): void {
  const firsts = new Map<number, { first: Range; places: Set<string> }>();
  const placeIn = (outer: Range, { index, from, to }: Range) =>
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

function nodesOf(outer: Range, text: string): Node[] {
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
