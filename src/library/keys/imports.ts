import { trans } from '../../base/translation';
import { type EntryKey, readList } from './key';

/** The import statements that the body needs. */
export const imports = {
  read: readList,
  affects: 'insertion',
  control: () => ({
    kind: 'lines',
    label: trans.__('Imports'),
    placeholder: 'import pandas as pd',
    hint: trans.__('One on each line. Each is added only if missing.')
  })
} satisfies EntryKey<readonly string[]>;
