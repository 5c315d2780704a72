import { trans } from '../../base/translation';
import { CHOICE_KINDS, choiceKindOf, type WantedChoices } from '../choices';
import { EntryFault, type EntryKey, isObject } from './key';

type ChoicesByField = Readonly<Record<number, WantedChoices>>;

function isRight([field, value]: [string, unknown]): boolean {
  return (
    /^\d+$/.test(field) &&
    CHOICE_KINDS[choiceKindOf(value)].accepts(value, field)
  );
}

/** What each field offers, by its number. The kinds are in `library/choices/`. */
export const choices = {
  read(value) {
    if (isObject(value) && Object.entries(value).every(isRight)) {
      return value as ChoicesByField;
    }
    const examples = Object.values(CHOICE_KINDS).map(kind => kind.example());
    throw new EntryFault(
      trans.__(
        '"choices" must give each field number %1 or %2',
        examples.slice(0, -1).join(', '),
        examples.at(-1)
      )
    );
  },
  affects: 'insertion',
  control: () => ({ kind: 'choices' })
} satisfies EntryKey<ChoicesByField>;
