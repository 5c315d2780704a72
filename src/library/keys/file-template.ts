import { trans } from '../../base/translation';
import { type EntryKey, readFlag } from './key';

export const isFileTemplate = {
  read: readFlag,
  control: () => ({
    kind: 'check',
    label: trans.__('File template'),
    hint: trans.__('Offer it in an empty file.')
  })
} satisfies EntryKey<boolean>;
