import { readEntries } from '../../library/entries';
import { rowsOf, sectionsOf } from '../sections';
import type { Snippet } from '../../library/snippet';

function snippet(name: string, entry: object, packages?: string[]): Snippet {
  const kind = packages ? 'built-in' : 'settings';
  const origin = { kind, label: 'Mine' } as const;
  const [read] = readEntries(
    { [name]: { body: 'x', ...entry } },
    origin
  ).snippets;
  return { ...read, packages };
}

const SNIPPETS = [
  snippet('r', { scope: 'r', tags: ['R'] }),
  snippet('both', { tags: ['one', 'two'] }),
  snippet('bare r', { scope: 'r' }),
  snippet('bare', {}),
  snippet('pd', { tags: ['pandas', 'word'] }, ['pandas']),
  snippet('pl', { tags: ['Polars', 'word'] }, ['polars'])
];
const SCOPE = {
  language: 'python',
  path: null,
  imported: () => new Set(['polars'])
};

function listed(recent: Snippet[], folds = {}) {
  return rowsOf(sectionsOf(SNIPPETS, recent, SCOPE, folds))
    .map(row => ('title' in row ? `[${row.title}]` : row.name))
    .join(' ');
}

it('lists the recent, the user’s own, the imported, and then the rest', () => {
  expect(listed([SNIPPETS[3]])).toBe(
    '[Recently used] bare [one] both [two] both [My snippets] bare bare r [Polars] pl [pandas] [R] r'
  );
});

it('folds as the user has chosen', () => {
  const folds = {
    'tag Polars': true,
    'tag pandas': false,
    'source Mine': true
  };
  expect(listed([], folds)).toBe(
    '[one] both [two] both [My snippets] [Polars] [pandas] pd [R] r'
  );
});
