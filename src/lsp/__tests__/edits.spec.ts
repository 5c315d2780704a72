/** @jest-environment jsdom */
import { complete, offered, range, snippet } from './notebook';

const item = (...edits) =>
  snippet('fun', 'fun()', {
    additionalTextEdits: edits.map(([range, newText]) => ({ range, newText }))
  });
const TOP = [range(0, 0), 'import a\r\n'];

// For the server, two blank lines follow each cell.
describe('additionalTextEdits', () => {
  it.each([
    ['at the start of the word', ['f‸'], [TOP], ['import a\nfun()']],
    ['in another cell', ['b', 'f‸'], [TOP], ['import a\nb', 'fun()']],
    [
      'in their order',
      ['b', 'f‸'],
      [TOP, [range(0, 0), 'c\n']],
      ['import a\nc\nb', 'fun()']
    ],
    [
      'in a later cell',
      ['f‸', '"😀"b'],
      [[range(3, 4, 5), 'c']],
      ['fun()', '"😀"c']
    ],
    [
      'not in Markdown',
      [{ markdown: 'm' }, 'b', 'f‸'],
      [TOP],
      ['m', 'import a\nb', 'fun()']
    ],
    [
      'not in a cell magic',
      ['%%bash\nls', 'f‸'],
      [TOP],
      ['%%bash\nls', 'import a\nfun()']
    ],
    [
      "below the cursor's magic",
      ['%%time\nf‸'],
      [TOP],
      ['%%time\nimport a\nfun()']
    ],
    [
      'after the last line of a cell',
      ['b', 'f‸'],
      [[range(1, 0), 'c\n']],
      ['b\nc', 'fun()']
    ],
    [
      "over a cell's last line",
      ['a\nb', 'f‸'],
      [[range(1, 0, 0, 2), 'c\n']],
      ['a\nc', 'fun()']
    ],
    ['past the end', ['f‸\nb'], [[range(99, 0), 'c\n']], ['fun()\nb\nc']]
  ])('go %s', async (_, cells, edits, expected) => {
    expect(await complete(cells, item(...edits))).toEqual(expected);
  });

  it('move with what was typed while the list was open', async () => {
    const edits = item([range(0, 0, 1), 'x'], [range(0, 4, 5), 'y']);
    expect(await complete(['a f‸ b'], edits, 'un')).toEqual(['x fun() y']);
  });

  it.each([
    ['spans cells', ['a', 'b', 'f‸'], [TOP, [range(0, 0, 1, 3), '']]],
    [
      'is in a read-only cell',
      [{ locked: 'a' }, 'b', 'f‸'],
      [TOP, [range(3, 0), 'x']]
    ],
    ['overlaps the word', ['a', 'b', 'f‸'], [[range(6, 0, 1), 'x']]]
  ])('are left out if one %s', async (_, cells, edits) => {
    expect(await complete(cells, item(...edits))).toEqual(['a', 'b', 'fun()']);
  });

  it('leave a cell alone that has changed since the request', async () => {
    const book = await offered(['abc', 'f‸'], [item([range(0, 1, 2), ''])]);
    book.cells[0].sharedModel.source = 'xyz';
    expect(await book.accept(book.offers[0])).toEqual(['xyz', 'fun()']);
  });
});
