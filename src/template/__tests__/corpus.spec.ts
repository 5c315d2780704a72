import { layout } from '../layout';
import { parse } from '../parse';
import { corpusBodies, corpusRows, describeCorpus } from './corpus';
import { AS_WRITTEN } from './show';

/** The rows keep CRLF, which an editor's document never holds. */
function withLineFeeds({ text, stops }) {
  const fed = (end?: number) => text.slice(0, end).replace(/\r\n?/g, '\n');
  const moved = Object.entries(stops).map(([index, range]) => [
    index,
    range.map(offset => fed(offset).length)
  ]);
  return { text: fed(), stops: Object.fromEntries(moved) };
}

function asRow(body) {
  const { text, stops } = layout(parse(body), AS_WRITTEN);
  const first = {};
  for (const { index, from, to } of stops) {
    first[index] ??= [from, to];
  }
  return { text, stops: first };
}

describeCorpus(
  'the corpus',
  () => {
    it('gives the text and stops that Monaco recorded', () => {
      const bodies = corpusBodies();
      const rows = corpusRows();
      for (const row of rows) {
        const key = `${row.file}: ${row.name}`;
        expect({ key, ...asRow(bodies.get(key)) }).toEqual({
          key,
          ...withLineFeeds(row)
        });
      }
      expect(rows).toHaveLength(5216);
      expect(bodies.size).toBe(6168);
    });
  },
  'expansions.jsonl'
);
