import { libraryOf, typeIn } from './typing';

const r = String.raw;
const library = libraryOf();
const typed = (keys: string, marked = '‸', language = 'markdown') =>
  typeIn(library, language, marked, keys).replace('‸', '');

describe.each([
  'Tea costs $3/cup, so plan ahead.',
  'A ticket costs $5 and/or a token, which is **cheap**. Mail ann@uni.edu',
  'Set $HOME/data',
  'df$price/2',
  'df$x/2 and df$y/df$z <= 3, or fit$a@data',
  'Use ${HOME}/bin, $(pwd)/out, $MY_DIR/a, $dir/b or $1/c',
  'Tiles at $5/m^2, $5/h-$6/h, $5/$10 or $3/2 kg',
  'ssh $USER@host',
  'It is **$5**, or __$6__, or **$**',
  'From $5 -> $6 +- 1, >= $2.50/h, $1,200/month, $5k/year or $1.5bn/year',
  'About $5-10/day, US$5/kg, $5 w/ tax, $5 + tax/fees, in $/kWh',
  'It is 5$ a day and/or 30$/week, see #notes',
  'Pay $5. A/B tests are #extra',
  'Pay $5 (see https://example.org/a__b#top)',
  '$ cd /tmp/a && ls a/b',
  '$> aws s3 ls s3://bucket/a/',
  'Pay $5 and run `echo $a/b @a`',
  'The price is $$ and/or **more**',
  'Lasers cost $$$ and/or time, mail bob@aps.org',
  'Lasers cost $$$/hour, or $$$$, or $$/day',
  'It is **$$** or $$5/h',
  '$$$ and/or time',
  'Kill $$ and run `echo $a/b @a`',
  '票价$5和/或@ann',
  'Es kostet $5 für Hin/Rückfahrt'
])('%s', text => {
  it.each([
    ['a paragraph', `${text}\nx/y -> z\n\na/b`],
    ['a list', `- ${text}\n- x/y\n- ${text}`],
    ['a table', `| ${text} | x/y |\n|--|--|\n| a/b | ${text} |`]
  ])('stays as typed in %s', (_, keys) => expect(typed(keys)).toBe(keys));
});

it.each([
  ['$x/2', r`$\frac{x}{2}`],
  ['$2x/3', r`$\frac{2x}{3}`],
  ['$(a+b)/2', r`$\frac{a+b}{2}`],
  ['$dy/dx', r`$\frac{dy}{dx}`],
  ['$1 - x/2', r`$1 - \frac{x}{2}`],
  ['$y = 1/2', r`$y = \frac{1}{2}`],
  ['$rate = 1/2', r`$rate = \frac{1}{2}`],
  ['$2@p/3', r`$\frac{2\pi}{3}`],
  ['$//a', r`$\frac{a}{}`],
  ['$x -> 0', r`$x \to 0`],
  ['$0 < x <= 1', r`$0 < x \le 1`],
  ['$a ** b', r`$a \cdot b`],
  ['$2 sin x + @a', r`$2 sin x + \alpha`],
  ['$P(wet grass) <= 1', r`$P(wet grass) \le 1`],
  ['$a +\nb/2', '$a +\n\\frac{b}{2}'],
  ['5$@mm', r`5$\mu m`],
  ['$1/2$ of it', r`$\frac{1}{2}$ of it`],
  ['$1/@s#sq2@p⇥⇥ x', r`$\frac{1}{\sigma\sqrt{2\pi}} x`],
  ['$1/n^2', r`$\frac{1}{n^2}`],
  ['So $$x/2', r`So $$\frac{x}{2}`],
  ['So $$1/2$$ a/b', r`So $$\frac{1}{2}$$ a/b`],
  ['$$1/2', r`$$\frac{1}{2}`]
])('the open formula %j gives %j', (keys, text) =>
  expect(typed(keys)).toBe(text)
);

it.each([
  'It costs $5 and ',
  'It costs $5, ',
  'It costs $5 or $6, so (',
  'It costs $5\n',
  'From $5-$10, ',
  'It costs $$$ and ',
  'It costs $$ and ',
  r`It costs \\$5 and `,
  'Set $HOME/data, ',
  'Take df$price as ',
  '| $5 | ',
  '票价$5，而',
  'With $total cost$ and '
])('a formula after %j expands, and the prose after it stays', lead => {
  expect(typed(`${lead}$@a -> x$ and/or @b`)).toBe(
    `${lead}$\\alpha \\to x$ and/or @b`
  );
});

it('needs no evidence in a formula that is closed, or in LaTeX', () => {
  expect(typed('3/x', '$‸$')).toBe(r`$\frac{3}{x}$`);
  expect(typed('@a', '$total cost + ‸$')).toBe(r`$total cost + \alpha$`);
  expect(typed('$3/x', '‸', 'latex')).toBe(r`$\frac{3}{x}`);
});

it.each([' and $x$', ' or $6', ' or 6$', r`, $\pi$`])(
  'does not take %j for the end of a formula',
  rest => expect(typed('/cup', `$3‸${rest}`)).toBe(`$3/cup${rest}`)
);

it.each([
  r`\colorbox{#eeeeee}{a/b}`,
  r`\fcolorbox{#eeeeee}{#ccaa00}{a/b}`,
  r`\bbox[#eeffee]{x}`,
  r`\bbox[5px, border: 1px solid #ce0000]{x}`,
  r`\color[HTML]{#eeeeee}`,
  r`\definecolor{a}{HTML}{#eeeeee}`,
  r`\enclose{circle}[mathcolor=#ee0000]{x}`,
  r`\style{color:#ee0000}{x}`,
  r`\SI{3}{m/s}`,
  r`\SI[per-mode=a/b]{3+-1}{m^{2}/s}`,
  r`\qtyrange{1}{2}{km/h}`,
  r`\num{1+-2}`,
  r`\url{https://a.org/b#top}`,
  r`{\rm m/s}`
])('%s stays as typed, and maths goes on after it', tex => {
  for (const language of ['markdown', 'latex']) {
    expect(typed(`${tex} @a`, '$‸$', language)).toBe(`$${tex} \\alpha$`);
  }
});

it('expands in the argument of such a command that is maths', () => {
  expect(typed(r`\bbox[#eeffee]{@a} \textcolor{#ee0000}{@b}`, '$‸$')).toBe(
    r`$\bbox[#eeffee]{\alpha} \textcolor{#ee0000}{\beta}$`
  );
});
