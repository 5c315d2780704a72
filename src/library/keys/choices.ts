import { trans } from '../../translation';
import { EntryFault, type EntryKey, isObject, isTexts } from './key';

/** By field number: a fixed list, or a text for the kernel to complete. */
type ChoicesByField = Readonly<
  Record<number, readonly string[] | { readonly complete: string }>
>;

function isChoice([field, value]: [string, unknown]): boolean {
  return (
    /^\d+$/.test(field) &&
    (isTexts(value) || (isObject(value) && typeof value.complete === 'string'))
  );
}

export const choices = {
  read(value) {
    if (!isObject(value) || !Object.entries(value).every(isChoice)) {
      throw new EntryFault(
        trans.__(
          '"choices" must give each field number a list of strings, or {"complete": "text"}'
        )
      );
    }
    return value as ChoicesByField;
  },
  affects: 'insertion',
  control: () => ({ kind: 'choices' })
} satisfies EntryKey<ChoicesByField>;
