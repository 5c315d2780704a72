import { leads } from '../leading';

/** Whether a label that ends the text leads names that replace it from `start`. */
function leading(
  text: string,
  label: string,
  start: number,
  ...names: string[]
) {
  return leads(
    { label, from: text.length - label.length },
    text,
    text.length,
    names.map(name => ({ from: start, text: name }))
  );
}

it('puts a whole prefix above names that do not start with it', () => {
  expect(leading('x ->', '->', 4, 'abs', 'all')).toBe(true);
  expect(leading('for', 'for', 0, 'FORMAT')).toBe(true);
});

it('leaves it below a name that does', () => {
  expect(leading('for', 'for', 0, 'for', 'format')).toBe(false);
  expect(leading('df.len', 'len', 2, '.length')).toBe(false);
});

it("leaves it below a kernel's symbol for the same text", () => {
  expect(leading('\\alpha', '\\alpha', 0, 'α')).toBe(false);
});

it('never puts half a prefix first', () => {
  expect(leads({ label: '->', from: 0 }, '-', 1, [])).toBe(false);
});
