import { placeOf } from '../../offers/__tests__/cursor';
import { pathSource } from '../paths';

jest.mock('../../library/files/nearby', () => ({
  nearbyFiles: async () => ({
    paths: ['raw.csv', 'raw data/a.csv', "raw data/b's.csv"]
  })
}));

it.each(
  [
    ['pd.read_csv("raw data/', "raw data/a.csv|raw data/b's.csv"],
    ["open('raw data/b", "raw data/b\\'s.csv"],
    ['pl.read_csv(\n  source="raw data/a', 'raw data/a.csv'],
    ['read.csv("raw data/a', 'raw data/a.csv', 'r'],
    ['pd.read_csv("raw', ''],
    ['pd.read_csv("a", sep="raw d', ''],
    ['pd.read_csv("raw", raw d', ''],
    ['print("raw d', '']
  ].map(([text, want, language = 'python']) => [text, want, language])
)('at %j, lists %j', async (text, want, language) => {
  const offers = await pathSource.offers({
    place: placeOf({ text, language }),
    position: text.length,
    before: text.split('\n').at(-1),
    reason: 'tab'
  });
  expect(offers.map(({ stem }) => stem).join('|')).toBe(want);
});
