import { trans } from '../../base/translation';
import { isTexts } from '../keys/key';
import type { ChoiceKind } from './kind';

/** `["a", "b"]`: a fixed list. */
export const list: ChoiceKind<readonly string[]> = {
  example: () => trans.__('a list of strings'),
  accepts: isTexts,
  control: field => ({
    label: trans.__('A list'),
    text: {
      label: trans.__('Choices for field %1', field),
      hint: trans.__('One on each line.')
    },
    fromText: text => text.split('\n').filter(line => line.trim())
  })
};

export function isFixed(wanted: object): wanted is readonly string[] {
  return Array.isArray(wanted);
}
