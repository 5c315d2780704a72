/** @jest-environment jsdom */
import { complete, offered, range, snippet } from './notebook';
import { reportRefusal } from '../../base/failures';

const IMPORT = { range: range(0, 0), newText: 'import a\n' };

beforeEach(() => jest.useFakeTimers().clearAllMocks());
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
  expect(reportRefusal).not.toHaveBeenCalled();
});

it('replaces no text that the user has changed, and says so', async () => {
  const edit = { range: range(0, 0, 3), newText: 'x' };
  expect(
    await resolvedLate(['abc\nf‸'], edit, { from: 1, insert: '!' })
  ).toEqual(['a!bc\nfun(\n)']);
  expect(reportRefusal.mock.calls).toEqual([
    [
      'The import or other edit that goes with fun was not made. The text has changed where an edit belongs.'
    ]
  ]);
});

const NO_PLACE =
  'The import or other edit that goes with fun was not made. An edit has no place in a cell that can be edited.';

it('says that a late import belongs in a locked cell', async () => {
  expect(await resolvedLate([{ locked: 'b' }, 'f‸'], IMPORT)).toEqual([
    'b',
    'fun(\n)'
  ]);
  expect(reportRefusal.mock.calls).toEqual([[NO_PLACE]]);
});

it('says the same of an import that came with its item', async () => {
  const item = snippet('fun', 'fun()', { additionalTextEdits: [IMPORT] });
  expect(await complete([{ locked: 'b' }, 'f‸'], item)).toEqual(['b', 'fun()']);
  expect(reportRefusal.mock.calls).toEqual([[NO_PLACE]]);
});
