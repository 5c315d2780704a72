import { trans } from '../base/translation';

/** The longest body, and the longest expansion, in UTF-16 units. */
export const MAX_LENGTH = 2 ** 20;

/** How deep fields and variables may lie inside each other. */
export const MAX_DEPTH = 100;

/** The most cells that one snippet may have. */
export const MAX_CELLS = 1000;

const MESSAGES = {
  cells: () => trans.__('The snippet has more than the limit of 1,000 cells.'),
  body: () => trans.__('The snippet is longer than the limit of 1 MB.'),
  expansion: () =>
    trans.__('The snippet would insert more than the limit of 1 MB.'),
  mirrors: () =>
    trans.__('The field has more than the limit of 10,000 linked places.'),
  nesting: () =>
    trans.__('The snippet is nested deeper than the limit of 100 levels.'),
  regex: () =>
    trans.__(
      'A regular expression was stopped at the limit: it may not hold the page for a second.'
    )
};

export type Limit = keyof typeof MESSAGES;

/** Refuses a snippet that is past a limit. The message is already translated. */
export class LimitError extends Error {
  override readonly name = 'LimitError';

  constructor(readonly limit: Limit) {
    super(MESSAGES[limit]());
  }
}
