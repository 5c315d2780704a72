import { trans } from '../../base/translation';
import { type EntryKey, readList } from './key';

function globs(text: () => { label: string; placeholder: string }) {
  return {
    read: readList,
    affects: 'offering',
    control: () => ({ kind: 'words', savedAs: 'list', commas: true, ...text() })
  } satisfies EntryKey<readonly string[]>;
}

/** Globs for the only documents in which the snippet is offered. */
export const include = globs(() => ({
  label: trans.__('Only in these files'),
  placeholder: '**/tests/**'
}));

/** Globs for the documents in which the snippet is never offered. */
export const exclude = globs(() => ({
  label: trans.__('Never in these files'),
  placeholder: '*.ipynb'
}));
