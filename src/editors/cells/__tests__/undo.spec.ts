import { Escape, Tab } from '../../../fields/__tests__/desk';
import { Bench, Redo, RedoCells, remote, Undo, UndoCells } from './bench';

const CODE = '${1:a} = 1\n# %%\nprint($1, ${2:b})';
const PROSE = '# %% [md]\n# ${1:a}\n# %%\nprint($1, ${2:b})';

/** Makes the changes one step of the notebook, as a command of the host does. */
const command =
  change =>
  (_, bench: Bench): void => {
    const { notebook } = bench;
    notebook.undoManager.stopCapturing();
    notebook.transact(() => change(notebook));
    notebook.undoManager.stopCapturing();
  };

const addCell = command(notebook =>
  notebook.addCell({ cell_type: 'code', source: 'new' })
);

const retype = (index, type) =>
  command(notebook => {
    const { id, source } = notebook.cells[index].toJSON();
    notebook.deleteCell(index);
    notebook.insertCell(index, { id, source, cell_type: type });
  });

const run =
  index =>
  (_, { notebook }) =>
    notebook.cells[index].transact(
      () => notebook.cells[index].setOutputs([{ output_type: 'display_data' }]),
      false
    );

describe.each([
  [CODE, ['x = 1', 'print(x, y‸)']],
  [PROSE, ['md:x', 'print(x, y‸)']]
])('a redo in the cell of %j', (body, filled) => {
  const undone = (...others) =>
    new Bench(['‸', ...others])
      .do('zz')
      .insert(body)
      .do('x', Tab, 'y', Undo, Undo, Undo);

  it('brings all back after a cell was added elsewhere', () => {
    const bench = undone('1').do(addCell);
    expect(bench.marked).toEqual(['zz‸', '1', 'new']);
    expect(bench.do(Redo, Redo, Redo).marked).toEqual([...filled, '1', 'new']);
    expect(bench.do(Undo, Undo, Undo).marked).toEqual(['zz‸', '1', 'new']);
    expect(bench.do(UndoCells).texts).toEqual(['zz', '1']);
  });

  it('leaves the first cell above one that was added just below it', () => {
    const [first, ...rest] = undone().do(addCell, Redo, Redo, Redo).marked;
    expect([first, rest.sort()]).toEqual([filled[0], ['new', filled[1]]]);
  });

  it('brings all back after another snippet was filled in elsewhere', () => {
    const bench = undone('').click(1, 0).insert('$1\n# %%\n$1').do('k');
    bench.click(0, 2).do(Redo, Redo, Redo);
    expect(bench.marked).toEqual([...filled, 'k', 'k']);
  });

  it('brings nothing back twice', () => {
    const bench = undone().do(RedoCells, Redo, Redo, Redo, Redo);
    expect(bench.marked).toEqual(filled);
  });

  it('brings nothing back once the prefix has been typed anew', () => {
    const bench = undone().do(addCell).click(0, 0, 2).do('zz', Redo);
    expect(bench.texts).toEqual(['zz', 'new']);
  });
});

describe('what a cell held before a snippet changed its type', () => {
  const start = (isWide = false) =>
    new Bench(['‸mine'], { isWide }).click(0, 0, 4).do('zz').insert(PROSE);

  it('comes back after a refusal, once the later work is undone', () => {
    const bench = start().do('x', Escape, '!', UndoCells);
    expect(bench.messages).toEqual([expect.stringContaining('Undo kept')]);
    expect(bench.do(Undo, Undo, Undo).marked).toEqual(['zz‸']);
    expect(bench.do(Undo).texts).toEqual(['mine']);
  });

  it.each([false, true])(
    'comes back beside later work that stays, with document-wide undo %s',
    isWide => {
      const bench = start(isWide).do(remote(1, 0, 0, '>'), UndoCells);
      expect(bench.messages).toEqual([expect.stringContaining('Undo kept')]);
      expect(bench.do(Undo).marked).toEqual(['zz‸', '>print(a, b)']);
      expect(bench.do(Undo).texts).toEqual(['mine', '>print(a, b)']);
      bench.do(Redo, Redo);
      expect(bench.marked).toEqual(['md:‸a', '>print(a, b)']);
      expect(bench.do(Undo, Undo).texts).toEqual(['mine', '>print(a, b)']);
    }
  );

  it('comes back after the cells were filled in and run', () => {
    const bench = start().do('x', Tab, 'y', Escape, run(1), '!', UndoCells);
    bench.click(0, 0).do(Undo, Undo, Undo);
    expect(bench.texts).toEqual(['mine', 'print(a, y)!']);
    bench.do(Redo, Redo, Redo);
    expect(bench.texts).toEqual(['x', 'print(x, y)!']);
  });

  it('does not replace later work in that cell', () => {
    const bench = start().do(remote(0, 1, 1, '!'), UndoCells, Undo, Undo);
    expect(bench.texts).toEqual(['a!', 'print(a, b)']);
  });
});

describe('after a refusal, further undos keep the first cell', () => {
  const thenUndo = (bench: Bench, index: number, body = CODE) =>
    bench
      .click(index, 0)
      .do('zz')
      .insert(body)
      .do('x', Escape, ...Array(5).fill(UndoCells)).texts;

  it.each([
    [CODE, 'x = 1'],
    [PROSE, 'x']
  ])('whose type was changed twice before %j', (body, first) => {
    const bench = new Bench(['‸top', '']);
    bench.do(retype(1, 'markdown'), retype(1, 'code'));
    expect(thenUndo(bench, 1, body)).toEqual(['top', first, 'print(x, b)']);
  });

  it('that was moved', () => {
    const bench = new Bench(['', '‸top']);
    bench.do(command(notebook => notebook.moveCell(0, 1)));
    expect(thenUndo(bench, 1)).toEqual(['top', 'x = 1', 'print(x, b)']);
  });

  it('that an undo had brought back', () => {
    const bench = new Bench(['‸top']).do(
      command(notebook => notebook.addCell({ cell_type: 'code' })),
      command(notebook => notebook.deleteCell(1)),
      UndoCells
    );
    expect(thenUndo(bench, 1)).toEqual(['top', 'x = 1', 'print(x, b)']);
  });

  it('and bring back a cell that it replaced', () => {
    const bench = new Bench(['‸top', 'old']).do(
      command(notebook => {
        notebook.deleteCell(1);
        notebook.addCell({ cell_type: 'code' });
      })
    );
    expect(thenUndo(bench, 1).sort()).toEqual([
      'old',
      'print(x, b)',
      'top',
      'x = 1'
    ]);
  });
});

describe.each([false, true])('with document-wide undo %s', isWide => {
  const listeners = (source, name) => source._observers.get(name)?.size ?? 0;

  it('later insertions add nothing that runs at each key', () => {
    const bench = new Bench(['‸top'], { isWide });
    const { ydoc, undoManager } = bench.notebook;
    const origin = bench.activeCell.undoManager;
    const insert = () => bench.insert('${1:a}').do('x', Escape);
    const work = () => [
      listeners(ydoc, 'afterTransaction'),
      listeners(undoManager, 'stack-item-added'),
      origin.captureTransaction,
      origin.undo
    ];
    const before = (insert(), work());
    insert();
    insert();
    expect(work()).toEqual(before);
  });

  it('the history goes with its notebook', () => {
    const bench = new Bench(['‸'], { isWide }).insert(CODE).do('x');
    bench.notebook.dispose();
    expect(listeners(bench.notebook.ydoc, 'afterTransaction')).toBe(0);
  });
});
