import type { Range } from '../../../template/range';
import { analyse } from '../../analyse';
import { python } from '..';

const read = (code: string) => analyse(code, python);
const words = (names: Iterable<string>) => [...names].sort().join(' ');
const texts = (code: string, ranges: readonly Range[]) =>
  ranges.map(({ from, to }) => code.slice(from, to));

/** Each case is some code, the names that it defines, and those that it needs. */
function checkNames(cases: [string, string, string][]) {
  it.each(cases)('%j', (code, defined, needed) => {
    const found = read(code);
    expect([words(found.defined), words(found.needed)]).toEqual([
      defined,
      needed
    ]);
  });
}

describe('statements that give names a value', () => {
  checkNames([
    ['a = b = c', 'a b', 'c'],
    ['a, (b, *c), d.e, f[g] = h', 'a b c', 'd f g h'],
    ['a: T = b', 'a', 'T b'],
    ['a = a + 1', 'a', 'a'],
    ['a += 1', 'a', 'a'],
    ['a = 1; b = a', 'a b', ''],
    ['del a, b[c]', '', 'a b c'],
    ['for a, b in c: d = a\nelse: e = b', 'a b d e', 'c'],
    ['for a in a: pass', 'a', 'a'],
    ['with f() as (a, b): print(a)', 'a b', 'f print'],
    ['with (f() as a,\n      g(a) as [b, c]):\n  b', 'a b c', 'f g'],
    ['async with a or b as c.d, e as f: f', 'f', 'a b c e'],
    ['try: a\nexcept E as e: e\nfinally: b', 'e', 'E a b'],
    ['if (n := f(a)) > 1: n\nelif g(m := 2): m', 'm n', 'a f g'],
    ['if lambda: a: b = 1', 'b', 'a'],
    ['import a.b, c as d\nfrom e import f, g as h', 'a d f h', ''],
    ['match p:\n  case [a, b]: a\n  case _: c', 'a b', 'c p'],
    ['match p:\n  case P(x=a) | {"k": a, **b} if a > n: b', 'a b', 'P n p'],
    ['match p:\n  case C.RED | (1 as a) | [*_]: a', 'a', 'C p'],
    ['match p:\n  case {C.RED: a}: a', 'a', 'C p'],
    ['match = case(type)\nmatch[a]: int = 1', 'match', 'a case int type'],
    ['type Pair[T] = tuple[T, U]', 'Pair', 'U tuple']
  ]);
});

describe('scopes', () => {
  checkNames([
    ['def f(a, b=c, *d: T, **e) -> R:\n  g = a\n  return g, h', 'f', 'R T c h'],
    ['def f(a=a): pass', 'f', 'a'],
    ['def f():\n  return a, f\na = 1', 'a f', ''],
    ['def f():\n  global a\n  a = b = 1', 'a f', ''],
    ['def f():\n  global a\n  a += 1', 'a f', 'a'],
    ['def f(a):\n  def g():\n    nonlocal a\n    a = 1', 'f', ''],
    ['def f[T](a: T): return T', 'f', ''],
    ['class A(B, meta=M):\n  x = 1\n  y = x\n  def f(s): x', 'A', 'B M x'],
    ['class A:\n  x = x', 'A', 'x'],
    ['class A:\n  x = 1\n  y = [z for _ in x]', 'A', 'z'],
    ['[x for x in x if x for y in x]', '', 'x'],
    ['{k: v for k, v in d}\nk', '', 'd k'],
    ['f(a for a, b in c)', '', 'c f'],
    ['[y for x in xs if (y := x)]', 'y', 'xs'],
    ['f(lambda a, b=c: a + d, a)', '', 'a c d f'],
    ['def f():\n\ta = 1\n# note\n\treturn a\na', 'f', 'a'],
    ['def f(\n  a\n): return a; b = 1\nb', 'f', 'b']
  ]);

  it('gives each place its owner, its binding and its value', () => {
    const code = 'n = f(1)\ndef g(n):\n  return n\nn, m = 1, 2';
    const places = read(code).names.map(({ name, scope, binding, value }) => [
      name,
      binding,
      ...texts(code, [scope ?? [], value ?? []].flat())
    ]);
    const body = 'def g(n):\n  return n';
    expect(places).toEqual([
      ['n', 'assignment', 'f(1)'],
      ['f', undefined],
      ['g', 'function'],
      ['n', 'parameter', body],
      ['n', undefined, body],
      ['n', 'assignment'],
      ['m', 'assignment']
    ]);
  });
});

describe("strings, and the gaps in Lezer's grammar", () => {
  checkNames([
    ['f"{a!r:>{b}} {{c}} {d["e"]=}" "{g}" # h', '', 'a b d'],
    ['t"{a}" + rt"{b}" + "\\t"', '', 'a b'],
    ['a = 1. if b else 2.e3 * c', 'a', 'b c'],
    ['print = f(print)', 'print', 'f print'],
    ['@a[0].b(c)\ndef f(): yield', 'f', 'a c'],
    ['[a for *a, b in c]', '', 'c'],
    ['for a in *b, *c: d[*a]', 'a', 'b c d'],
    ['f = lambda a, /, b,: a + b + c', 'f', 'c'],
    ['a = b + \\\r\n  c\r\nd = a\r\n', 'a d', 'b c'],
    ['größe = 数据.列', 'größe', '数据'],
    ['f(a=b, **c).d', '', 'b c f']
  ]);
});

describe('magics, shell lines and help marks', () => {
  checkNames([
    ['%matplotlib inline\na = b', 'a', 'b'],
    ["!echo it's ( {a} $b $HOME\nc = 1", 'c', 'a b'],
    ['a = !ls {b}\nc, d = %sx e', 'a c d', 'b'],
    ['%timeit -n 10 -q f(a)\n%time b = 1', 'b', 'a f'],
    ['%%time\na = b', 'a', 'b'],
    ['%%bash\na=b', '', ''],
    ['for a in b:\n  !rm {a} \\\n    c\n  d = a', 'a d', 'b'],
    ['a = (b\n  % c\n  != d)', 'a', 'b c d'],
    ['a %= b\nc != d', 'a', 'a b c d'],
    ['a.b?\n??c', '', 'a c'],
    ['pip install a\ncd = b', 'cd', 'b']
  ]);
});

describe('unfinished code', () => {
  checkNames([
    ['a = f(b,\nc = 1', 'a c', 'b f'],
    ['f(a,\n  b=c', '', 'a c f'],
    ['a = "b\nc = d', 'a c', 'd'],
    ['a = """b\nc = d', 'a', ''],
    ['a = ', 'a', ''],
    ['a.\nb = 1', 'b', 'a'],
    ['for a in ', 'a', ''],
    ['def f(a, b', 'f', ''],
    ['def f(a):\n  return [b for b in a if c', 'f', 'c'],
    ['    a = 1\n  else:\n    b = a', 'a b', ''],
    ['f"{a', '', 'a'],
    ['a)\nb = 1', 'b', 'a']
  ]);

  it('reads every start of some code', () => {
    const code =
      '@d\nclass A[T](B):\n  def f(s, a: int = 1):\n    global g\n    with o() as (x, y): z = [i async for i, j in f"{x:{y}}" if (k := i)]\nfrom .a import (b as c)\nmatch v:\n  case P(x=[1, *r]): t["a"].u(k=lambda q: q)[1:] += 1';
    for (let end = 0; end <= code.length; end++) {
      const { names, calls, literals, imports } = read(code.slice(0, end));
      for (const { from, to } of [names, calls, literals, imports].flat()) {
        expect(from < to && to <= end).toBe(true);
      }
    }
  });
});

describe('imports', () => {
  it('lists what each statement brings in', () => {
    const code =
      'import a.b, c as d # e\nif x: from ..f import (g, # h\n i as j)\nfrom k import *; "import l"';
    const { imports } = read(code);
    expect(texts(code, imports)).toEqual([
      'import a.b, c as d',
      'from ..f import (g, # h\n i as j)',
      'from k import *'
    ]);
    expect(imports.flatMap(({ items }) => items)).toEqual([
      { line: 'import a.b', module: 'a.b', name: 'a' },
      { line: 'import c as d', module: 'c', name: 'd' },
      { line: 'from ..f import g', module: '..f', member: 'g', name: 'g' },
      { line: 'from ..f import i as j', module: '..f', member: 'i', name: 'j' },
      { line: 'from k import *', module: 'k', member: '*' }
    ]);
  });

  it('knows the function that has an import, with its indented blank lines', () => {
    const body = 'def f():\n  import a\n\n  ';
    const code = `${body}\n\nimport b`;
    const [inner, outer] = read(code).imports;
    expect(texts(code, [inner.within!])).toEqual([body]);
    expect(outer.within).toBeUndefined();
  });

  it('finds an import below an open bracket', () => {
    expect(read('f(a,\n  import b\n)').imports).toHaveLength(1);
  });
});

describe('chains, calls and literals', () => {
  it('gives a chain at its full length, and one in its arguments', () => {
    const code = 'sales.groupby(a.b, sort=False)["tip"].sum() + 1';
    const { chains, calls } = read(code);
    expect(texts(code, chains)).toEqual([code.slice(0, -4), 'a.b']);
    expect(texts(code, [chains[0].root, ...chains[0].steps])).toEqual([
      'sales',
      'groupby',
      '(a.b, sort=False)',
      '["tip"]',
      'sum',
      '()'
    ]);
    expect(calls.map(({ name }) => name)).toEqual(['groupby', 'sum']);
    const [{ callee, arguments: given }] = calls;
    expect(texts(code, [callee, ...given])).toEqual([
      'sales.groupby',
      'a.b',
      'False'
    ]);
    expect(given.map(({ label }) => label)).toEqual([undefined, 'sort']);
  });

  it('marks only the subscript that is given a value', () => {
    const steps = read('a["b"]["c"] = a["d"]').chains.flatMap(c => c.steps);
    expect(steps.map(step => 'isAssigned' in step)).toEqual([
      false,
      true,
      false
    ]);
  });

  it('does not mark a subscript whose value is only changed', () => {
    expect(read('a["b"] += 1').chains[0].steps[0]).not.toHaveProperty(
      'isAssigned'
    );
  });

  it('lets an open call and an open string reach the end', () => {
    const code = 'tips.sort_values(by=["a", "t';
    const { calls, literals } = read(code);
    expect(texts(code, [calls[0], ...calls[0].arguments])).toEqual([
      '(by=["a", "t',
      '["a", "t'
    ]);
    const contents = literals.map(({ content }) => content);
    expect(texts(code, contents)).toEqual(['a', 't']);
  });

  it('gives a literal with and without its quotes', () => {
    const code = `rb'a', """b""", f"{c}", "", 1., "d\\"`;
    const { literals } = read(code);
    const contents = literals.map(({ content }) => content);
    expect(texts(code, contents)).toEqual(['a', 'b', '{c}', '', '1.', 'd\\"']);
    const interpolated = literals.filter(each => each.isInterpolated);
    expect(texts(code, interpolated)).toEqual(['f"{c}"']);
  });
});

describe('large code', () => {
  it.each(['(', '[a, ', 'f(', 'lambda: ', '-', 'a.', 'a + ', 'f"{', 'if a: '])(
    'reads on below a long run of %j',
    piece => {
      const code = `x = ${piece.repeat(3000)}\nimport b`;
      expect(read(code).defined).toContain('b');
    }
  );

  it('finds an import at the end of a megabyte', () => {
    const { imports } = read(
      `${'total = add(total, price)\n'.repeat(40_000)}import c`
    );
    expect(imports).toHaveLength(1);
  });

  it('remembers the analysis of a text', () => {
    expect(read('a = 1')).toBe(read(['a', '1'].join(' = ')));
  });
});
