import { queryAt } from '../../offers/__tests__/cursor';
import { valueSource } from '../values';

// The stand-in for the kernel is the report that it would give.
jest.mock('../../editors/live-choices', () => ({
  liveKernel: () => mockReport
}));
jest.mock('../../kernel/ask', () => ({
  askKernel: async kernel => kernel,
  askValues: async (_, __, { values }) => ({
    values: values.map((value, at) => ({
      text: String(value),
      isText: typeof value === 'string',
      count: 9 - at
    })),
    omitted: 0,
    rows: 200_000
  })
}));

const columns = Object.entries({
  day: ['Sun', 'Sat', "it's"],
  'the size': ['small firm', 'big'],
  n: [1, 2]
}).map(([name, values]) => ({ name, type: '', values }));
const mockReport = {
  variables: new Map([['t', { name: 't', classes: ['DataFrame'], columns }]])
};

/** The rows at the `‸`, or at the end. */
async function offersAt(marked: string, language = 'python') {
  return valueSource.offers(queryAt(marked, language));
}

const listed = async (...given) =>
  (await offersAt(...given)).map(({ stem }) => stem).join('|');

it.each([
  ['t[t["day"] == "', "Sun|Sat|it's"],
  ["t[t['day']=='‸']", "Sun|Sat|it\\'s"],
  ['t[(t.day != "Sa‸") & (t.n > 1)]', 'Sat'],
  ['t[(t.day != "Sa‸) & (t["n"] > 1)]', 'Sat'],
  ['t.loc[t["the size"] == "small f', 'small firm'],
  ['t[t["the size"] == "fi', 'small firm'],
  ['t[t["day"].isin(["Sa', 'Sat'],
  ['t[~t.day.isin(("Sun", "Sa‸"))]', 'Sat'],
  ['t.day.eq("Su', 'Sun'],
  ['t["Su‸" == t.day]', 'Sun'],
  ['t.query("day == \\"Su‸\\"")', 'Sun'],
  ['t.query("day in [\\"Sun\\", \\"Sa‸\\"]")', 'Sat'],
  ['t.dropna().loc[lambda d: d["day"] == "Su', 'Sun'],
  ['t.filter(pl.col("day") == "Su', 'Sun'],
  ['t.filter(pl.col("day").is_in(["Su', 'Sun'],
  ['t.filter(pl.col.day == "Su', 'Sun'],
  ['test = pl.col("day") == "Su', 'Sun'],
  ['t.query("day == \'Su', 'Sun'],
  ['t.query("day == \'‸\'")', "Sun|Sat|it\\\\'s"],
  ["t.query('n > 1 and `the size` != \"sm‸')", 'small firm'],
  ["t.query(\"day not in ['Sun', 'Sa", 'Sat'],
  ['t.query("day.isin([\'Sa', 'Sat'],
  ["t.query(\"day == 'Sun' and S", ''],
  ['t.query("day == S', ''],
  ['t[t["n"] == "', ''],
  ['t[t["day"] == "Sun"‸]', ''],
  ['t[t["day"].str.lower() == "', ''],
  ['f(t["day"]) == "', ''],
  ['t["day"] = "', ''],
  ['t["day"] == t["', ''],
  ['t["day"].fillna("', ''],
  ['other["day"] == "', ''],
  ['# t["day"] == "', '']
])('at %j, lists %j', async (text, want) => {
  expect(await listed(text)).toBe(want);
});

it.each([
  ['filter(t, day == "Su', 'Sun'],
  ['t |> filter(n > 1, `the size` != "b‸")', 'big'],
  ['t %>% filter(day %in% c("Sun", "Sa', 'Sat'],
  ['t[t$day == "Su‸", ]', 'Sun'],
  ['t[["day"]] %in% "Su', 'Sun'],
  ['filter(t, tolower(day) == "', ''],
  ['mutate(t, day = "', '']
])('in R, at %j, lists %j', async (text, want) => {
  expect(await listed(text, 'r')).toBe(want);
});

it('gives each count, and says which rows were counted', async () => {
  const [{ column }] = await offersAt('t.day == "Sa');
  expect(column).toMatchObject({ role: 'value', type: '8' });
  expect(column.remark).toMatch(/^Counted in the first/);
});
