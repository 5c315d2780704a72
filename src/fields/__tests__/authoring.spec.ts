import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import { layout } from '../../template/layout';
import { parse } from '../../template/parse';
import { captureBody } from '../capture';
import {
  endHere,
  insertVariable,
  makeChoice,
  makeField,
  repeats,
  setLinked
} from '../authoring';

function stateOf(marked: string) {
  const anchor = Math.max(marked.search(/[«‸]/), 0);
  const head = marked.includes('»') ? marked.indexOf('»') - 1 : anchor;
  const doc = marked.replace(/[«»‸]/g, '');
  return EditorState.create({ doc, selection: { anchor, head } });
}

function run(state: EditorState, ...commands) {
  for (const command of commands) {
    command({ state, dispatch: tr => (state = tr.state) });
  }
  return state.doc.toString();
}

const play = (marked, ...commands) => run(stateOf(marked), ...commands);
const field = makeField('name');
const switchAll = (on: boolean) => editor => {
  const found = repeats(editor.state);
  const places = found?.places.filter(({ isLinked }) => isLinked !== on);
  return found && setLinked(found, places, on)(editor);
};
const linkRepeats = switchAll(true);

function expanded(body: string, indent = '') {
  return layout(parse(body), {
    indent,
    indentUnit: '\t',
    variable: () => undefined,
    report: () => undefined
  });
}

const code = fc.string({
  unit: fc.oneof(
    {
      weight: 6,
      arbitrary: fc.constantFrom(...'$\\{}|,:/ \t\n1ab', '${1:', '$0')
    },
    { weight: 1, arbitrary: fc.string({ unit: 'grapheme', maxLength: 1 }) }
  ),
  maxLength: 25
});

describe('taking a body from an editor', () => {
  it.each([
    ['‸a\n  b', 'a\n  b'],
    ['if x:\n«    a\n\n      b»', 'a\n\n  b'],
    ['if x:\n    «a\n    b»', 'a\nb'],
    ['    x = «f(\n        1)»', 'f(\n    1)'],
    ['      «a\n    b»', '  a\nb'],
    ['\ta\n  b', '\ta\n  b'],
    ['df$col {"\\n"}', 'df\\$col {"\\n"}']
  ])('makes %j into %j', (marked, body) => {
    expect(captureBody(stateOf(marked))).toBe(body);
  });

  it('inserts exactly the text that was taken, at any indentation', () => {
    const indents = fc.constantFrom('', '  ', '    ', '\t');
    fc.assert(
      fc.property(code, indents, (rest, indent) => {
        const text = `x${rest}`.replaceAll('\n', `\n${indent}`);
        const doc = indent + text;
        const selection = { anchor: indent.length, head: doc.length };
        const body = captureBody(EditorState.create({ doc, selection }));
        // A line that has nothing but the shared indentation comes back empty.
        const expected = text.replace(
          new RegExp(`\n${indent}(?=\n)`, 'g'),
          '\n'
        );
        expect(expanded(body, indent)).toEqual({ text: expected, stops: [] });
      }),
      seeded(2000)
    );
  });
});

describe('making a field', () => {
  it.each([
    ['f(«a»)', 'f(${1:a})'],
    ['${2:x} «a»', '${2:x} ${3:a}'],
    ['sa‸les.x', '${1:sales}.x'],
    ['f(‸)', 'f(${1:name})'],
    ['«{"a": 1}»', '${1:{"a": 1\\}}'],
    ['\\«alpha»', '\\\\${1:alpha}'],
    ['«a, ${1:b»}', '${2:a, ${1:b}}'],
    ['${1:«a»}', '${1:a}']
  ])('makes %j into %j', (marked, body) => {
    expect(play(marked, field)).toBe(body);
  });

  it('links whole words outside other fields', () => {
    expect(play('df = «df».x + df2 + pdf + ${1:df}', field, linkRepeats)).toBe(
      '${2} = ${2:df}.x + df2 + pdf + ${1:df}'
    );
  });

  it.each([
    ['${1:a‸\\}} $1 ${1} ${2}', '${1:a\\}} a\\} a\\} ${2}'],
    ['${1:a‸} ${2:$1} $UUID$1', '${1:a} ${2:$1} $UUID$1']
  ])('unlinks what is safe to unlink in %j', (marked, body) => {
    expect(play(marked, switchAll(false))).toBe(body);
  });

  it('never changes the text that is inserted', () => {
    fc.assert(
      fc.property(code, fc.nat(), fc.nat(), (rest, a, b) => {
        const text = `x${rest}x${rest}`;
        const doc = captureBody(EditorState.create({ doc: text }));
        const anchor = a % doc.length;
        const head = anchor + 1 + (b % Math.min(4, doc.length - anchor));
        const state = EditorState.create({ doc, selection: { anchor, head } });
        const result = expanded(run(state, field, linkRepeats));
        expect(result.text).toBe(text);
        const undone = run(state, field, linkRepeats, switchAll(false));
        expect(expanded(undone).text).toBe(text);
        expect(result.stops.length).toBeGreaterThan(0);
      }),
      seeded(2000)
    );
  });
});

describe('the other buttons', () => {
  const choice = makeChoice('one', 'other');

  it.each([
    ['«a,b»', choice, '${1|a\\,b,other|}'],
    ['${3:‸a}', choice, '${3|a,other|}'],
    ['(‸)', choice, '(${1|one,other|})'],
    ['a$0 ‸b', endHere, 'a $0b'],
    ['‸1', endHere, '${0}1'],
    ['${1:a‸b}', endHere, '${1:ab}$0'],
    ['«a»b', insertVariable('UUID'), '${UUID}b'],
    ['${1:a‸b}', insertVariable('UUID'), '${1:ab}${UUID}']
  ])('change %j', (marked, command, body) => {
    expect(play(marked, command)).toBe(body);
  });
});
