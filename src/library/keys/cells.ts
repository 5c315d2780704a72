import { trans } from '../../base/translation';
import { type EntryKey, readFlag } from './key';

export const cells = {
  read: readFlag,
  affects: 'insertion',
  control: () => ({
    kind: 'check',
    label: trans.__('Several cells'),
    hint: trans.__(
      'A line such as %1 or %2 starts a cell.',
      '# %%',
      '# %% [markdown]'
    )
  })
} satisfies EntryKey<boolean>;
