import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
import type { Scope } from '../../library/snippet';
import { UsageHistory } from '../../library/usage';
import { prefixMatches } from '../matches';

const DAY = 24 * 3600 * 1000;
const NOW = 20_000 * DAY;
const PYTHON: Scope = { language: 'python', path: null };

/** Each snippet is `name prefix package`. */
function libraryOf(...lines: string[]) {
  const specs = lines.map(line => line.split(' '));
  const { snippets } = readEntries(
    Object.fromEntries(
      specs.map(([name, prefix = name]) => [name, { prefix, body: name }])
    ),
    { kind: 'built-in', label: 'Built-in' }
  );
  const library = new Library();
  library.set('test', {
    problems: [],
    snippets: snippets.map((each, at) => ({
      ...each,
      packages: specs[at].slice(2)
    }))
  });
  const use = (name: string, ...daysAgo: number[]) =>
    daysAgo.forEach(days =>
      library.usage.note(library.byName(name, PYTHON)!, NOW - days * DAY)
    );
  const listed = (text: string, ...imported: string[]) =>
    prefixMatches(library, text, {
      ...PYTHON,
      imported: () => new Set(imported)
    }).map(({ snippet }) => snippet.name);
  return { library, use, listed };
}

it('lists what was used first, but never above an exact prefix', () => {
  const { use, listed } = libraryOf('for', 'fork', 'form');
  use('form', 0);
  expect(listed('fo')).toEqual(['form', 'for', 'fork']);
  expect(listed('for')).toEqual(['for', 'form', 'fork']);
});

it('weighs how often against how lately', () => {
  const { use, listed } = libraryOf('long_ago', 'lately', 'lots');
  use('long_ago', 92, 91, 90);
  use('lots', 5, 4, 3);
  use('lately', 0);
  expect(listed('l')).toEqual(['lots', 'lately', 'long_ago']);
});

it('prefers the package that is imported, even to a habit', () => {
  const { use, listed } = libraryOf(
    'pd csva pandas',
    'pl csvb polars',
    'o csvc'
  );
  expect(listed('csv', 'polars')).toEqual(['pl', 'o', 'pd']);
  use('pl', 0);
  expect(listed('csv', 'pandas')).toEqual(['pd', 'o', 'pl']);
  expect(listed('csv', 'pandas', 'polars')).toEqual(['pl', 'pd', 'o']);
});

it('finds what was used among more rows than it lists, and says that there are more', () => {
  const names = Array.from({ length: 900 }, (_, at) => `a${100 + at}`);
  const { library, use, listed } = libraryOf(...names);
  use('a999', 0);
  expect(listed('a').slice(0, 2)).toEqual(['a999', 'a100']);
  expect(prefixMatches(library, 'a', PYTHON)[0].isOfMany).toBe(true);
  expect(prefixMatches(library, 'a99', PYTHON)[0].isOfMany).toBeUndefined();
});

it('restores a history, and leaves out what is no part of one', () => {
  const { library, use } = libraryOf('a', 'b:c', 'd');
  use('a', 2);
  use('b:c', 1);
  const usage = new UsageHistory();
  usage.restore([null, 3, { key: 1 }, ...library.usage.toJSON()]);
  expect(usage.recent(library.all()).map(s => s.name)).toEqual(['b:c', 'a']);
  usage.restore('nonsense');
  expect(usage.recent(library.all())).toEqual([]);
});
