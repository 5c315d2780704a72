/** @jest-environment jsdom */
import { offered, range, snippet } from './notebook';

const IMPORT = { range: range(0, 0), newText: 'import a\n' };

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** The cells when an item is resolved only after a key, and after these changes. */
async function resolvedLate(cells, edit, ...changes) {
  let answer;
  const resolve = () => new Promise(done => (answer = done));
  const book = await offered(cells, [snippet('fun', 'fun(\n)')], { resolve });
  const accepted = book.accept(book.offers[0]);
  window.dispatchEvent(new KeyboardEvent('keydown'));
  await accepted;
  changes.forEach(each => book.change({ changes: each }));
  answer({ additionalTextEdits: [edit] });
  await jest.advanceTimersByTimeAsync(100);
  return book.cells.map(cell => cell.sharedModel.source);
}

it('adds an import above what was typed', async () => {
  expect(await resolvedLate(['f‸'], IMPORT, { from: 4, insert: '😀' })).toEqual(
    ['import a\nfun(😀\n)']
  );
});

it('moves an edit in a later cell with the new lines', async () => {
  const edit = { range: range(4, 2, 3), newText: 'y' };
  expect(await resolvedLate(['f‸', 'b\n😀x'], edit)).toEqual([
    'fun(\n)',
    'b\n😀y'
  ]);
});

it('adds nothing once the snippet is undone', async () => {
  expect(await resolvedLate(['f‸'], IMPORT, { from: 1, to: 6 })).toEqual(['f']);
});

it('does not repeat an import that the user has typed', async () => {
  expect(
    await resolvedLate(['f‸'], IMPORT, { from: 0, insert: 'import a\n' })
  ).toEqual(['import a\nfun(\n)']);
});

it('replaces no text that the user has changed', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const edit = { range: range(0, 0, 3), newText: 'x' };
  expect(
    await resolvedLate(['abc\nf‸'], edit, { from: 1, insert: '!' })
  ).toEqual(['a!bc\nfun(\n)']);
  expect(warn).toHaveBeenCalledTimes(1);
});
