// A lookup with a limit passes over most snippets. One with none ranks them all.
import fc from 'fast-check';
import { readEntries } from '../entries';
import { lookUp } from '../finding/lookup';
import { WordIndex } from '../finding/word-index';
import { Usage } from '../usage';

const word = fc.constantFrom(
  'plot',
  'plots',
  'Plot',
  'bar',
  'barChart',
  'chart',
  'read',
  'to'
);
const words = (joint: string) =>
  fc.array(word, { minLength: 1, maxLength: 3 }).map(all => all.join(joint));
const part = fc.record({
  kind: fc.constantFrom('project', 'user', 'built-in'),
  packages: fc.constantFrom(undefined, ['pandas'], ['polars']),
  entry: fc.array(fc.record({ prefix: words('_'), description: words(' ') }), {
    minLength: 1,
    maxLength: 4
  }),
  count: fc.integer({ min: 1, max: 150 })
});
const query = fc.oneof(
  words(' '),
  words('_'),
  fc.constantFrom('pl', 'bc', 'chrat', 'plotbar', 'read nothing', '_')
);

it('gives the start of the whole ranking, whatever the limit', () => {
  const scope = {
    language: 'python',
    path: null,
    imported: () => new Set(['pandas'])
  };
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 1, maxLength: 5 }),
      fc.array(fc.nat(), { maxLength: 5 }),
      fc.array(fc.tuple(query, fc.integer({ min: 1, max: 12 })), {
        minLength: 5
      }),
      (parts, used, queries) => {
        const index = new WordIndex();
        parts.forEach(({ kind, packages, entry, count }, at) => {
          const entries = Array.from({ length: count }, (_, n) => [
            `${at}.${n}`,
            { ...entry[n % entry.length], body: 'x' }
          ]);
          readEntries(Object.fromEntries(entries), {
            kind,
            label: ''
          }).snippets.forEach(each => index.add({ ...each, packages }));
        });
        const usage = new Usage();
        used.forEach(at =>
          usage.note(index.snippets[at % index.snippets.length], 1e12)
        );
        for (const [text, limit] of queries) {
          const names = (limit?: number) =>
            lookUp(index, text, { scope, usage, limit, allowsSome: true }).map(
              ({ name }) => name
            );
          expect(names(limit)).toEqual(names().slice(0, limit));
        }
      }
    ),
    {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 100)
    }
  );
});
