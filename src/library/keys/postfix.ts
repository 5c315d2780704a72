import { trans } from '../../translation';
import { type EntryKey, readFlag } from './key';

export const postfix = {
  read: readFlag,
  affects: 'insertion',
  control: () => ({
    kind: 'check',
    label: trans.__('Use after an expression and a dot'),
    hint: trans.__(
      'As in %1. The expression goes where the body has %2.',
      'names.len',
      '$TM_SELECTED_TEXT'
    )
  })
} satisfies EntryKey<boolean>;
