import {
  Escape,
  insert,
  Right,
  ShiftTab,
  Tab
} from '../../../fields/__tests__/desk';
import {
  Advance,
  Bench,
  Redo,
  RedoCells,
  remote,
  Undo,
  UndoCells
} from './bench';

const TWO = '# %% [md]\n# ${1:a}\n# %%\n$1 ${2:b}';

describe('where the cells go', () => {
  it.each([
    [['zz‸', 'x'], TWO, ['md:«a»', 'a b', 'x']],
    [['md: \nzz‸'], '# %%\n${1:a}', ['«a»']],
    [['up zz‸ down', 'x'], TWO, ['up  down', 'md:«a»', 'a b', 'x']],
    [['  zz‸ t'], 'l\nm\n# %%\nn\no', ['  l\n  m t', 'n\no‸']],
    [['md:zz‸'], '${1:l}\n# %%\n$1', ['md:«l»', 'l']],
    [['‸'], '# %%\na$0\n# %% [raw]\n# b', ['a‸', 'raw:b']]
  ])('%j with %j', (cells, body, expected) => {
    expect(new Bench(cells).insert(body).marked).toEqual(expected);
  });

  it('goes between two cells, and takes the blank cell of a new notebook', () => {
    const between = (cells, index) =>
      new Bench(cells).insert('${1:l}\n# %%\n$1', { kind: 'between', index })
        .marked;
    expect(between(['zz‸', 'y'], 0)).toEqual(['«l»', 'l', 'zz', 'y']);
    expect(between(['‸', 'y'], 2)).toEqual(['', 'y', '«l»', 'l']);
    expect(between(['‸'], 0)).toEqual(['«l»', 'l']);
  });

  it('deletes a selection only if the snippet takes it', () => {
    const selected = () => new Bench(['‸mine']).click(0, 0, 4);
    expect(selected().insert('# %%\na').texts).toEqual(['mine', 'a']);
    expect(selected().insert('# %%\nf($SELECTION)').texts).toEqual(['f(mine)']);
  });

  it('keeps the selection too when a row of a list is accepted over it', () => {
    const accepted = (body, start) =>
      new Bench(['‸zz mine'])
        .click(0, start, 7)
        .insert(body, { range: { from: 0, to: 7, isPrefix: true } }).texts;
    expect(accepted('# %%\na', 0)).toEqual(['zz mine', 'a']);
    expect(accepted('# %%\na', 2)).toEqual([' mine', 'a']);
    expect(accepted('# %%\nf($SELECTION)', 0)).toEqual(['f(zz mine)']);
  });

  it('adds tags to those of the cell that it uses, and undo takes them off', () => {
    const bench = new Bench(['‸']);
    const tags = () => bench.notebook.cells[0].getMetadata('tags');
    bench.activeCell.setMetadata('tags', ['mine']);
    bench.insert('# %% tags=["new"] n=oops\na');
    expect(tags()).toEqual(['mine', 'new']);
    expect(bench.messages).toEqual([expect.stringContaining('"n=oops"')]);
    bench.do(Undo);
    expect(tags()).toEqual(['mine']);
  });

  it('puts missing imports into the first code cell, below a magic', () => {
    const imports = ['import os', 'import re'];
    const texts = body =>
      new Bench(['import re', 'md:‸']).insert(body, { imports }).texts.slice(1);
    expect(texts('a\n# %% [raw]\nr\n# %%\n%%time\nb\n# %%\nc')).toEqual([
      'a',
      'r',
      '%%time\nimport os\nb',
      'c'
    ]);
    expect(texts('# %% [md]\na')).toEqual(['a']);
  });

  it('links a field over 1,000 cells', () => {
    const bench = new Bench(['‸']).insert('# %%\n${1:a}\n'.repeat(1000));
    expect(bench.do('x', 'y').texts).toEqual(Array(1000).fill('xy'));
  });
});

describe('fields', () => {
  const play = (body, ...actions) =>
    new Bench(['‸']).insert(body).do(...actions).marked;

  it('keeps touching cells apart', () => {
    expect(play('# %%\n$1\n# %%\n$2\n# %%\n$1$2', 'x', Tab, 'y')).toEqual([
      'x',
      'y‸',
      'xy'
    ]);
  });

  it('mirrors a nested snippet, and goes on after it', () => {
    const nested = insert('f(${1:p})');
    expect(play(TWO, nested, 'q', Tab, Tab)).toEqual(['md:f(q)', 'f(q) «b»']);
  });

  it('takes a typed marker as text', () => {
    expect(play(TWO, '\n# %%\n')).toEqual(['md:\n# %%\n‸', '\n# %%\n b']);
  });

  it('goes on to a cell by its own field, or else by its end', () => {
    const body = `${TWO}\n# %%\n$1 c\n# %%\nd`;
    expect(play(body, Advance)[1]).toBe('a «b»');
    expect(play(body, Advance, Advance)[2]).toBe('a c‸');
    expect(play(body, Advance, Advance, '!').slice(0, 3)).toEqual([
      'md:a',
      'a b',
      'a c!‸'
    ]);
    expect(play(body, Advance, Advance, Advance)[3]).toBe('d‸');
  });

  it("moves with a collaborator's edits, and ends rather than overwrite one", () => {
    expect(play(TWO, remote(1, 0, 0, '>'), 'x', Tab)).toEqual([
      'md:x',
      '>x «b»'
    ]);
    expect(play(TWO, remote(1, 0, 1, 'theirs'), 'x')).toEqual([
      'md:x‸',
      'theirs b'
    ]);
  });

  it('ends when the cursor goes into the text that followed it', () => {
    const bench = new Bench(['‸tail']).insert('$1\n# %%\n$1');
    expect(bench.do('x').isLive).toBe(true);
    expect(bench.do(Right).isLive).toBe(false);
  });
});

describe.each([false, true])('with document-wide undo %s', isWide => {
  const start = (body = TWO) =>
    new Bench(['top', '‸'], { isWide }).do('zz').insert(body);

  it.each([
    ['in a cell', Undo, Redo],
    ['in command mode', UndoCells, RedoCells]
  ])('one undo %s takes it all back, and redo is live', (_, undo, redo) => {
    const bench = start();
    expect(bench.do(undo).marked).toEqual(['top', 'zz‸']);
    expect(bench.do(redo, 'x').marked).toEqual(['top', 'md:x‸', 'x b']);
  });

  it('goes back to before the prefix, and forth to the last key', () => {
    const bench = start('# %%\n${1:a}\n# %%\n$1 ${2:b}').do('x', Tab, 'y');
    expect(bench.do(Undo, Undo, Undo, Undo).texts).toEqual(['top', '']);
    expect(bench.do(Redo, Redo, Redo, Redo).marked).toEqual([
      'top',
      'x',
      'x y‸'
    ]);
    expect(bench.do(ShiftTab, 'w').texts).toEqual(['top', 'w', 'w y']);
  });

  it('gives back the text that the prefix was typed over, though the type changed', () => {
    const bench = new Bench(['‸mine'], { isWide }).click(0, 0, 4).do('zz');
    bench.insert(TWO).do(Undo, Redo, Undo);
    expect(bench.do(Undo).texts).toEqual(['mine']);
    expect(bench.do(Redo, Redo).marked).toEqual(['md:«a»', 'a b']);
  });

  it('keeps the cell that it used, once that holds later work', () => {
    const bench = new Bench(['‸top'], { isWide });
    bench.notebook.addCell({ cell_type: 'code' });
    bench.click(1, 0).insert('# %%\na\n# %%\nb');
    bench.do(remote(1, 1, 1, '!'), UndoCells, UndoCells, UndoCells);
    expect(bench.texts).toEqual(['top', 'a!', 'b']);
  });

  it('undoes later typing first, and then the fields', () => {
    const bench = start().do('x', Escape, '!');
    expect(bench.do(Undo).texts).toEqual(['top', 'x', 'x b']);
    expect(bench.do(Undo).marked).toEqual(['top', 'md:«a»', 'a b']);
    expect(bench.do(Redo, Escape, Redo).texts).toEqual(['top', 'x', 'x b!']);
  });

  it('undoes one snippet after another', () => {
    const bench = start().do('x', Escape, 'zz').insert('$1\n# %%\n$1').do('y');
    expect(bench.texts).toEqual(['top', 'x', 'x by', 'y']);
    bench.do(Undo, Undo, Undo, Undo);
    expect(bench.marked).toEqual(['top', 'md:«a»', 'a b']);
    bench.do(Redo);
    bench.click(2, 3).do(Redo, Redo, Redo);
    expect(bench.texts).toEqual(['top', 'x', 'x by', 'y']);
  });

  it.each([
    ['text', cell => cell.ysource.insert(3, '!')],
    ['output', cell => cell.setOutputs([{ output_type: 'display_data' }])],
    ['tag', cell => cell.setMetadata('tags', ['t'])]
  ])('keeps a cell that has got a %s', (_, work) => {
    const bench = start();
    work(bench.notebook.cells[2]);
    bench.do(Undo, Undo, UndoCells, UndoCells);
    expect(bench.texts).toHaveLength(3);
    expect(bench.messages).toEqual([expect.stringContaining('later work')]);
  });

  it('does not redo over what was written since', () => {
    const bench = start().do(Undo, remote(1, 2, 2, '!'), Redo, RedoCells);
    expect(bench.texts).toEqual(['top', 'zz!']);
  });
});

it('after later work, undoes in a cell only what was typed there, in step', () => {
  const bench = new Bench(['‸']).insert(TWO).do('x', Tab, 'y', Tab, ' later');
  bench.click(0, 0).do(Undo, Undo, Undo);
  expect(bench.texts).toEqual(['a', 'a y later']);
});
