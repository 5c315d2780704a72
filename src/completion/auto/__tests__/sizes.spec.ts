import { reportRefusal } from '../../../base/failures';
import { Undo } from '../../../fields/__tests__/desk';
import { libraryOf, typeIn } from './typing';

jest.mock('../../../base/failures');
beforeEach(() => jest.clearAllMocks());

const library = libraryOf();
const type = (...actions) => typeIn(library, 'markdown', '$$‸', ...actions);
const block = (name: string, ...rows: string[]) =>
  `\\begin{${name}}\n    ${rows.join(' \\\\\n    ')}\n\\end{${name}}`;

it.each([
  ['2x3#mata⇥b⇥c⇥d⇥e⇥f⇥', block('pmatrix', 'a & b & c', 'd & e & f')],
  ['A=3x1#bma⇥b⇥c⇥', `A=${block('bmatrix', 'a', 'b', 'c')}`],
  ['1x2#deta⇥b⇥', block('vmatrix', 'a & b')],
  ['1#casa⇥b⇥', block('cases', 'a & \\text{if } b')],
  [
    '3#casa⇥b⇥c⇥d⇥e⇥',
    block(
      'cases',
      'a & \\text{if } b',
      'c & \\text{if } d',
      'e & \\text{otherwise}'
    )
  ],
  // These numbers are no size.
  ['2#mata⇥b⇥c⇥d⇥', `2${block('pmatrix', 'a & b', 'c & d')}`],
  ['y^2x3#mata⇥b⇥c⇥d⇥', `y^2x3${block('pmatrix', 'a & b', 'c & d')}`]
])('%s', (keys, tex) => expect(type(keys)).toBe(`$$${tex}‸`));

it('has a field in each place of the largest matrix', () => {
  const row = Array(20).fill('1').join(' & ');
  expect(type('20x20#mat', '1⇥'.repeat(400))).toBe(
    `$$${block('pmatrix', ...Array(20).fill(row))}‸`
  );
});

it.each(['21x2#mat', '2x21#bm', '0x2#det', '21#cas', '99999999999x1#mat'])(
  'keeps %s as it was typed, and names the limit',
  keys => {
    expect(type(keys)).toBe(`$$${keys}‸`);
    expect(jest.mocked(reportRefusal).mock.calls).toEqual([
      [expect.stringMatching(`^${keys} .* 20 by 20`)]
    ]);
  }
);

it('gives each cursor its own size, and the size back on undo', () => {
  expect(typeIn(library, 'markdown', '$$1x1‸+1x2‸', '#mata')).toBe(
    `$$${block('pmatrix', 'a‸')}+${block('pmatrix', 'a‸ & ')}`
  );
  expect(type('2x3#mat', Undo).replace('‸', '')).toBe('$$2x3#mat');
});

it("leaves the size alone before the user's own snippet", () => {
  const own = libraryOf({ '#mat': { body: 'M' } });
  expect(typeIn(own, 'markdown', '$$‸', '2x3#mat')).toBe('$$2x3M‸');
});
