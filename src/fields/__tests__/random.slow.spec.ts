import assert from 'node:assert/strict';
import fc from 'fast-check';
import { nextTurn } from '../../template/__tests__/property';
import { exitAll, fill, next, selectCurrent } from '../commands';
import { flatten, type Span } from '../spans';
import { activeField } from '../status';
import {
  Backspace,
  click,
  Desk,
  edit,
  Escape,
  insert,
  Left,
  outside,
  paste,
  Redo,
  Right,
  ShiftTab,
  Tab,
  Undo
} from './desk';
import { build, Model } from './model';

// Jest's `expect` would take most of the time, so these use Node's assertions.
const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 1000)
};

jest.setTimeout(60_000 + 200 * RUNS.numRuns);

/** Transforms share one budget until the event loop runs, and a long run would use it up. */
function check<T>(property: fc.IAsyncPropertyWithHooks<T>) {
  let runs = 0;
  return fc.assert(
    property.beforeEach(() => (++runs % 500 === 0 ? nextTurn() : undefined)),
    RUNS
  );
}

const word = fc.string({
  unit: fc.constantFrom('a', 'b', ' '),
  minLength: 1,
  maxLength: 3
});
const items = (maxLength: number) =>
  fc.array(fc.oneof(word, fc.integer({ min: 1, max: 4 })), { maxLength });
const shape = fc.record({
  top: items(7),
  defaults: fc.array(items(3), { minLength: 4, maxLength: 4 }),
  uppers: fc.array(fc.boolean(), { minLength: 1, maxLength: 3 })
});

function expectOrdered(spans: readonly Span[], from: number, to: number) {
  for (const span of spans) {
    if (span.from < from || span.to < span.from || span.to > to) {
      throw new Error(
        `${span.from}-${span.to} is out of order, in ${from}-${to}`
      );
    }
    expectOrdered(span.children, span.from, span.to);
    from = span.to;
  }
}

/** What holds after any action at all. */
function expectSound({ expansion, text, failures, shared, state }: Desk) {
  assert.equal(failures[0], undefined);
  assert.equal(shared.toString(), text);
  expectOrdered(expansion?.spans ?? [], 0, text.length);
  const all = flatten(expansion?.spans ?? []);
  const textOf = (span: Span) => text.slice(span.from, span.to);
  const wrong = all.filter(span => {
    const source = all.find(
      each => each.kind === 'field' && 'link' in span && each.link === span.link
    );
    return (
      source &&
      textOf(span) !==
        (span.kind === 'derived'
          ? span.transform(textOf(source))
          : textOf(source))
    );
  });
  assert.equal(wrong[0], undefined);
  assert.notEqual(activeField(state)?.count, 0);
}

it('does what the reference model does', () => {
  const step = fc.oneof(
    { arbitrary: fc.tuple(fc.constant('type'), word), weight: 3 },
    {
      arbitrary: fc.tuple(
        fc.constantFrom(
          'tab',
          'tab',
          'back',
          'left',
          'right',
          'delete',
          'escape',
          'undo',
          'undo',
          'redo'
        )
      ),
      weight: 9
    },
    fc.tuple(fc.constantFrom('above', 'below'), word),
    fc.tuple(fc.constant('insert'), shape)
  );
  const property = fc.asyncProperty(
    shape,
    fc.array(step, { maxLength: 30, size: 'max' }),
    async (first, steps) => {
      let [above, below] = ['<', '>'];
      let model = new Model();
      const desk = new Desk('<‸>').do(insert(model.insert(first)));
      desk.history.clear();
      const done = [];
      const undone = [];
      for (const [name, argument] of steps) {
        const before = model.copy();
        const { last } = desk;
        const around = above + below;
        if (name === 'undo' || name === 'redo') {
          const [from, to] = name === 'undo' ? [done, undone] : [undone, done];
          const change = from.pop();
          if (!change) {
            continue;
          }
          to.push(change);
          model = change[name].copy();
          desk.do(name === 'undo' ? Undo : Redo);
          if (desk.text !== above + model.print() + below) {
            // Yjs now and then fails to take back text that an undo had restored.
            return expectSound(desk);
          }
          if (change.around !== around) {
            // The text around has changed: only a live snippet is kept, and the cursor is the host's.
            if (!before.active) {
              return expectSound(desk);
            }
            desk.do(selectCurrent);
            model.enter(model.active);
          }
        } else if (name === 'above') {
          desk.do(outside(0, 0, argument));
          above = argument + above;
        } else if (name === 'below') {
          desk.do(outside(desk.text.length, desk.text.length, argument));
          below += argument;
        } else if (model.active) {
          const selected = model.from < model.to;
          if (name === 'type') {
            desk.do(paste(argument));
            model.replace([argument]);
          } else if (
            name === 'delete' &&
            (selected || (model.flat && model.from > 0))
          ) {
            desk.do(Backspace);
            model.from -= selected ? 0 : 1;
            model.replace([]);
          } else if (name === 'left' && model.flat && model.to > 0) {
            desk.do(Left);
            model.from = model.to = selected ? model.from : model.from - 1;
          } else if (
            name === 'right' &&
            model.flat &&
            model.from < model.value.length
          ) {
            desk.do(Right);
            model.from = model.to = selected ? model.to : model.to + 1;
          } else if (name === 'insert') {
            desk.do(insert(model.insert(argument)));
          } else if (name === 'tab') {
            desk.do(Tab);
            model.tab();
          } else if (name === 'back') {
            desk.do(ShiftTab);
            model.shiftTab();
          } else if (name === 'escape') {
            desk.do(Escape);
            model.escape();
          }
          if (desk.last !== last) {
            done.push({ undo: before, redo: model.copy(), around });
            undone.length = 0;
          }
        }
        expectSound(desk);
        const { from, to } = desk.state.selection.main;
        assert.deepEqual(
          {
            text: desk.text,
            selection: [from, to],
            live: !!desk.expansion
          },
          {
            text: above + model.print() + below,
            selection: model.selection.map(offset => offset + above.length),
            live: !!model.active
          }
        );
      }
    }
  );
  return check(property);
});

it('stays sound through any edit anywhere, and changes no text outside the snippet', () => {
  const range = fc.tuple(fc.nat(40), fc.nat(4));
  const text = fc.oneof(word, fc.constantFrom('', '\n '));
  const keys = {
    Tab,
    ShiftTab,
    Escape,
    Left,
    Right,
    Backspace,
    Undo,
    Redo,
    next,
    selectCurrent,
    exitAll
  };
  const step = fc.oneof(
    { arbitrary: fc.tuple(fc.constantFrom(...Object.keys(keys))), weight: 6 },
    {
      arbitrary: fc.tuple(fc.constantFrom('paste', 'paste', 'fill'), text),
      weight: 3
    },
    {
      arbitrary: fc.tuple(
        fc.constantFrom('click', 'edit', 'outside'),
        text,
        range
      ),
      weight: 3
    },
    fc.tuple(fc.constant('edits'), text, range, range),
    { arbitrary: fc.tuple(fc.constant('insert'), shape, fc.nat(7)), weight: 2 }
  );
  const start = fc.constantFrom('<‸>', '‸', '<‸|‸>', '«a»«b»');
  const property = fc.asyncProperty(
    start,
    fc.boolean(),
    shape,
    fc.array(step, { maxLength: 30, size: 'max' }),
    async (marked, autoExit, first, steps) => {
      const desk = new Desk(marked, { autoExit }).do(
        insert(build(first, '').body)
      );
      for (const [name, argument, ...ranges] of steps) {
        if (desk.state.selection.ranges.some(each => each.from > each.to)) {
          // CodeMirror turns a selection inside out when one edit swallows it.
          desk.do(click(desk.state.selection.main.head));
        }
        const before = desk.text;
        const { expansion, last } = desk;
        const within = ([at, length]) => {
          const from = at % (before.length + 1);
          return {
            from,
            to: Math.min(before.length, from + length),
            insert: argument
          };
        };
        const changes = name === 'insert' ? [] : ranges.map(within);
        const { from, to } = changes[0] ?? {};
        const cursors = desk.state.selection.ranges.map(each => ({
          from: each.from - 1,
          to: each.to
        }));
        if (name === 'insert') {
          const top = [...argument.top];
          top.splice(ranges[0], 0, ranges[0] < 4 ? '${0}' : '');
          desk.do(insert(build({ ...argument, top }, '').body));
        } else {
          const actions = {
            paste: paste(argument),
            fill: fill(argument),
            click: click(from, to),
            edit: edit(changes),
            edits: edit(changes),
            outside: outside(from, to, argument)
          };
          desk.do(keys[name] ?? actions[name]);
        }
        expectSound(desk);
        if (desk.last !== last && name !== 'Undo' && name !== 'Redo') {
          const allowed =
            name === 'outside'
              ? changes
              : [...changes, ...cursors, ...(expansion?.spans ?? [])];
          desk.last.changes.iterChangedRanges((start, end) => {
            for (let at = start; at <= end; at++) {
              assert.ok(allowed.some(each => each.from <= at && at <= each.to));
            }
          });
        }
      }
    }
  );
  return check(property);
});
