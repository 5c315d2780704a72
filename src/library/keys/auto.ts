import { trans } from '../../base/translation';
import { type EntryKey, readFlag } from './key';

/** See `isAutomatic`, since the key does not count in a project's files. */
export const auto = {
  read: readFlag,
  affects: 'offering',
  control: () => ({
    kind: 'check',
    label: trans.__('Expand as it is typed'),
    hint: trans.__(
      'It expands at the last character of the prefix, with no Tab. Undo gives the typed text back.'
    )
  })
} satisfies EntryKey<boolean>;
