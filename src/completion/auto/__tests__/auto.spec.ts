import {
  Backspace,
  insert,
  outside,
  Redo,
  Undo
} from '../../../fields/__tests__/desk';
import { libraryOf, typeIn } from './typing';

const library = libraryOf({
  zz: { body: 'f(${1:a})' },
  'a zz': { body: 'long' },
  ';;': { body: 'semi' },
  todo: { body: 'TODO', when: 'comment' },
  ret: { body: 'return', when: ['code', 'lineStart'] },
  '!': { body: 'fact($MATCH_1)', match: '(\\d+)' },
  up: { body: '$MATCH_1^', match: '([a-z])' },
  len: { body: 'len($TM_SELECTED_TEXT)', postfix: true },
  head: { body: 'never', postfix: 'DataFrame' },
  inr: { body: 'R', scope: 'r' },
  off: { body: 'never', auto: false },
  '@a': { body: 'mine' }
});
const type = (marked, ...actions) =>
  typeIn(library, 'python', marked, ...actions);

it.each([
  ['zz', 'f(«a»)'],
  ['(zz', '(f(«a»)'],
  ['表zz', '表f(«a»)'],
  ['fizz 2zz _zz x.zz ézz', 'fizz 2zz _zz x.zz ézz‸'],
  ['ZZ off inr a.head', 'ZZ off inr a.head‸'],
  ['x;;', 'xsemi‸'],
  ['a zz', 'long‸'],
  ['ba zz', 'ba f(«a»)'],
  ['todo # todo zz', 'todo # TODO zz‸'],
  ['  ret ret', '  return ret‸'],
  ['! 12!', '! fact(12)‸'],
  ['xup', 'x^‸'],
  ['len a.b(1).len', 'len len(a.b(1))‸'],
  ['zzzzb⇥+1⇥;', 'f(f(b)+1);‸']
])('typing %j gives %j', (keys, text) => expect(type('‸', keys)).toBe(text));

it('has the language of a fenced block', () => {
  expect(typeIn(library, 'markdown', '‸', 'inr\n```{r}\ninr')).toBe(
    'inr\n```{r}\nR‸'
  );
});

it('finds the expression in a fenced block, whatever quotes the prose has', () => {
  const above = "It's\n```{r}\n";
  expect(typeIn(library, 'markdown', `${above}‸`, 'a$b.len')).toBe(
    `${above}len(a$b)‸`
  );
});

it("prefers the user's snippet to the maths set's", () => {
  expect(typeIn(library, 'markdown', '$‸', '@a')).toBe('$mine‸');
});

it('nests in a field that has a mirror, and does not fire in the mirror', () => {
  expect(type('‸', insert('$1 = $1'), 'zzb')).toBe('f(b‸) = f(b)');
  expect(type('‸', insert('$1 z$1'), 'z')).toBe('z‸ zz');
});

it('judges each cursor by its own text', () => {
  expect(type('‸ ‸', 'zzb')).toBe('f(b‸) f(b‸)');
  expect(type('1‸ x‸ 23‸', '!')).toBe('fact(1)‸ x!‸ fact(23)‸');
  expect(type('fi‸ ‸', 'zzb')).toBe('fizzb‸ f(b‸)');
  expect(type('a ‸\n‸', 'zz⇥')).toBe('long‸\nf(a)‸');
});

it('gives the typed text back on one undo, and does not fire again there', () => {
  const text = (...actions) => type('‸', ...actions).replace(/[‸«»]/g, '');
  const toEnd = desk => desk.apply({ selection: { anchor: desk.text.length } });
  expect(text('zz', Undo)).toBe('zz');
  expect(text('zz', Undo, Redo)).toBe('f(a)');
  expect(text('zz', Undo, toEnd, Backspace, 'z zz')).toBe('zz f(a)');
  expect(text('zz', Undo, toEnd, Backspace, Backspace, 'zz')).toBe('f(a)');
});

it.each(['input.paste', 'input.drop', 'input.complete'])(
  'does not fire on %s',
  userEvent => {
    const put = desk =>
      desk.apply(desk.state.replaceSelection('zz'), { userEvent });
    expect(type('‸', put)).toBe('zz‸');
  }
);

it("does not fire on a deletion, or on a collaborator's edit", () => {
  expect(type('zzz‸', Backspace)).toBe('zz‸');
  expect(type('z‸', outside(0, 0, 'z'))).toBe('zz‸');
});

it("leaves a project's snippet an ordinary one, and a hidden one out", () => {
  const project = libraryOf({ zz: { body: 'x' } }, 'project');
  expect(typeIn(project, 'python', '‸', 'zz')).toBe('zz‸');
  expect(project.lookup('zz', { language: 'python', path: null })).toHaveLength(
    1
  );
  const hiding = libraryOf({ zz: { body: 'x' } });
  hiding.disable(['zz']);
  expect(typeIn(hiding, 'python', '‸', 'zz')).toBe('zz‸');
});
