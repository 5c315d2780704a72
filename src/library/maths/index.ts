import { trans } from '../../base/translation';
import { readEntries } from '../entries';
import type { Collection } from '../snippet';
import { TOPICS } from './topics';

/** The set behind the `autoMath` setting. Import this module on demand only. */
export function mathsSet(): Collection {
  const entries = Object.entries(TOPICS).flatMap(([topic, rows]) =>
    rows.map(([prefix, name, body, match]) => [
      `Maths: ${name}`,
      {
        ...{ prefix, body, match },
        scope: 'markdown,latex',
        when: 'math',
        auto: true,
        tags: [topic]
      }
    ])
  );
  return readEntries(Object.fromEntries(entries), {
    kind: 'built-in',
    label: trans.__('Maths')
  });
}
