// Makes a snippet of some code.
import { escapeBody } from '../../fields/capture';
import type { Report } from '../../kernel/report';
import type { Language } from '../../languages/language';
import type { ITabstops } from '../../tokens';
import { draftOf, entryOf } from '../draft';
import { readAbove } from '../suggestions/above';
import { BodyText } from '../suggestions/body-text';
import { analyseBody } from '../suggestions/code';
import { withFields } from '../suggestions/fields';
import { findingsIn } from '../suggestions/findings';

/** Where some code comes from. */
export interface Source {
  readonly language: Language;
  /** The code cells before it and after it, in the notebook's order. */
  readonly above: readonly string[];
  readonly below?: readonly string[];
  /** What the kernel of that notebook has told of its variables. */
  readonly report?: Report;
}

/** Where the snippet is about to go. */
export interface Destination {
  /** The code that runs before it. */
  readonly above: readonly string[];
  /** What the kernel there has told of its variables. */
  readonly report?: Report;
}

/** The keys of an entry. The `imports` also hold the functions that the body calls. */
export type Fitted = Pick<ITabstops.IEntry, 'choices' | 'imports'> & {
  readonly body: string;
};

/** Without a destination, the snippet is one to store, and suits any. */
export function fit(
  code: string,
  source: Source,
  destination?: Destination
): Fitted {
  const draft = draftOf('', { body: escapeBody(code) });
  const text = new BodyText(draft.body);
  const findings = findingsIn(
    analyseBody(text.text, source.language),
    readAbove(source.above, source.language)
  );
  const fields = findings
    .filter(({ kind }) => kind !== 'import' && kind !== 'value')
    .map(each => ({
      ...each,
      id: each.text,
      bodyRanges: each.ranges.flatMap(range => text.bodyRangeOf(range) ?? [])
    }));
  const written = withFields(draft, text, fields, fields);
  return {
    body: written.body,
    choices: entryOf({ ...draft, ...written }, {}).choices as Fitted['choices'],
    imports: findings
      .flatMap(each => (each.kind === 'import' ? each.text : []))
      .filter(line => !destination?.above.includes(line))
  };
}
