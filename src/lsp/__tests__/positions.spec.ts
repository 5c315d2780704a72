/** @jest-environment jsdom */
import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import { Requests } from '../requests';
import { complete, notebook, range, snippet } from './notebook';

const units = (text: string) => text.length;
const points = (text: string) => [...text].length;

const line = fc.string({
  unit: fc.constantFrom('a', ' ', '.', 'é', 'e\u0301', '如', '😀', '𝒳', '👩‍🔬'),
  maxLength: 6
});

it.each([
  ['clangd', units],
  ['pylsp', points],
  ['jedi-language-server', points]
])('with %s, an item changes nothing outside its ranges', (id, count) =>
  fc.assert(
    fc.asyncProperty(
      line,
      line,
      line,
      line,
      async (cell, above, front, back) => {
        const before = `${front} ar`;
        const item = snippet('area', '', {
          textEdit: {
            newText: 'area($1)',
            range: range(4, count(`${front} `), count(before))
          },
          additionalTextEdits: [
            { newText: '1', range: range(0, count(cell), count(`${cell}?`)) },
            { newText: '2', range: range(3, count(above), count(`${above}?`)) }
          ]
        });
        const complete = jest.fn(async () => [item]);
        const book = notebook(
          [`${cell}?${cell}`, `${above}?\n${before}‸${back}`],
          { id, complete }
        );
        const { rows } = await new Requests().ask(await book.locate());
        expect(complete.mock.calls).toMatchObject([
          [{ position: { line: 4, character: count(before) } }]
        ]);
        expect(await book.accept(rows[0].offer)).toEqual([
          `${cell}1${cell}`,
          `${above}2\n${front} area()${back}`
        ]);
      }
    ),
    seeded(60)
  )
);

const replacing = (from: number, to: number) =>
  snippet('area', '', {
    textEdit: { newText: 'area', range: range(0, from, to) }
  });

it('sees from its range that an unknown server counts code points', async () => {
  expect(await complete(['"😀😀" + ar‸'], replacing(7, 9))).toEqual([
    '"😀😀" + area'
  ]);
});

it('never cuts a character in two', async () => {
  expect(await complete(['ar‸😀'], replacing(0, 3))).toEqual(['area😀']);
});

it('takes a word of wide letters whole', async () => {
  expect(await complete(['😀𝒳如‸'], snippet('𝒳如下', '𝒳如下($1)'))).toEqual([
    '😀𝒳如下()'
  ]);
});
