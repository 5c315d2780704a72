import { insertBracket } from '@codemirror/autocomplete';
import { insertNewlineAndIndent } from '@codemirror/commands';
import { type Desk, insert, Left, paste } from '../../../fields/__tests__/desk';
import { libraryOf, typeIn } from './typing';

const r = String.raw;
const library = libraryOf({ zz: { body: 'f($1);', scope: 'python' } });
const type = (...actions) => typeIn(library, 'markdown', '‸', ...actions);

/** The keys as they act with Auto Closing Brackets on. */
const closing = (keys: string) =>
  [...keys].map(key =>
    '()[]{}'.includes(key)
      ? (desk: Desk) => {
          const tr = insertBracket(desk.state, key);
          return tr ? desk.dispatch(tr) : paste(key)(desk);
        }
      : key
  );

describe.each([
  ['off', (keys: string) => [keys]],
  ['on', closing]
])('with Auto Closing Brackets %s', (_, press) => {
  it.each([
    ['$1/2$ of it', r`$\frac{1}{2}$ of it`],
    ['$$1/2$$ a', r`$$\frac{1}{2}$$ a`],
    ['$g(t/3) + c$', r`$g(\frac{t}{3}) + c$`],
    ['$[a/b]$', r`$[\frac{a}{b}]$`],
    [r`$\sqrt{1/3} + c$`, r`$\sqrt{\frac{1}{3}} + c$`],
    [r`$\frac{a/b}{c/d}$`, r`$\frac{\frac{a}{b}}{\frac{c}{d}}$`],
    ['$x^^2$ a', '$x^{2}$ a'],
    ['$#sq#sqx__i$ a', r`$\sqrt{\sqrt{x_{i}}}$ a`],
    ['$f(#sq1/x)$', r`$f(\sqrt{\frac{1}{x}})$`],
    ['$1/(a+b)$', r`$\frac{1}{a+b}$`],
    ['$x/(a/b)$', r`$\frac{x}{\frac{a}{b}}$`],
    ['$(a/b)/c$', r`$\frac{\frac{a}{b}}{c}$`],
    [r`$\left(1/2\right)^2$`, r`$\left(\frac{1}{2}\right)^2$`],
    [r`$\bigl[1/2 \bigr]$`, r`$\bigl[\frac{1}{2} \bigr]$`],
    [r`$\{1/n\}$`, r`$\{\frac{1}{n}\}$`],
    [r`\\(x^^2\\) a`, r`\\(x^{2}\\) a`],
    [
      r`\begin{align}a/b &= c\end{align} d`,
      r`\begin{align}\frac{a}{b} &= c\end{align} d`
    ],
    [r`$x^^\text{a $b$}$`, r`$x^{\text{a $b$}}$`],
    ['$#txif $x$ is$ a', r`$\text{if $x$ is}$ a`],
    [r`$x^^\$$`, r`$x^{\$}$`],
    // The snippet has written the closer itself.
    ['$#Px) = 1$', r`$\mathbb{P}(x) = 1$`],
    ['$#(1/2)^2$', r`$\left( \frac{1}{2} \right)^2$`],
    ['$#rt3]x$', r`$\sqrt[3]{x}$`],
    ['$x^^2} + 1$', '$x^{2} + 1$'],
    [r`$\sqrt{x^^2} + 1$`, r`$\sqrt{x^{2}} + 1$`],
    // Defaults and mirrors.
    ['$#indf⇥$', r`$\int f \, dx$`],
    ['$#seqa$', r`$a_1, \dots, a_{n}$`],
    // The slash stays in a power or an index.
    ['$t^{1/3} + c$', '$t^{1/3} + c$'],
    ['$e^{-x/2}$', '$e^{-x/2}$'],
    ['$x_{f(n/2)}/2$', r`$\frac{x_{f(n/2)}}{2}$`],
    ['$x^^1/2$', '$x^{1/2}$'],
    // With no Tab, a slash divides by one term.
    ['$a/b + c/d = e$', r`$\frac{a}{b} + \frac{c}{d} = e$`],
    ['$1/n-1$', r`$\frac{1}{n}-1$`],
    ['$1/n-1⇥$', r`$\frac{1}{n-1}$`],
    [r`$1/2\pi \cdot x$`, r`$\frac{1}{2\pi} \cdot x$`],
    ['$f(1/2, 1/3)$', r`$f(\frac{1}{2}, \frac{1}{3})$`],
    ['$a/b/c$', r`$\frac{a}{b}/c$`],
    ['$a/2 m v^2$', '$a/2 m v^2$'],
    ['$1/2 m v^2$', r`$\frac{1}{2} m v^2$`],
    ['$K = 1/2 mv^2$', r`$K = \frac{1}{2} mv^2$`],
    ['$K = 1/2 mv^^2 + 1$', r`$K = \frac{1}{2} mv^{2} + 1$`],
    ['$K = 1/2 m⇥$', r`$K = \frac{1}{2 m}$`],
    ['$p = 1/2 000$', '$p = 1/2 000$'],
    ['$(a+b)/2(c+d)$', '$(a+b)/2(c+d)$'],
    [r`$1/\sum_i x_i$`, r`$1/\sum_i x_i$`],
    ['$|a/b|$', '$|a/b|$'],
    ['$a/$', '$a/$'],
    // A denominator that is one group loses its brackets.
    ['$(a+b)/(c+d)$', r`$\frac{a+b}{c+d}$`],
    ['$(a+b)/(c+d)⇥ x$', r`$\frac{a+b}{c+d} x$`],
    ['$a/(c+d) = e$', r`$\frac{a}{c+d} = e$`],
    ['$f(a/(c+d))$', r`$f(\frac{a}{c+d})$`],
    ['$a/(c+d)^2$', r`$\frac{a}{(c+d)^2}$`],
    ['$a/(b)(c)⇥$', r`$\frac{a}{(b)(c)}$`],
    ['$a/b/(c+d)$', r`$\frac{a}{b}/(c+d)$`],
    // With no Tab, a power or an index ends at a space.
    ['$x^^2 + y^^2 = r^^2$', '$x^{2} + y^{2} = r^{2}$'],
    [r`$3 \times 10^^8 m/s$`, r`$3 \times 10^{8} m/s$`],
    ['$e^^-x+1$', '$e^{-x+1}$'],
    ['$e^^a + b⇥$', '$e^{a + b}$'],
    ['$e^^a + b}$', '$e^{a + b}$'],
    ['$#ee-(a + b) c$', '$e^{-(a + b)} c$'],
    ['$e^^-|a - b| c$', '$e^{-|a - b|} c$'],
    ['$e^^#<a, b⇥ c$', r`$e^{\left\langle a, b \right\rangle} c$`],
    ['$(x__1, x__2)$', '$(x_{1}, x_{2})$'],
    ['$a__i,j = c^^2.$', '$a_{i,j} = c^{2}.$'],
    ['$x_^i⇥2 + 1$', '$x_{i}^{2} + 1$'],
    ['$e^^i@wt + 1$', r`$e^{i\omega t} + 1$`],
    [r`$e^^\sin x + 1$`, r`$e^{\sin x} + 1$`],
    ['$A__@m B^^@m C$', r`$A_{\mu} B^{\mu} C$`],
    ['$a/x^^2 + 1$', r`$\frac{a}{x^{2}} + 1$`],
    // With no Tab, a root ends at a relation or a comma.
    ['$#sqk/m, T = 2$', r`$\sqrt{\frac{k}{m}}, T = 2$`],
    ['$#sqx^^2 + y^^2 <= r$', r`$\sqrt{x^{2} + y^{2}} \le r$`],
    [r`$#rt3⇥f(a, b)\,c=2$`, r`$\sqrt[3]{f(a, b)\,c}=2$`],
    ['$#sqa, b⇥$', r`$\sqrt{a, b}$`]
  ])('%s gives %s', (keys, text) =>
    expect(type(...press(keys))).toBe(`${text}‸`)
  );
});

it('leaves at every cursor', () => {
  expect(typeIn(library, 'markdown', '$$(a‸$$ $$(b‸$$', '/2+1)')).toBe(
    r`$$(\frac{a}{2}+1)‸$$ $$(\frac{b}{2}+1)‸$$`
  );
});

it('keeps a closer that is typed in the middle of a field', () => {
  expect(type('$x^^ab', Left, ')')).toBe('$x^{a)‸b}');
});

it('leaves the fields at a blank line, and not at a line break', () => {
  const Enter = insertNewlineAndIndent;
  expect(type('$$#sqx^^2', Enter, '+1')).toBe('$$\\sqrt{x^{2\n+1‸}}');
  expect(type('$$#sqx^^2', Enter, Enter, 'So')).toBe('$$\\sqrt{x^{2}}\n\nSo‸');
  expect(type('$$x^^ab', Left, Enter, Enter, '⇥')).toBe('$$x^{a\n\n‸b}');
});

it('stays in the fields of other snippets', () => {
  expect(typeIn(library, 'python', '‸', 'zz)\n\n')).toBe('f()\n\n‸);');
  expect(type(insert('**$1** $2.'), '$1/2$\n\n⇥b')).toBe(
    '**$\\frac{1}{2}$\n\n** b‸.'
  );
});

describe('a snippet of several lines', () => {
  const Enter = insertNewlineAndIndent;
  const keys = 'A = 2x2#mat1⇥2⇥3⇥4';
  const tex = 'A = \\begin{pmatrix}\n    1 & 2 \\\\\n    3 & 4\n\\end{pmatrix}';

  it.each([
    ['$$', '$$'],
    ['$', '$'],
    [r`\\[`, r`\\]`],
    [r`\begin{equation}`, r`\end{equation}`]
  ])('is left at the end of %s', (open, close) => {
    const rest = `${close} and/or so`;
    expect(type(open, keys, rest)).toBe(`${open}${tex}${rest}‸`);
    expect(type(open, keys, Enter, rest)).toBe(`${open}${tex}\n${rest}‸`);
  });

  it('is left from any field, and from a snippet inside it', () => {
    expect(type('$$#casx^^2 + 1$$ a')).toMatch(
      /x\^\{2\} \+ 1 &[^$]*\\end\{cases\}\$\$ a‸$/
    );
    expect(type('$$#alia⇥b$$ a')).toMatch(/\\end\{aligned\}\$\$ a‸$/);
  });

  it('is left at a blank line', () => {
    expect(type('$$', keys, Enter, Enter, 'So')).toBe(`$$${tex}\n\nSo‸`);
    expect(type('$$#mat\na⇥b')).toContain('ab‸');
  });

  it('keeps a bracket, a line break and a formula in its text', () => {
    expect(type('$$#ali(1/2))\n+')).toContain('(\\frac{1}{2}))\n+‸ &=');
    expect(type(r`$$#ali\text{a $b$}`)).toContain(r`\text{a $b$}‸ &=`);
  });
});
