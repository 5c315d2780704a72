// The inputs are model-written. Each `text` is what Monaco 0.57 gave for real key
// presses; where a case also has `monaco`, that result is a fault, and `text` is
// the model-labelled right one.
import cases from './cases.json';
import { Backspace, Desk, insert, Left, Right, ShiftTab, Tab } from './desk';

const KEYS = {
  '<Tab>': Tab,
  '<S-Tab>': ShiftTab,
  '<Backspace>': Backspace,
  '<Left>': Left,
  '<Right>': Right
};

it.each(cases)('$name', ({ document, template, keys, text }) => {
  const actions = keys.map(key =>
    key.startsWith('<insert>') ? insert(key.slice(8)) : (KEYS[key] ?? key)
  );
  const desk = new Desk(document).do(insert(template), ...actions);
  expect(desk.text).toBe(text);
  expect(desk.failures).toEqual([]);
});
