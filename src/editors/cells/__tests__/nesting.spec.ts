import { Escape, insert, ShiftTab, Tab } from '../../../fields/__tests__/desk';
import { activeField } from '../../../fields/status';
import { Advance, Bench, Redo, remote, Undo } from './bench';

const OUTER = '# %%\nf(${1:a})\n# %%\n$1 ${2:b}';
const INNER = '# %% [md]\n# ${1:x}\n# %%\n$1 ${2:y}';

describe.each([false, true])('with document-wide undo %s', isWide => {
  const inCells = (inner = INNER) =>
    new Bench(['‸'], { isWide }).insert(OUTER).do('zz').insert(inner);
  const inOne = () =>
    new Bench(['‸ tail', 'last'], { isWide })
      .do(insert('f(${1:a}, $1, ${2:b})'), 'zz')
      .insert(INNER);

  it('nests cells in a field of cells, and goes on with the outer ones', () => {
    const bench = inCells();
    expect(bench.marked).toEqual(['f()', 'md:«x»', 'x y', ' b']);
    bench.do('p', Tab, 'q', Tab, '!');
    expect(bench.marked).toEqual(['f()', 'md:p', 'p q!‸', ' b']);
    expect(bench.do(Tab).marked).toEqual(['f()', 'md:p', 'p q!', ' «b»']);
    expect(bench.do(ShiftTab, ShiftTab).marked[2]).toBe('p «q»!');
    expect(bench.do(Tab, Tab, Tab).isLive).toBe(false);
  });

  it('nests cells in a field of one cell', () => {
    const bench = inOne().do('p', Tab, Tab, Tab);
    expect(bench.marked).toEqual(['f(, , «b») tail', 'md:p', 'p y', 'last']);
    expect(bench.do(Tab).marked[0]).toBe('f(, , b)‸ tail');
    expect(bench.isLive).toBe(false);
  });

  it('mirrors the text before the first marker, which goes into the field', () => {
    const bench = inCells('g(${1:x})\n# %%\n$1 = 1').do('p');
    expect(bench.marked).toEqual(['f(g(p‸))', 'p = 1', 'g(p) b']);
  });

  it('gives the prefix back in one undo, with the outer snippet live', () => {
    const cells = inCells().do('p', Undo, Undo);
    expect(cells.marked).toEqual(['f(zz‸)', 'zz b']);
    expect(cells.do('z', Tab).marked).toEqual(['f(zzz)', 'zzz «b»']);
    const one = inOne().do('p', Undo, Undo, 'z', Tab);
    expect(one.marked).toEqual(['f(zzz, zzz, «b») tail', 'last']);
  });

  it('undoes and redoes through both snippets', () => {
    const bench = inCells().do('p', Tab, Tab, Tab, 'c');
    expect(bench.do(Undo, Undo, Undo, Undo).marked).toEqual(['f(«a»)', 'a b']);
    bench.do(Redo, Redo, Redo, Redo);
    expect(bench.marked).toEqual(['f()', 'md:p', 'p y', ' c‸']);
    expect(bench.isLive).toBe(true);
  });

  it('keeps one snippet live when an undo returns to a text of the outer one', () => {
    const bench = new Bench(['‸'], { isWide }).do(insert('${1:a} ${2:b} $2'));
    bench.insert(INNER).do(Tab, Tab, Tab, 'c', Undo, 'd', ShiftTab);
    expect(bench.marked).toEqual(['a d d', 'md:x', 'x y‸']);
  });
});

describe('cells in a field', () => {
  const start = (outer = OUTER) => new Bench(['‸']).insert(outer);

  it('keeps a selection that the snippet does not take', () => {
    const row = { range: { from: 2, to: 3, isPrefix: true } };
    expect(start().insert(INNER, row).texts).toEqual([
      'f(a)',
      'x',
      'x y',
      'a b'
    ]);
    expect(start().insert('# %%\ng($SELECTION)', row).texts).toEqual([
      'f()',
      'g(a)',
      ' b'
    ]);
  });

  it('takes a cell that is only the field, unless the field is linked', () => {
    const nested = outer => start(outer).do('zz').insert(INNER).do('p');
    const taken = nested('# %%\n$1\n# %%\n${2:b}').do(Tab, Tab, Tab);
    expect(taken.marked).toEqual(['md:p', 'p y', '«b»']);
    expect(nested('# %%\n$1\n# %%\n$1.').texts).toEqual(['', 'p', 'p y', '.']);
  });

  it('goes on with the outer snippet after one that takes text before the field', () => {
    const match = { range: { from: 0, to: 4 } };
    const one = start().do('zz', insert('g(${1:x}', match), Tab, Tab);
    expect(one.marked).toEqual(['g(x)', 'g(x «b»']);
    const several = start().do('zz').insert('g(\n# %%\n${1:x}', match);
    expect(several.do(Tab, Tab).marked).toEqual(['g()', 'x', 'g( «b»']);
  });

  it('leaves the inner snippet on Escape, and the outer one on the next', () => {
    const bench = start().insert(INNER).do(Escape);
    expect([bench.marked[2], bench.isLive]).toEqual(['x y‸', true]);
    expect(bench.do(Escape).isLive).toBe(false);
  });

  it('goes through the cells of both on Shift+Enter', () => {
    const bench = start().insert(INNER).do(Advance, Advance);
    expect(bench.marked[3]).toBe('a «b»');
  });

  it('nests again, and follows a collaborator', () => {
    const bench = start().insert(INNER).insert('# %%\n${1:k}$1');
    bench.do(remote(4, 0, 0, '>'), 'm', Tab, Tab, 'q', Tab, Tab);
    expect(bench.marked).toEqual(['f(a)', 'md:x', 'mm', 'x q', '>a «b»']);
  });

  it("gives the inner snippet's choices the values of its own fields", () => {
    const { state } = start().insert(INNER).do('p', Tab).editor;
    expect(activeField(state).values().get(1)).toBe('p');
  });

  it('does not bring the outer fields back over another text', () => {
    const bench = start()
      .insert(INNER)
      .do(Undo, remote(1, 0, 0, '>>'));
    bench.do(Redo, Undo, 'k');
    expect(bench.texts).toEqual(['f(k)', '>>a b']);
  });

  it('ends the live snippet if the cells go between two others', () => {
    const bench = start()
      .insert(INNER, { kind: 'between', index: 2 })
      .do(Tab, Tab);
    expect([bench.marked, bench.isLive]).toEqual([
      ['f(a)', 'a b', 'md:x', 'x y‸'],
      false
    ]);
  });
});
