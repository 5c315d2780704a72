import { markdown } from '@codemirror/lang-markdown';
import { fill } from '../commands';
import { Desk, insert } from './desk';
import { stopClock } from '../../languages/__tests__/clock';

stopClock();

const inMarkdown = (marked: string, ...actions) =>
  new Desk(marked, { extensions: markdown() }).do(...actions).text;

it.each([
  ['> ‸', '> a\n>     b\n>\n> c'],
  ['> > x ‸', '> > x a\n> >     b\n> >\n> > c'],
  ['- ‸', '- a\n      b\n\n  c'],
  ['- [ ] x ‸', '- [ ] x a\n      b\n\n  c'],
  ['10. x ‸', '10. x a\n        b\n\n    c'],
  ['- x\n  * y ‸', '- x\n  * y a\n        b\n\n    c'],
  ['> 1. > x ‸', '> 1. > x a\n>    >     b\n>    >\n>    > c'],
  ['> - x\n>   y ‸', '> - x\n>   y a\n>       b\n>\n>   c'],
  ['> ```\n> - ‸', '> ```\n> - a\n>     b\n>\n> c'],
  // These are neither quotes nor lists.
  ['```\n> ‸', '```\n> a\n    b\n\nc'],
  ['**x** ‸', '**x** a\n    b\n\nc'],
  ['1.5 ‸', '1.5 a\n    b\n\nc'],
  ['‸> x', 'a\n    b\n\nc> x']
])('keeps the lines of a snippet in the block of %j', (marked, text) => {
  expect(inMarkdown(marked, insert('a\n\tb\n\nc'))).toBe(text);
});

it('takes no marks from code', () => {
  expect(new Desk('  > - ‸').do(insert('a\nb')).text).toBe('  > - a\n  b');
});

it('keeps a selection and a choice of several lines in the quote', () => {
  expect(inMarkdown('> «a\n>\n> b»', insert('(\n\t$SELECTION\n)'))).toBe(
    '> (\n>     a\n>\n>     b\n> )'
  );
  expect(inMarkdown('> ‸', insert('$1.'), fill('a\nb'))).toBe('> a\n> b.');
});
