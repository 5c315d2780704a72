import { fit } from '../fit';

/** The reply for a text that ends at the cursor, as `before|text,text`. */
function reply(
  text: string,
  rows: [string, number][],
  kernel?: [number, ...string[]]
) {
  const [start, ...names] = kernel ?? [0];
  const fitted = fit(
    text,
    text.length,
    rows.map(([label, from]) => ({ label, from })),
    kernel ? { start, names } : null
  );
  return `${text.slice(0, fitted.start)}|${fitted.texts.join()}`;
}

it('lets Tab insert the common start of all rows', () => {
  expect(reply('whi', [['while', 0]], [0, 'while'])).toBe('|while');
  expect(
    reply(
      'z',
      [
        ['zza', 0],
        ['zzb', 0]
      ],
      [0]
    )
  ).toBe('|zz,zz');
});

it('puts the marker where the real names part from ours', () => {
  expect(reply('pl', [['plot', 0]], [0, 'plt'])).toBe('|pl');
});

it('assumes nothing of names that it cannot see', () => {
  expect(reply('pl', [['plot', 0]])).toBe('|pl');
});

it('starts at the word, though the prefix is wider', () => {
  expect(reply('read c', [['read csv', 0]], [5])).toBe('read |csv');
});

it("never narrows a kernel's range that its rows need", () => {
  expect(reply('\\alpha', [['\\alpha', 0]], [0, 'α'])).toBe('|\\alpha');
});

it("narrows the kernel's range where our label would be filtered out", () => {
  expect(reply('df.pr', [['print', 3]], [2, '.prod'])).toBe('df.|pr');
});

it('keeps a row that the completer would filter out', () => {
  expect(
    reply(
      'dataf',
      [
        ['DataFrame', 0],
        ['datafile', 0]
      ],
      [0]
    )
  ).toBe('|,dataf');
  expect(reply('print(f', [['print(f)', 0]], [6])).toBe('print(|');
});

it('inserts no half of an astral character', () => {
  expect(
    reply(
      'a',
      [
        ['a😀', 0],
        ['a😁', 0]
      ],
      [0]
    )
  ).toBe('|a,a');
});

it("inserts no more of a label than the row's stem", () => {
  const rows = ['area(w)', 'area(w, h)'].map(label => ({
    label,
    stem: 'area',
    from: 0
  }));
  expect(fit('ar', 2, rows, { start: 0, names: [] }).texts).toEqual([
    'area',
    'area'
  ]);
});
