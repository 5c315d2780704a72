import { Text } from '@codemirror/state';
import { formulaAt } from '../formula';
import { markdown } from '../markdown';

it.each([
  ['a $b‸ + c$ d $e$', 'b + c'],
  ['$$\na‸\nb\n$$ c', '\na\nb\n'],
  ['\\\\(a‸\\\\)', 'a'],
  ['$a‸ + b\nc', 'a + b'],
  ['$$a‸\nb\n\nc$$', 'a\nb'],
  ['\\begin{align}a‸', '\\begin{align}a\\end{align}'],
  ['\\begin{align}a‸\\end{align} b', '\\begin{align}a\\end{align}'],
  ['$a \\text{b $c‸$}$', 'a \\text{b $c$}'],
  ['$a$‸', undefined],
  ['`$a‸$`', undefined]
])('the formula at %j is %j', (marked, tex) => {
  const doc = Text.of(marked.replace('‸', '').split('\n'));
  expect(formulaAt(doc, marked.indexOf('‸'), markdown.prose)?.tex).toBe(tex);
});
