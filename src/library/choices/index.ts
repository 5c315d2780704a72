import { isObject } from '../keys/key';
import { columns } from './columns';
import { complete } from './complete';
import { files } from './files';
import type { ChoiceKind } from './kind';
import { list } from './list';
import { values } from './values';
import { variables } from './variables';

/**
 * The kinds of choice, each under the key that marks it, in the order of the form's
 * menu. A kind that is added here is read, checked, listed and drawn in the form.
 */
const KINDS = { list, variables, columns, values, files, complete };

export type ChoiceKindName = keyof typeof KINDS;

type ValueOf<Kind> = Kind extends ChoiceKind<infer T> ? T : never;

/** What an entry's `choices` says for one field. */
export type WantedChoices = ValueOf<(typeof KINDS)[ChoiceKindName]>;

export const CHOICE_KINDS: Readonly<
  Record<ChoiceKindName, ChoiceKind<WantedChoices>>
> = KINDS;

export const CHOICE_KIND_NAMES = Object.keys(KINDS) as ChoiceKindName[];

/**
 * The kind that a value claims to be, right or wrong. Of several keys `complete` wins,
 * and then the first in the menu. A fixed list has no key.
 */
export function choiceKindOf(value: unknown): ChoiceKindName {
  const isKey = (name: ChoiceKindName) =>
    name !== 'list' && isObject(value) && name in value;
  return (['complete', ...CHOICE_KIND_NAMES] as const).find(isKey) ?? 'list';
}
