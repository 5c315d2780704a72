import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mathsSet } from '../../../library/maths';
import { parse } from '../../../template/parse';
import { Desk, insert } from '../../../fields/__tests__/desk';
import { libraryOf, typeIn } from './typing';

const r = String.raw;
const read = (path: string) =>
  readFileSync(join(__dirname, path), 'utf8').trim();
const library = libraryOf();
const { snippets } = mathsSet();

/** The formula that these keys make, with no cursors. */
function formula(keys: string, language = 'markdown') {
  return typeIn(library, language, '$‸$', keys)
    .replace(/[‸«»]/g, '')
    .slice(1, -1);
}

describe('plain LaTeX stays as it is typed', () => {
  it.each(read('plain-latex.txt').split('\n'))('%s', tex => {
    expect(formula(tex)).toBe(tex);
    expect(formula(tex, 'latex')).toBe(tex);
  });

  it('in any command, with or without an argument', () => {
    for (const name of read('tex-commands.txt').split(/\s+/)) {
      const tex = `\\${name} x\\${name}{y}_1\\${name}`;
      expect(formula(tex)).toBe(tex);
    }
  });

  it('outside formulas', () => {
    const text = '@a and/or -> `$@a` \\$5/h #sum\n```\n$@a a/b\n```';
    expect(typeIn(library, 'markdown', '‸', text)).toBe(`${text}‸`);
    expect(typeIn(library, 'python', '‸', '$@a')).toBe('$@a‸');
  });
});

it('has about 150 entries, each of which can be typed', () => {
  expect(snippets.length).toBeGreaterThanOrEqual(150);
  for (const {
    prefixes: [prefix],
    body
  } of snippets.filter(each => !/numerator|only if/.test(each.name))) {
    const expected = new Desk().do(insert('', { template: parse(body) })).text;
    expect([prefix, formula(` ${prefix}`)]).toEqual([prefix, ` ${expected}`]);
  }
});

it.each([
  ['1/2', r`\frac{1}{2}`],
  ['a + 2x_i^2/3', r`a + \frac{2x_i^2}{3}`],
  ['1.5/n!', r`\frac{1.5}{n!}`],
  ['(a + (b - c))/d', r`\frac{a + (b - c)}{d}`],
  ['(a)(b)/c', r`\frac{(a)(b)}{c}`],
  ['f(x, y)/2', r`\frac{f(x, y)}{2}`],
  ['(a + b/c', r`(a + \frac{b}{c}`],
  ['#(a + b⇥/c', r`\frac{a + b}{c}`],
  ['#|a⇥/c', r`\frac{\left| a \right|}{c}`],
  ['|a|+|b|/c', r`|a|+\frac{|b|}{c}`],
  ['#sqx⇥/2', r`\frac{\sqrt{x}}{2}`],
  ['1/2⇥/3', r`\frac{\frac{1}{2}}{3}`],
  ['1/a/b⇥+c⇥+d', r`\frac{1}{\frac{a}{b}+c}+d`],
  ['2@pr/3', r`\frac{2\pi r}{3}`],
  ['a<=@b/2', r`a\le\frac{\beta}{2}`],
  ['a<=1/2', r`a\le \frac{1}{2}`],
  [r`\int_0^1x/2`, r`\int_0^1\frac{x}{2}`],
  [r`\sum_{i}^{n}x/2`, r`\sum_{i}^{n}\frac{x}{2}`],
  [r`\partial f/\partial x`, r`\frac{\partial f}{\partial x}`],
  [r`\begin{cases}a/b`, r`\begin{cases}\frac{a}{b}`],
  ['a / b', 'a / b'],
  [
    'e^{-(a+b)//2⇥-x//y⇥+//1⇥z⇥}',
    r`e^{-\frac{a+b}{2}-\frac{x}{y}+\frac{1}{z}}`
  ],
  ['@a^2@bx', r`\alpha^2\beta x`],
  ['@a @b', r`\alpha \beta`],
  ['2x#hat+@q#dot+#vecv', r`2\hat{x}+\dot{\theta}+\vec{v}`],
  ['a<=#barx', r`a\le\bar{x}`],
  [
    'a <=> b <-> c --> d != e',
    r`a \iff b \leftrightarrow c \longrightarrow d \ne e`
  ],
  ['#txa/b⇥@a', r`\text{a/b}\alpha`]
])('%s gives %s', (keys, tex) => expect(formula(keys)).toBe(tex));

it('keeps a command apart from the letter after it', () => {
  expect(typeIn(library, 'markdown', '$‸x$', '@a')).toBe('$\\alpha ‸x$');
});

it('wraps a selection that the prefix is typed over', () => {
  expect(typeIn(library, 'markdown', '$«a+b»$', '#sq')).toBe('$\\sqrt{«a+b»}$');
});

it('finds the numerator at the end of a long line', () => {
  const line = `$${'\\left( a_{i} + |b| \\right)\\alpha x + '.repeat(100)}`;
  expect(typeIn(library, 'markdown', `${line}‸`, 'y/')).toBe(
    `${line}\\frac{y}{‸}`
  );
});

const textbook = JSON.parse(read('../../../../benchmarks/formulas.json'));

it('takes at most half the keys for the textbook formulas', () => {
  const count = (part: string) =>
    textbook.map(each => each[part]).join('').length;
  expect(count('keys')).toBeLessThanOrEqual(count('tex') / 2);
});

it.each(textbook)('writes $name', ({ keys, tex }) => {
  expect(typeIn(library, 'markdown', '$‸$', keys)).toBe(`$${tex}‸$`);
});
