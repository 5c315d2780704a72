import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';
import { reportRefusal } from '../base/failures';
import type { IEditGroups } from '../template/edit-groups';
import { fromGroups } from '../template/groups';
import { withFields } from '../template/overrides';
import { parse } from '../template/parse';
import type { Range } from '../template/range';
import { FORMATS, type Override, type Transform } from '../template/tree';
import type { ITabstops } from '../tokens';
import { contextOf } from './context';

/**
 * Turns the arguments of `ITabstops.insert` into an insertion. It throws for a wrong
 * one.
 */
export function requestedInsertion(
  snippet: string | IEditGroups,
  {
    format = 'lsp',
    range,
    fields = {},
    cells = false
  }: ITabstops.IInsertOptions,
  place: Place
): Insertion {
  if (!FORMATS.includes(format)) {
    throw new RangeError(`The format must be one of: ${FORMATS.join(', ')}.`);
  }
  if (typeof cells !== 'boolean') {
    throw new TypeError('The option cells must be true or false.');
  }
  if (typeof snippet !== 'string' && !Array.isArray(snippet?.groups)) {
    throw new TypeError('A snippet must be a string, or {text, groups}.');
  }
  const template =
    typeof snippet === 'string' ? parse(snippet, format) : fromGroups(snippet);
  const overrides = Object.entries(fields).map(
    ([index, field]) => [index, overrideOf(field, place)] as const
  );
  if (range) {
    checkRange(range, place.view.state.doc.length);
  }
  return {
    template: withFields(template, Object.fromEntries(overrides)),
    target: {
      kind: cells ? 'cells' : 'cursors',
      range: range && { from: range.from, to: range.to }
    },
    report: reportRefusal
  };
}

function checkRange({ from, to }: Range, length: number): void {
  const whole = Number.isInteger(from) && Number.isInteger(to);
  if (!whole || from < 0 || to < from || to > length) {
    throw new RangeError(
      `The range from ${from} to ${to} is out of bounds: the editor's length is ${length}.`
    );
  }
}

function overrideOf(field: ITabstops.IField, place: Place): Override {
  const { default: text, choices, transform } = field;
  return {
    default: typeof text === 'function' ? text(contextOf(place)) : text,
    choices:
      typeof choices === 'function' ? fields => choices(fields) : choices,
    transform: transform === undefined ? undefined : transformOf(transform)
  };
}

function transformOf(given: string | ((text: string) => string)): Transform {
  if (typeof given === 'function') {
    return { kind: 'function', apply: given };
  }
  const [node, ...rest] = parse(`\${1/${given}}`).nodes;
  if (node.kind !== 'stop' || !node.transform || rest.length > 0) {
    throw new SyntaxError(
      `"${given}" is no transform: write regex/format/flags, with a valid regex.`
    );
  }
  return node.transform;
}
