import { trans } from '../../base/translation';
import { type EntryKey, readList } from './key';

/** The import statements, functions and classes that the body needs. */
export const imports = {
  read: readList,
  affects: 'insertion',
  control: () => ({
    kind: 'lines',
    label: trans.__('Imports'),
    placeholder: 'import pandas as pd',
    hint: trans.__(
      'One on each line, or a whole function. Each is added only if missing.'
    )
  })
} satisfies EntryKey<readonly string[]>;
