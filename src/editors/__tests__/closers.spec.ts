import { closeBrackets, insertBracket } from '@codemirror/autocomplete';
import { python } from '@codemirror/lang-python';
import { EditorSelection, EditorState } from '@codemirror/state';
import { closers, withClosers } from '../closers';

/** Types at each `‸`, and then puts `X` in place of the last `length` characters. */
function play(marked: string, keys: string, length = keys.length) {
  const parts = marked.split('‸');
  let state = EditorState.create({
    doc: parts.join(''),
    selection: EditorSelection.create(
      parts
        .slice(1)
        .map((_, n) =>
          EditorSelection.cursor(parts.slice(0, n + 1).join('').length)
        )
    ),
    extensions: [
      python(),
      closeBrackets(),
      closers,
      EditorState.allowMultipleSelections.of(true)
    ]
  });
  for (const key of keys) {
    const plain = state.update(state.replaceSelection(key), {
      userEvent: 'input.type'
    });
    state = (insertBracket(state, key) ?? plain).state;
  }
  const changes = state.selection.ranges.map(({ to }) => ({
    ...withClosers(state, { from: to - length, to }),
    insert: 'X'
  }));
  return state.update({ changes }).newDoc.toString();
}

it.each([
  'at(',
  'at[',
  'at{',
  'f"',
  "f'",
  '"""',
  'a([{',
  'a(b',
  'a(["',
  'a(()'
])('takes the closers of %s with it', prefix => {
  expect(play('‸', prefix)).toBe('X');
  expect(play('g(‸)', prefix)).toBe('g(X)');
  expect(play('‸\n[‸]', prefix)).toBe('X\n[X]');
});

it('leaves the closer of a bracket before the prefix', () => {
  expect(play('‸', 'g(at(', 3)).toBe('g(X)');
  expect(play('‸', 'g(at', 2)).toBe('g(X)');
});

it('leaves a closer that was there', () => {
  expect(play('at(‸)', '', 3)).toBe('X)');
  expect(play('‸)\n‸b', 'at(')).toBe('X)\nXb');
});
