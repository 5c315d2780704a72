import { insertNewlineAndIndent } from '@codemirror/commands';
import { python } from '@codemirror/lang-python';
import { indentOnInput } from '@codemirror/language';
import { LimitError } from '../../template/limits';
import { withFields } from '../../template/overrides';
import { parse } from '../../template/parse';
import { exitAll, fill, next, selectCurrent } from '../commands';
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
  play,
  Redo,
  Right,
  ShiftTab,
  Tab,
  Undo
} from './desk';
import { stopClock } from '../../languages/__tests__/clock';

stopClock();

const ended = (desk: Desk) => expect(desk.expansion).toBeNull();
const live = (desk: Desk) => expect(desk.expansion).not.toBeNull();
const CALL = 'f(${1:a}, ${2:b});';

describe('moving', () => {
  it('ends at the final stop', () => {
    expect(play(CALL, Tab, live, Tab, ended)).toBe('f(a, b);‸');
  });
  it('wraps round with next and previous', () => {
    expect(play(CALL, next, next)).toBe('f(«a», b);');
    expect(play(CALL, ShiftTab)).toBe('f(a, «b»);');
  });
  it('selects the active field again', () => {
    expect(play(CALL, 'xy', selectCurrent)).toBe('f(«xy», b);');
  });
  it('exits to the final stop', () => {
    expect(play('${1:a} ${0:z} $2', Escape, ended)).toBe('a «z» ');
  });
  it('gives each final stop a cursor', () => {
    expect(play('${1:a} $0 $0', Tab)).toBe('a ‸ ‸');
  });
  it('exits to the end of the field that overwrote the final stop', () => {
    expect(play('(${1:a$0})', 'xy', Tab)).toBe('(xy‸)');
    expect(play('(${1:[${2:a$0}]}) $3', Tab, 'x', Tab, Tab)).toBe('([x‸]) ');
  });
  it('makes a clicked field the active one', () => {
    expect(play('${1:a} ${2:b} $2 ${3:c}', click(5), 'x', Tab)).toBe(
      'a bx bx «c»'
    );
  });
  it('picks the inner field by a click, and keeps the outer one under the arrow keys', () => {
    expect(play('${1:a ${2:bc}} ${3:d}', click(3), Tab)).toBe('a bc «d»');
    expect(play('${1:a ${2:bc}} ${3:d}', Right, Left, Tab)).toBe('a «bc» d');
  });
  it('skips an inner field that was deleted from the outer one', () => {
    expect(play('${1:a ${2:b}} ${3:c}', Right, Backspace, 'z', Tab)).toBe(
      'a z «c»'
    );
  });
  it('goes on from an inner field after the arrow keys have left it for the outer one', () => {
    const body = '${1:k=[${2:b}]}, ${3:c} $1';
    expect(play(body, Tab, 'x', Right, Tab)).toBe('k=[x], «c» k=[x]');
    expect(play(body, Tab, 'x', Right, 'yz', Tab)).toBe('k=[x]yz, «c» k=[x]yz');
  });
  it('stays live between fields, and ends outside the snippet or at its final stop', () => {
    new Desk('x ‸ y').do(insert(CALL), click(6), live, click(1), ended);
    new Desk('x ‸ y').do(insert(CALL), click(10), ended);
  });
  it('tells the position, the choices and the values', () => {
    const field = activeField(
      new Desk().do(insert('${1:a} ${2|p,q|} $3'), 'xy', Tab).state
    );
    expect(field).toMatchObject({
      position: 2,
      count: 3,
      from: 3,
      to: 4,
      choices: ['p', 'q']
    });
    expect([...field.values()]).toEqual([
      [1, 'xy'],
      [2, 'p'],
      [3, '']
    ]);
  });
});

describe('mirrors', () => {
  it('keeps touching fields apart', () => {
    expect(play('${1:a}${2:b}', 'xy', Tab, 'z', ShiftTab)).toBe('«xy»z');
  });
  it('keeps the cursor in its field when a mirror touches it', () => {
    expect(play('${1/(.*)/${1:/upcase}/}$1$1', 'ab', Left, 'c')).toBe(
      'ACBac‸bacb'
    );
  });
  it('rewrites in the transaction of the key', () => {
    expect(new Desk().do(insert('$1 $1'), 'x').last.changes.toJSON()).toEqual([
      [0, 'x'],
      1,
      [0, 'x']
    ]);
  });
  it('follows a field inside a mirrored field', () => {
    expect(play('${1:a ${2:b}} | $1 | $2', Tab, 'xy')).toBe(
      'a xy‸ | a xy | xy'
    );
  });
  it('leaves a field alone when its copy in a default is edited', () => {
    const body = '${1:numpy} as ${2:$1}';
    expect(play(body, Tab, Right, Backspace)).toBe('numpy as nump‸');
    expect(play(body, Tab, Left, Right, '_', ShiftTab, 'x')).toBe(
      'x‸ as n_umpy'
    );
    expect(play('${2:$1} ${1:ab}', Tab, Right, Backspace)).toBe('a‸ ab');
  });
  it('follows an inner field that is edited from the outer one', () => {
    expect(play('${1:a ${2:bc}} $2', Right, Backspace)).toBe('a b‸ b');
  });
  it('keeps the fields inside a field whose copy is overwritten', () => {
    expect(play('${2:a${3:b${4:c}}} ${1:$2}', 'x', ShiftTab)).toBe('ab«c» x');
  });
  it('follows a picked choice', () => {
    expect(play('${1|a,b|} = $1', fill('long'))).toBe('long‸ = long');
  });
  it('splits no emoji', () => {
    const desk = new Desk().do(insert('${1:😀} $1'), paste('😁'));
    expect(desk.shared.toString()).toBe('😁 😁');
  });
  it('transforms a lone occurrence on leaving it', () => {
    expect(play('${1/(.*)/${1:/upcase}/} $2', 'ab', Tab)).toBe('AB ‸');
  });
  it('mirrors each cursor by itself', () => {
    const desk = new Desk('«a»\n«b»').do(
      insert('${1:$TM_SELECTED_TEXT}=$1'),
      Right,
      'x'
    );
    expect(desk.marked).toBe('ax‸=ax\nbx‸=bx');
  });
  it('stops, and keeps the key, when doubling mirrors would pass the limit', () => {
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `\${${n + 2}:$${n + 1}$${n + 1}}`
    ).join('');
    const desk = new Desk().do(insert(`$1 ${doubling}`), 'x', ended);
    expect(desk.text).toBe('x ');
    expect(desk.failures).toEqual([expect.any(LimitError)]);
  });
  it('stops, and keeps the key, past 10,000 mirrors', () => {
    const typed = (count: number) =>
      new Desk().do(insert(`$1${' $1'.repeat(count)}`), 'x');
    expect(typed(10_000).text).toBe(`x${' x'.repeat(10_000)}`);
    const desk = typed(10_001).do(ended);
    expect(desk.text).toBe(`x${' '.repeat(10_001)}`);
    expect(desk.failures).toMatchObject([{ limit: 'mirrors' }]);
  });
});

describe('typing', () => {
  it('ends on an edit outside every field', () => {
    expect(play('f(${1:a}, $1)', Left, Backspace, ended)).toBe('f‸a, a)');
  });
  it('ends on a deletion across an edge, and mirrors nothing', () => {
    expect(play('f(${1:ab}, $1)', click(1, 3), Backspace, ended)).toBe(
      'f‸b, ab)'
    );
  });
  it('goes on after an outside edit without autoExit', () => {
    const desk = new Desk('‸', { autoExit: false }).do(
      insert(CALL),
      click(4),
      'x',
      Tab
    );
    expect(desk.marked).toBe('f(a,x «b»);');
  });
  it('keeps the field when a completion rewrites the start of its word', () => {
    expect(
      play(
        'np.ar${1:r} $1',
        Right,
        edit({ from: 3, to: 6, insert: 'array' }),
        live
      )
    ).toMatch(/^np\.array‸? ray$/);
  });
  it('keeps the field when Enter swallows the blanks around it', () => {
    const desk = new Desk('  ‸').do(
      insert('[${1:a} for $2]'),
      'x',
      insertNewlineAndIndent,
      'y',
      Tab
    );
    expect(desk.marked).toBe('  [x\n  yfor ‸]');
  });
  it('keeps the field when typing makes the editor mend the indentation', () => {
    const desk = new Desk('if a:\n    b\n    ‸', {
      extensions: [python(), indentOnInput()]
    });
    expect(desk.do(insert('e$1 # $1'), 'lse:', live).text).toBe(
      'if a:\n    b\nelse: # lse:'
    );
  });
  it('takes the brackets that close around a field', () => {
    const wrap = edit([
      { from: 0, insert: '(' },
      { from: 1, insert: ')' }
    ]);
    expect(play('${1:a} $1', wrap, selectCurrent)).toBe('«(a)» (a)');
  });
});

describe('snippets inside fields', () => {
  const inner = insert('g(${1:x}, ${2:y})');
  it('goes back to the outer field before', () => {
    expect(play(CALL, Tab, inner, ShiftTab)).toBe('f(«a», g(x, y));');
    expect(play(CALL, Tab, inner, ShiftTab, Tab)).toBe('f(a, g(«x», y));');
  });
  it('visits the inner final stop as a field', () => {
    expect(play(CALL, inner, Tab, Tab, live, Tab, ShiftTab)).toBe(
      'f(g(x, y)‸, b);'
    );
  });
  it('nests to any depth, and mirrors through every level', () => {
    expect(
      play('${1:a}=$1', insert('[${1:b}$1]'), insert('(${1:c}$1)'), 'z')
    ).toBe('[(z‸z)(zz)]=[(zz)(zz)]');
  });
  it('exits one level, or all', () => {
    expect(play(CALL, inner, Escape, live)).toBe('f(g(x, y)‸, b);');
    expect(play(CALL, inner, Escape, selectCurrent)).toBe('f(«g(x, y)», b);');
    expect(play(CALL, inner, exitAll, ended)).toBe('f(g(x, y), b);‸');
  });
  it('adds no stop for a snippet without fields', () => {
    expect(play(CALL, insert('None'), Tab)).toBe('f(None, «b»);');
  });
  it('ends only the inner snippet on an edit between its fields', () => {
    expect(play('${1:a}=$1 $2', inner, click(1), 'h', Tab)).toBe(
      'gh(x, y)=gh(x, y) ‸'
    );
  });
  it('keeps an import out of a field at the start of the text', () => {
    const edits = [{ from: 0, to: 0, insert: 'import m\n' }];
    expect(play('${1:a}=$1', insert('m.${1:f}', { edits }), 'g')).toBe(
      'import m\nm.g‸=m.g'
    );
  });
  it('replaces the live snippet when inserted outside its fields', () => {
    expect(play(CALL, click(1), inner, Tab, Tab, ended)).toBe(
      'fg(x, y)‸(a, b);'
    );
  });
});

describe('undo', () => {
  it('gives the prefix back, and a redo the live snippet', () => {
    const desk = new Desk('for‸').do(
      insert(CALL, { range: { from: 0, to: 3 } }),
      Undo,
      ended
    );
    expect(desk.text).toBe('for');
    expect(desk.do(Redo, 'x', Tab).marked).toBe('f(x, «b»);');
  });
  it('restores the fields that were overwritten', () => {
    expect(play('${1:a ${2:b}} $1', 'x', Undo, Tab)).toBe('a «b» a b');
  });
  it('makes a finished snippet live again, but not for what was typed after it', () => {
    expect(play(CALL, Tab, 'y', Tab, 'z', Undo, ended, Undo, live)).toBe(
      'f(a, «b»);'
    );
  });
  it('redoes an expansion that was left', () => {
    expect(play(CALL, Escape, Undo, Redo)).toBe('f(«a», b);');
  });
  it('is not fooled by an equal text', () => {
    play('${1:a}', Backspace, Undo, live, Undo, ended);
  });
  it('keeps the fields after a collaborator has written above', () => {
    expect(
      play('(${1:a} $1)', 'xy', outside(0, 0, '# hi\n'), Undo, selectCurrent)
    ).toBe('# hi\n(«x» x)');
  });
});

describe('changes from elsewhere', () => {
  it('move the fields', () => {
    expect(play(CALL, outside(0, 0, 'x = '), outside(8, 8, ' '), Tab)).toBe(
      'x = f(a,  «b»);'
    );
  });
  it('are never mirrored', () => {
    expect(play('${1:ab} $1', Left, outside(1, 1, 'x'), ended)).toBe('‸axb ab');
  });
  it('may change a field that has no mirror', () => {
    expect(play('${1:ab} $2', outside(1, 1, 'x'), selectCurrent)).toBe(
      '«axb» '
    );
  });
  it('end the snippet when they cut into a field', () => {
    play(CALL, outside(1, 3, ''), ended);
  });
});

describe('a picked choice of several lines', () => {
  const BODY = 'if a:\n\t${1|x,y|}\n$2';
  it('is indented like the line of its field, at each cursor', () => {
    const desk = new Desk('‸\n  ‸').do(insert(BODY), fill('p\n\n\tq\r\nr'));
    expect(desk.marked).toBe(
      'if a:\n    p\n\n        q\n    r‸\n\n' +
        '  if a:\n      p\n\n          q\n      r‸\n  '
    );
  });
  it('stands just as it does when it is the first choice', () => {
    const first = () => new Desk('  ‸').do(insert('f(${1|p\n\tq,r|}) $1'));
    expect(first().do(fill('r'), fill('p\n\tq')).text).toBe(first().text);
  });
  it("is not indented again if it is the field's own text", () => {
    expect(play(BODY, 'p\n    q', fill('p\n    q', true))).toBe(
      'if a:\n    p\n    q‸\n'
    );
  });
});

describe('a snippet that takes text before its field', () => {
  /** Replaces this many characters before each cursor, as a `match` does. */
  const taking = (count: number, body: string) => (desk: Desk) => {
    const { to } = desk.state.selection.main;
    desk.do(insert(body, { range: { from: to - count, to } }));
  };
  const ONES = taking(5, 'ones(${1:n})');

  it('nests, and Tab goes on to the outer fields', () => {
    const body = 'f(3x${1:a}, ${2:b})';
    expect(play(body, '4zz', ONES)).toBe('f(ones(«n»), b)');
    expect(play(body, '4zz', ONES, Tab, Tab)).toBe('f(ones(n), «b»)');
    expect(play(body, '4zz', taking(5, 'k'), Tab)).toBe('f(k, «b»)');
  });
  it('may take text from before the outer snippet, at each cursor', () => {
    const desk = new Desk('3‸\n3‸').do(insert('x$1 ${2:b}'), '4zz', ONES);
    expect(desk.do(Tab, Tab).marked).toBe('ones(n) «b»\nones(n) «b»');
  });
  it('takes the place of a field whose text it takes', () => {
    const keys = [Tab, Tab, '4zz', ONES, Tab, Tab];
    const body = '${1:k} ${2:a3}x$3 ${4:b} $2';
    expect(play(body, ...keys)).toBe('k aones(n) «b» a3');
    expect(
      play('${1:k} ${2:3}x$3 $4', ...keys, ShiftTab, ShiftTab, ShiftTab)
    ).toBe('«k» ones(n) ');
  });
  it('appears in the linked places, also of a field around it', () => {
    expect(play('3x$1 $1', '4zz', ONES, 'm')).toBe('ones(m‸) ones(m)');
    expect(play('3${1:x$2} $1', Tab, '4zz', ONES, 'm')).toBe(
      'ones(m‸) ones(m)'
    );
  });
  it('gives the outer field back as it was on undo', () => {
    expect(play('3x$1 $2', '4zz', ONES, Undo, Tab, ShiftTab)).toBe('3x«4zz» ');
  });
});

describe('wrapping', () => {
  const TRY = insert('try:\n\t$TM_SELECTED_TEXT\nexcept:');
  it('keeps the shape of indented lines', () => {
    expect(new Desk('if a:\n    «if b:\n        c\n    d»').do(TRY).text).toBe(
      'if a:\n    try:\n        if b:\n            c\n        d\n    except:'
    );
  });
  it('moves every later line by the same amount, even if less indented, but no empty one', () => {
    expect(new Desk('«a\n\nb»').do(TRY).text).toBe(
      'try:\n    a\n\n    b\nexcept:'
    );
    expect(new Desk('    «"a\nb"»').do(insert('f($SELECTION)')).text).toBe(
      '    f("a\nb")'
    );
  });
  it('takes an empty line as set, and an empty given value as unset', () => {
    const body = insert('[${TM_CURRENT_LINE:a}${MATCH_1:b}]', {
      variables: { MATCH_1: '' }
    });
    expect(new Desk().do(body).text).toBe('[b]');
  });
  it('takes whole selected lines as their text', () => {
    expect(new Desk('if a:\n«    b\n    c\n»d').do(TRY).text).toBe(
      'if a:\n    try:\n        b\n        c\n    except:\nd'
    );
  });
  it('replaces the prefix at each cursor that has it, with its own indentation', () => {
    const desk = new Desk('if‸\n  if‸\nx‸').do(
      insert('a:\n\t$1', { range: { from: 0, to: 2 } })
    );
    expect(desk.marked).toBe('a:\n    ‸\n  a:\n      ‸\nxa:\n    ‸');
  });
});

describe("a text that a field's choices suggest for another field", () => {
  const suggesting = (
    body: string,
    from: number,
    field: number,
    ...actions
  ) => {
    const suggest = text => ({ field, text: `${text}_`, replaces: ['df'] });
    const choices = Object.assign(() => [], { suggest });
    const template = withFields(parse(body), { [from]: { choices } });
    return new Desk().do(insert(body, { template }), ...actions).marked;
  };
  it('replaces the default and its mirrors as the field is left', () => {
    expect(suggesting('${2:df} = $1; $2', 1, 2, 'a', Tab)).toBe('«a_» = a; a_');
    expect(suggesting('${1:df} = $2; $1', 2, 1, Tab, 'a', Tab)).toBe(
      'a_ = a; a_‸'
    );
  });
  it('leaves what the user typed', () => {
    expect(suggesting('${1:df} = $2', 2, 1, 'my', Tab, 'a', Tab)).toBe(
      'my = a‸'
    );
  });
});
