import type { Condition } from '../../languages/language';
import { trans } from '../../base/translation';
import { EntryFault, type EntryKey, readList } from './key';

const CONDITIONS: readonly Condition[] = [
  'code',
  'string',
  'comment',
  'math',
  'text',
  'lineStart'
];

/** Where in a text the snippet is offered. `offers/rule.ts` tests it. */
export const when = {
  read: (value, key) =>
    readList(value, key)?.map(word => {
      const known = CONDITIONS.find(condition => condition === word);
      if (!known) {
        throw new EntryFault(
          trans.__(
            '"when" has "%1", which is not one of %2',
            word.slice(0, 100),
            CONDITIONS.join(', ')
          )
        );
      }
      return known;
    }),
  write: words => (words.length > 1 ? words : words[0]),
  affects: 'offering',
  control: () => ({
    kind: 'words',
    savedAs: 'word or list',
    label: trans.__('Only in these places'),
    hint: trans.__(
      'With none, it is offered everywhere but in strings and comments.'
    ),
    options: {
      code: trans.__('Code'),
      string: trans.__('Strings'),
      comment: trans.__('Comments'),
      math: trans.__('Formulas'),
      text: trans.__('Prose'),
      lineStart: trans.__('At the start of a line')
    }
  })
} satisfies EntryKey<readonly Condition[]>;
