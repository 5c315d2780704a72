import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  Backspace,
  Escape,
  insert,
  Left,
  Right,
  ShiftTab,
  Tab
} from '../../../fields/__tests__/desk';
import { build, Model } from '../../../fields/__tests__/model';
import { partOf } from '../../../fields/part';
import { flatten } from '../../../fields/spans';
import { nextTurn } from '../../../template/__tests__/property';
import {
  Advance,
  Bench,
  Redo,
  RedoCells,
  remote,
  Undo,
  UndoCells
} from './bench';

const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 400)
};

jest.setTimeout(60_000 + 200 * RUNS.numRuns);

/** In the model's text, a bar is where one cell ends and the next starts. */
const BREAK = ']|[';

const word = fc.string({
  unit: fc.constantFrom('a', 'b', ' '),
  minLength: 1,
  maxLength: 3
});
const item = fc.oneof(word, fc.integer({ min: 1, max: 4 }));
const shapeOf = top =>
  fc.record({
    top,
    defaults: fc.array(fc.array(item, { maxLength: 3 }), {
      minLength: 4,
      maxLength: 4
    }),
    uppers: fc.array(fc.boolean(), { minLength: 1, maxLength: 3 })
  });
const oneCell = shapeOf(fc.array(item, { maxLength: 4 }));
const cells = shapeOf(
  fc
    .array(fc.array(item, { maxLength: 3 }), { minLength: 2, maxLength: 4 })
    .map(all => ['[', ...all.flatMap(one => [BREAK, ...one]).slice(1), ']'])
);
const withMarkers = body => body.replaceAll(BREAK, ']\n# %%\n[');

function check(property) {
  return fc.assert(property.beforeEach(nextTurn), RUNS);
}

/** What holds after any action at all. */
function expectSound(bench: Bench) {
  assert.equal(bench.failures[0], undefined);
  for (const cell of bench.notebook.cells) {
    const editor = bench.editorOf(cell);
    assert.equal(editor?.text ?? cell.getSource(), cell.getSource());
  }
  const part = partOf(bench.editor.state);
  if (part) {
    const { sheet, whole } = part;
    const textOf = ({ from, to }) => sheet.state.sliceDoc(from, to);
    assert.deepEqual(
      sheet.texts,
      whole.cells.map(cell => cell.getSource())
    );
    const all = flatten(sheet.expansion.spans).filter(span => 'link' in span);
    for (const span of all) {
      const source = all.find(
        each => each.kind === 'field' && each.link === span.link
      );
      const value = textOf(source ?? span);
      assert.equal(textOf(span), span.transform?.(value) ?? value);
    }
  }
}

it('does over cells what the reference model does in one text', () => {
  const step = fc.oneof(
    { arbitrary: fc.tuple(fc.constant('type'), word), weight: 3 },
    {
      arbitrary: fc.tuple(
        fc.constantFrom('tab', 'tab', 'back', 'escape', 'undo', 'undo', 'redo')
      ),
      weight: 7
    },
    fc.tuple(fc.constant('cell')),
    fc.tuple(fc.constant('insert'), oneCell)
  );
  return check(
    fc.asyncProperty(
      fc.boolean(),
      cells,
      fc.array(step, { maxLength: 25, size: 'max' }),
      async (isWide, first, steps) => {
        let model = new Model();
        const bench = new Bench(['‸'], { isWide });
        bench.insert(withMarkers(model.insert(first)));
        const { notebook } = bench;
        const own = [...notebook.cells];
        const text = () => own.map(cell => cell.getSource()).join('|');
        const [done, undone] = [[], []];
        let edits = 0;
        own.forEach(cell => cell.ysource.observe(() => edits++));
        for (const [name, argument] of steps) {
          const [before, editsBefore] = [model.copy(), edits];
          if (name === 'undo' || name === 'redo') {
            const [from, to] =
              name === 'undo' ? [done, undone] : [undone, done];
            const change = from.pop();
            if (!change) {
              continue;
            }
            to.push(change);
            model = change[name].copy();
            const shown = text();
            bench.do(name === 'undo' ? Undo : Redo);
            if (text() !== model.print() || text() === shown) {
              // Yjs now and then fails to take back text that an undo had restored,
              // and a step that changes no text tells nothing of its fields.
              assert.ok(text() === shown || to.length + from.length > 1);
              return expectSound(bench);
            }
          } else if (name === 'cell') {
            notebook.ydoc.transact(
              () => notebook.insertCell(1, { cell_type: 'raw' }),
              'remote'
            );
          } else if (model.active) {
            if (name === 'type') {
              bench.do(argument);
              model.replace([argument]);
            } else if (name === 'insert') {
              bench.do(insert(model.insert(argument)));
            } else {
              bench.do({ tab: Tab, back: ShiftTab, escape: Escape }[name]);
              model[name === 'back' ? 'shiftTab' : name]();
            }
            if (edits > editsBefore) {
              done.push({ undo: before, redo: model.copy() });
              undone.length = 0;
            }
          }
          expectSound(bench);
          const { from, to } = bench.editor.state.selection.main;
          const start = own
            .slice(0, own.indexOf(bench.activeCell))
            .reduce((sum, cell) => sum + cell.getSource().length + 1, 0);
          assert.deepEqual(
            [text(), [from + start, to + start], bench.isLive],
            [model.print(), model.selection, !!model.active]
          );
        }
      }
    )
  );
});

/** Changes the cells as the host's commands do. None but `delete` loses text. */
function operate({ notebook }: Bench, name: string, index: number, at: number) {
  const cell = notebook.cells[index];
  const [json, source] = [cell.toJSON(), cell.getSource()];
  const isLast = index === notebook.cells.length - 1;
  notebook.undoManager.stopCapturing();
  const depth = notebook.undoManager.undoStack.length;
  notebook.transact(() => {
    if (name === 'retype') {
      notebook.deleteCell(index);
      notebook.insertCell(index, { ...json, cell_type: 'raw' });
    } else if (name === 'split') {
      cell.setSource(source.slice(0, at));
      notebook.insertCell(index + 1, {
        cell_type: 'code',
        source: source.slice(at)
      });
    } else if (name === 'move' && !isLast) {
      notebook.moveCell(index, index + 1);
    } else if (name === 'merge' && !isLast) {
      cell.setSource(`${source}\n${notebook.cells[index + 1].getSource()}`);
      notebook.deleteCell(index + 1);
    } else if (name === 'delete' && notebook.cells.length > 1) {
      notebook.deleteCell(index);
    }
  });
  // What the host's undo of its own operations does is not under test.
  notebook.undoManager.undoStack.length = depth;
}

it('loses no text through any keys, undo, remote edits and cell operations', () => {
  const keys = { Tab, ShiftTab, Escape, Left, Right, Advance };
  const history = { Undo, Redo, UndoCells, RedoCells };
  const names = fc.oneof(
    { arbitrary: fc.constantFrom(...Object.keys(keys)), weight: 4 },
    { arbitrary: fc.constantFrom('Undo', ...Object.keys(history)), weight: 6 },
    { arbitrary: fc.constantFrom('type', 'type', 'erase', 'click'), weight: 6 },
    { arbitrary: fc.constantFrom('remote', 'nest', 'cells'), weight: 3 },
    fc.constantFrom('retype', 'split', 'move', 'merge', 'delete')
  );
  const step = fc.tuple(names, fc.nat(9), fc.nat(20), oneCell, cells);
  return check(
    fc.asyncProperty(
      fc.boolean(),
      fc.constantFrom('zz‸', '一zz‸丁', 'md:zz‸'),
      fc.constantFrom('', '# %%\n', '# %% [md]\n'),
      cells,
      fc.array(step, { maxLength: 30, size: 'max' }),
      async (isWide, origin, head, first, steps) => {
        const bodyOf = shape => head + withMarkers(build(shape, '').body);
        const bench = new Bench(['丂', origin, '七'], { isWide });
        // This gives the cell a history, which a change of its type must not cut off.
        bench.do('-', Backspace).insert(bodyOf(first));
        // Each piece of a person's text is a character of its own.
        let next = 0x4e10;
        const typed = new Set<string>();
        const written = () => bench.texts.join('').match(/[一-鿿]/g) ?? [];
        for (const [name, cell, offset, inner, more] of steps) {
          const [before, count] = [written(), bench.texts.length];
          const index = cell % count;
          const at = offset % (bench.texts[index].length + 1);
          const { state } = bench.editor;
          const { from, to } = state.selection.main;
          const fresh = String.fromCharCode(next++);
          let mayGo: Iterable<string> = '';
          if (name in keys) {
            bench.do(keys[name]);
          } else if (name in history) {
            bench.do(history[name]);
            mayGo = bench.texts.length < count ? '' : typed;
            if (bench.texts.length !== count) {
              // A snippet that replaced a selection gives it back, and takes it again.
              mayGo = name.startsWith('Redo') ? typed : '';
            }
          } else if (['type', 'erase', 'nest', 'cells'].includes(name)) {
            mayGo = state.sliceDoc(Math.max(0, from - 1), to);
            // A redo may delete again whatever the user deletes here.
            [...mayGo, fresh].forEach(each => typed.add(each));
            if (name === 'cells') {
              bench.insert(bodyOf(more));
            } else {
              const nest = insert(build(inner, '').body);
              bench.do({ type: fresh, erase: Backspace, nest }[name]);
            }
          } else if (name === 'click') {
            bench.click(index, at);
          } else if (name === 'remote') {
            bench.do(remote(index, at, at, fresh));
          } else {
            mayGo = name === 'delete' ? bench.texts[index] : '';
            operate(bench, name, index, at);
            bench.follow();
          }
          expectSound(bench);
          const kept = new Set([...written(), ...mayGo]);
          assert.deepEqual(
            before.filter(each => !kept.has(each)),
            [],
            `${name} lost text`
          );
        }
      }
    )
  );
});
