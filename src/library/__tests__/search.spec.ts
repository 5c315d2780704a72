import { readEntries } from '../entries';
import { search } from '../search';

function found(query: string, entries: object) {
  const { snippets } = readEntries(
    Object.fromEntries(
      Object.entries(entries).map(([name, entry]) => [
        name,
        { body: 'x', ...entry }
      ])
    ),
    { kind: 'settings', label: 'Settings' }
  );
  return search(snippets, query).map(({ name }) => name);
}

it('lists everything, in order, for a blank query', () => {
  expect(found('  ', { b: {}, a: {} })).toEqual(['b', 'a']);
});

it('puts prefixes before names, and names before descriptions and tags', () => {
  expect(
    found('plot', {
      described: { description: 'A plot of x' },
      tagged: { tags: ['plotting'] },
      'Scatter plot': {},
      'Plot lines': {},
      started: { prefix: ['p', 'plot3d'] },
      whole: { prefix: 'plot' },
      other: {}
    })
  ).toEqual([
    'whole',
    'started',
    'Plot lines',
    'Scatter plot',
    'described',
    'tagged'
  ]);
});

it('wants every word, in any order and any of the texts', () => {
  const entries = {
    Read: { description: 'a CSV file' },
    Write: { description: 'a CSV file' }
  };
  expect(found('csv read', entries)).toEqual(['Read']);
});

it('ignores letter case and accents', () => {
  expect(found('ELEVE', { Élève: {} })).toEqual(['Élève']);
  expect(found('é', { Elm: {}, Oak: {} })).toEqual(['Elm']);
});

it('takes punctuation as text', () => {
  const entries = { a: { prefix: '\\alpha' }, b: { prefix: '(.*' } };
  expect(found('\\al', entries)).toEqual(['a']);
  expect(found('(.*', entries)).toEqual(['b']);
});

it('finds no word across two texts', () => {
  expect(found('ab', { a: { prefix: 'b' } })).toEqual([]);
});
