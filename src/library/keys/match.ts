import { regexFault } from '../../template/regex/check';
import { trans } from '../../base/translation';
import { EntryFault, type EntryKey } from './key';

export const match = {
  read(value) {
    if (typeof value !== 'string') {
      throw new EntryFault(trans.__('"match" must be a string'));
    }
    const fault = value && regexFault(value);
    if (fault) {
      throw new EntryFault(
        trans.__('"match" is not a regular expression (%1)', fault)
      );
    }
    return value || undefined;
  },
  affects: 'insertion',
  control: () => ({
    kind: 'line',
    label: trans.__('Text before the prefix'),
    placeholder: '(\\d+)',
    hint: trans.__(
      'A regular expression that must match there. That text is replaced too; its first group is %1.',
      '$MATCH_1'
    )
  })
} satisfies EntryKey<string>;
