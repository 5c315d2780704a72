import fc from 'fast-check';
import { seeded } from '../../../template/__tests__/property';
import type { Range } from '../../../template/range';
import { analyse } from '../../analyse';
import { languageOf } from '../../list';

function read(language: string, code: string) {
  const text = ({ from, to }: Range) => code.slice(from, to);
  return { ...analyse(code, languageOf(language)), text };
}

describe('the names that are defined, and those that are needed', () => {
  it.each([
    ['r', 'a <- b <- c1; d = a + e', 'a b d', 'c1 e'],
    ['r', 'a <- a + 1L', 'a', 'a'],
    ['r', 'x$a <- y@b[i]; names(z) <- 1', '', 'x y i names z'],
    ['r', 'a %>%\n  f(n = b) -> c1', 'c1', 'a f b'],
    [
      'r',
      'f <- function(a, ...) {\n  b <- a\n  g(b, ...)\n}\ng <- 1',
      'f g',
      ''
    ],
    ['r', 'f <- function(a)\n{\n  b <- a\n}\nb', 'f', 'b'],
    ['r', 'f <- function() n <<- 1', 'f n', ''],
    ['r', 'g(\\(x) x, x)', '', 'g x'],
    ['r', 'for (i in i) stats::sd(i)', 'i', 'i'],
    ['r', '%%R -i df\n`a b` <- "c" # d', '`a b`', ''],
    ['r', 'f(a, function(b) { b + c1', '', 'f a c1'],
    ['julia', 'a, (b, c) = d = e', 'a b c d', 'e'],
    ['julia', 'const a::Int = b; c[i] = d.e = 1', 'a', 'b c i d'],
    ['julia', 'f(x::T; k=1) where T = x + k + T(y)', 'f', 'y'],
    ['julia', 'function f!(a)\nif a\nb = a[end]\nend\nb\nend\nb', 'f!', 'b'],
    ['julia', 'function f()\n  global n = 1\nend', 'f n', ''],
    [
      'julia',
      'for i in is, (j, k) = js\n  t = i + j + k\nend\ni',
      't',
      'is js i'
    ],
    ['julia', '[x for x in xs if x > k]; g(y for y in ys)', '', 'xs k g ys'],
    ['julia', 'g(p) do a, b\n  a + b\nend\n(c, d) -> c + d', '', 'g p'],
    ['julia', 'struct P <: Q\n  x::Int\n  y\nend\nx', 'P', 'Q x'],
    ['julia', 'try\n  a\ncatch e\n  e\nend', 'e', 'a'],
    ['julia', "b = a'\nc = @m(:s, 'x')", 'b c', 'a'],
    ['julia', '"$a $(f(b)) \\$c", r"$d"', '', 'a f b'],
    ['julia', 'using A: b as c\nimport D.E\nc(E, b)', 'c E', 'b'],
    ['julia', '] add Plots', '', '']
  ])('in %s: %j', (language, code, defined, needed) => {
    const found = read(language, code);
    expect([...found.defined].join(' ')).toBe(defined);
    expect([...found.needed].join(' ')).toBe(needed);
  });
});

it.each([
  ['r', 'df$a[1, ]', 'df $a [1]'],
  [
    'r',
    'df %>%\n  dplyr::filter(a > 1, k = 2) |> n()',
    'df filter(a > 1,k:2) n()'
  ],
  ['r', 'ggplot(df) + geom_bar()', 'ggplot ggplot(df) geom_bar()'],
  ['r', 'f (a, b = ', 'f f(a,b:)'],
  ['julia', 'A.f.(x; k=1)[!, :a]', 'A $f f(x,k:1) [!,:a]']
])('reads a chain in %s: %j', (language, code, wanted) => {
  const { chains, text } = read(language, code);
  const steps = chains[0].steps.map(step => {
    if (step.kind === 'member') {
      return `$${step.name}`;
    }
    const list = step.arguments
      .map(each => (each.label ? `${each.label}:` : '') + text(each))
      .join();
    return step.kind === 'call' ? `${step.name}(${list})` : `[${list}]`;
  });
  expect([text(chains[0].root), ...steps].join(' ')).toBe(wanted);
});

it.each([
  ['r', 'suppressMessages(library("a", quietly = TRUE))', ['library(a)']],
  ['r', 'pacman::p_load(a, # b\n  c)', ['library(a)', 'library(c)']],
  ['r', 'require(package = a)', ['library(a)']],
  ['julia', 'import A as B,\n  C.D', ['import A as B', 'import C.D']],
  ['julia', 'using A: @m, f!', ['using A: @m', 'using A: f!']]
])('reads an import in %s: %j', (language, code, lines) => {
  const { imports, text } = read(language, `x = 1\n${code}\nx # library(z)`);
  expect(imports.map(text)).toEqual([code]);
  expect(imports[0].items.map(({ line }) => line)).toEqual(lines);
});

it.each([
  ['r', 'f("a", 1.e-3, x2, \'b', ['a', '1.e-3', 'b']],
  ['julia', 'f(:a, 1:n, """b""", r"c")', ['a', '1', 'b', 'c']],
  ['sql', "select 'a' -- 1\nlimit 10", ['a', '10']]
])('reads the literals in %s: %j', (language, code, wanted) => {
  const { literals, text } = read(language, code);
  expect(literals.map(({ content }) => text(content))).toEqual(wanted);
});

it('reads any text, and gives each name at its place', () => {
  const pieces =
    ' ~a~1~"~\'~`~\\~$~{~}~(~)~[~]~=~,~.~:~\n~#~😀~for ~ in ~function ~ end~ do ~struct ~ where ~ as ~using ~library(~<-~->~%>%~;';
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces.split('~')), { size: 'medium' }),
      fc.constantFrom('r', 'julia', 'sql'),
      (parts, language) => {
        const { names, text } = read(language, parts.join(''));
        expect(names.map(text)).toEqual(names.map(({ name }) => name));
      }
    ),
    seeded(500)
  );
});

it('reads brackets of any depth', () => {
  expect([...read('r', `${'f('.repeat(20_000)}a`).needed]).toEqual(['f', 'a']);
});
