import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';
import { withFields } from '../template/overrides';
import { parse } from '../template/parse';
import type { Range } from '../template/range';
import type { CallBody } from './bodies';
import { choicesFor } from './choices';
import type { Signature } from './signature';

/** Puts a call, or an argument of one, in place of a range. */
export function callInsertion(
  { body, fields }: CallBody,
  signature: Signature,
  place: Place,
  range: Range
): Insertion {
  const overrides = fields.map(
    (parameter, index) =>
      [index + 1, { choices: choicesFor(parameter, signature, place) }] as const
  );
  return {
    template: withFields(parse(body), Object.fromEntries(overrides)),
    target: { kind: 'cursors', range },
    argumentStop: 'written'
  };
}
