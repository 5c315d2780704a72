import { trans } from '../../base/translation';
import { EntryFault, type EntryKey } from './key';
import { COMMON_TYPES, isTypeNames, type TypeNames } from './types';

/** These are a flag that was put in quotes, and no class. */
const QUOTED_FLAG = /^(?:true|false|yes|no)$/i;

export const postfix = {
  read(value) {
    if (
      typeof value === 'boolean' ||
      (isTypeNames(value) && !QUOTED_FLAG.test(String(value)))
    ) {
      return value;
    }
    throw new EntryFault(
      trans.__(
        '"postfix" must be true or false, the name of a class, such as "DataFrame", or a list of such names'
      )
    );
  },
  affects: 'insertion',
  control: () => ({
    kind: 'check with words',
    label: trans.__('Use after an expression and a dot'),
    hint: trans.__(
      'As in %1. The expression goes where the body has %2.',
      'names.len',
      '$TM_SELECTED_TEXT'
    ),
    words: {
      label: trans.__('Only after variables of these types'),
      placeholder: trans.__('Any expression'),
      suggestions: COMMON_TYPES
    }
  })
} satisfies EntryKey<boolean | TypeNames>;
