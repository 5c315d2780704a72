/** @jest-environment jsdom */
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { withoutStandIns } from '../../completion/stand-ins';
import type { Offer } from '../../completion/source';
import { argumentStop } from '../../editors/insertion';
import { exitAll } from '../../fields/commands';
import { expand } from '../../fields/expand';
import { expansionOf, fieldController } from '../../fields/state';
import { languageOf } from '../../languages/list';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { mainCallEnd, noteStops } from '../stop';

/** Inserts a built-in after `lead`, leaves it, and marks where a comma would go. */
function commaAfter(lead: string, body: string) {
  const controller = fieldController({
    author: () => 'user',
    autoExit: () => true,
    failed: error => {
      throw error;
    }
  });
  const view = new EditorView({
    state: EditorState.create({
      doc: lead,
      extensions: [controller, noteStops]
    })
  });
  const at = { from: lead.length, to: lead.length };
  view.dispatch(expand(view.state, [{ ...at, layout: preview(parse(body)) }]), {
    annotations: argumentStop.of('main call')
  });
  const left = expansionOf(view.state)!;
  exitAll(view);
  const { state } = view;
  view.destroy();
  const end = mainCallEnd(left, state, languageOf('python'));
  return end && `${state.sliceDoc(0, end)}‸${state.sliceDoc(end)}`;
}

it.each([
  ['', 'f(${1:a}, y="${2:b}")', 'f(a, y="b"‸)'],
  ['n = ', '${1:df}.head()', 'n = df.head(‸)'],
  ['', 'g()\nf(${1:a}["${2:b}"])\nh($1, $2)', 'g()\nf(a["b"]‸)\nh(a, b)'],
  ['', 'print(f(${1:a}))', 'print(f(a‸))'],
  ['', 'f(\n  ${1:a},\n)', 'f(\n  a‸,\n)'],
  ['a, b = ', 'f(${1:a})', null],
  ['return ', 'f(${1:a})', null],
  ['[\n', 'f(${1:a})', null],
  ['', 'for i in f(${1:a}):\n  $0', null]
])('after %j and %j, a comma goes to %j', (lead, body, marked) => {
  expect(commaAfter(lead, body)).toBe(marked);
});

it('leaves out a call that a language server has too', () => {
  const rows = [
    { stem: 'f', isStandIn: true },
    { stem: 'g', isStandIn: true },
    { stem: 'f' }
  ] as Offer[];
  expect(withoutStandIns(rows, row => row)).toEqual(rows.slice(1));
});
