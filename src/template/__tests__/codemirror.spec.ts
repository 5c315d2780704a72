import { nextSnippetField, snippet } from '@codemirror/autocomplete';
import { indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { parse } from '../parse';
import { holds } from './property';
import { lay, show } from './show';

/** The text, and the ranges of each field in the order of visits. */
function theirs(body) {
  const editor = {
    state: EditorState.create({
      doc: '  ',
      extensions: [
        indentUnit.of('    '),
        EditorState.allowMultipleSelections.of(true)
      ]
    }),
    dispatch: transaction => (editor.state = transaction.state)
  };
  snippet(body)(editor, null, 2, 2);
  const fields = [];
  do {
    const { ranges } = editor.state.selection;
    fields.push(ranges.map(({ from, to }) => [from - 2, to - 2]));
  } while (nextSnippetField(editor));
  return { text: editor.state.sliceDoc(2), fields };
}

function ours(body) {
  const style = { indent: '  ', indentUnit: '    ' };
  const { text, stops } = lay(parse(body, 'codemirror'), style);
  const fields = [...new Set(stops.map(stop => stop.index))]
    .sort((a, b) => (a || Infinity) - (b || Infinity))
    .map(index =>
      stops
        .filter(stop => stop.index === index)
        .map(({ from, to }) => [from, to])
    );
  return { text, fields };
}

function expectSame(body) {
  expect(ours(body)).toEqual(theirs(body));
}

describe("the codemirror format, beside CodeMirror's snippet()", () => {
  it.each([
    'for (let ${index} = 0; ${index} < ${end}; ${index}++) {\n\t${}\n}',
    'def #{name}(#{params}):\r\n\t\t#{}',
    '${b} ${2:two} ${} ${1} ${a} ${}',
    '${1:x} ${0} ${2}',
    '${1:x} = ${x}',
    '${a b.c} ${1a} $1 $a #a',
    '\\{${a}\\} $\\{b\\} \\$ \\\\',
    '${a\n} ${b}'
  ])('gives the same text and order for %j', expectSame);

  const field = fc.constantFrom(
    ...'${} #{} ${a} #{a} ${b} ${1} ${2:two} #{10:ten}'.split(' ')
  );
  const text = fc.constantFrom(' ', 'x', '\n', '\n\t', '$ ', '# ', '{ }', '😀');
  holds(
    'gives the same text and order for any fields',
    [fc.array(fc.tuple(text, field), { minLength: 1 })],
    pieces => expectSame(pieces.flat().join(''))
  );

  it.each([
    ['fills a mirror with the first default', '${1:a} ${1}', '‹1:a› ‹1:a›'],
    [
      'ends at the final stop, after named fields too',
      '${0} ${a}',
      '‹0:› ‹1:a›'
    ],
    ['reads escaped braces in a name', '${a\\{b\\}}', '‹1:a{b}›']
  ])('%s', (_, body, drawn) => {
    expect(show(parse(body, 'codemirror'))).toBe(drawn);
  });
});
