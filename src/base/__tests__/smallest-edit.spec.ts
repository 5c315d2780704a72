import fc from 'fast-check';
import { smallestEdit } from '../smallest-edit';

it.each([
  ['sales', 'sales', { from: 5, to: 5, insert: '' }],
  ['a + b', 'a - b', { from: 2, to: 3, insert: '-' }],
  ['aa', 'aaa', { from: 2, to: 2, insert: 'a' }],
  ['x😀y', 'x😁y', { from: 1, to: 3, insert: '😁' }],
  ['\u{1F600}', '\u{1FA00}', { from: 0, to: 2, insert: '\u{1FA00}' }]
])('turns %s into %s', (old, text, edit) => {
  expect(smallestEdit(old, text)).toEqual(edit);
});

it('always gives the new text, and never splits a character', () => {
  const unit = fc.constantFrom('a', 'b', '😀', '😁', '\u{1FA00}');
  fc.assert(
    fc.property(fc.string({ unit }), fc.string({ unit }), (old, text) => {
      const { from, to, insert } = smallestEdit(old, text);
      const pieces = [old.slice(0, from), insert, old.slice(to)];
      expect(pieces.join('')).toBe(text);
      expect(pieces.every(piece => piece.isWellFormed())).toBe(true);
    }),
    { seed: 1 }
  );
});
