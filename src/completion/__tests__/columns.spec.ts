import { queryAt } from '../../offers/__tests__/cursor';
import { columnOffers, typedColumn } from '../columns';
import { begunColumn, completing } from '../begun-source';

function frame(name: string, columns: string[]) {
  const typed = columns.map(each => ({ name: each, type: 'int' }));
  return { name, classes: ['DataFrame'], columns: typed, omitted: 0 };
}

const items = new Map([['areas', frame('areas', ['area', 'state'])]]);
const report = {
  variables: new Map(
    [
      frame('tips', ['tip', 'day', 'time', 'Unit Price']),
      frame('days', ['date', 'day']),
      { ...frame('dfs', []), classes: ['dict'], items }
    ].map(each => [each.name, each])
  )
};

/** What each row would put in place of the word at the cursor. */
function listed(marked: string, language = 'python') {
  const query = queryAt(marked, language);
  const column = typedColumn(query);
  return (column ? columnOffers(column, report, query) : [])
    .map(({ stem }) => stem)
    .join('|');
}

it.each([
  ['tips.groupby("da', 'day'],
  ['tips.groupby("da‸")', 'day'],
  ["tips.groupby('‸')", 'tip|day|time|Unit Price'],
  ['tips.groupby("', 'tip|day|time|Unit Price'],
  ['tips.groupby("Unit P', 'Unit Price'],
  ['tips.groupby("price', 'Unit Price'],
  ['tips.groupby("day"‸)', ''],
  ['tips.sort_values(by=["day", "ti', 'tip|time'],
  ['tips.loc[tips.tip > 1, "da‸"]', 'day'],
  ['sns.histplot(x="da‸", data=days)', 'date|day'],
  ['sns.histplot(x="da‸, hue="a", data=days)', 'date|day'],
  ['import pandas as pan\npan.melt(days, id_vars="da', 'date|day'],
  ['tips.merge(days, on="', 'day|tip|time|Unit Price|date'],
  ['tips.merge(days, right_on="', 'date|day'],
  ['tips.query("tip > 1 and pri', '`Unit Price`'],
  ['tips.query("`Unit P', 'Unit Price'],
  ['tips.query("day == \'da', ''],
  ['tips.query("tip > @ti', ''],
  ['smf.ols("tip ~ Un‸", data=tips)', "Q('Unit Price')"],
  ['smf.ols("tip ~ Q(\'Un‸", tips)', 'Unit Price'],
  ['days.head()\nsmf.ols("da', 'date|day'],
  ['days.head()\nx = pl.col("ti', 'tip|time'],
  ['days.assign(dawn=1).rename(columns={"date": "n"})["da', 'day|dawn'],
  ['dfs["areas"].groupby("', 'area|state'],
  ['dfs["', ''],
  ['days["dawn"] = 1\nlate = days.head()\nlate.groupby("da', 'date|day|dawn'],
  ['days.assign(n=lambda d: d.da', 'date|day'],
  ['print(f"{days[\'da', 'date|day'],
  ['days["dawn"] = days["da', 'date|day'],
  ['days.da', ''],
  ['days.to_csv("da', ''],
  ['days.merge(tips, how="', ''],
  ['# days["da', ''],
  ['other.groupby("da', '']
])('at %j, lists %j', (text, want) => {
  expect(listed(text)).toBe(want);
});

it.each([
  ['ggplot(days, aes(', 'date|day'],
  ['ggplot(tips, aes(x = Un‸))', '`Unit Price`'],
  ['ggplot(tips, aes(x = `Un', 'Unit Price'],
  ['days |>\n  mutate(dawn = 1) |>\n  filter(da', 'date|day|dawn'],
  ['select(days, "da‸")', 'date|day'],
  ['lm(da‸, data = days)', 'date|day'],
  ['filter(days, day == "da', ''],
  ['filter(da', ''],
  ['days$da', '']
])('in R, at %j, lists %j', (text, want) => {
  expect(listed(text, 'r')).toBe(want);
});

it.each([
  ['sns.histplot(tips, x="Un‸")', 'Unit Price'],
  ['sns.histplot(tips, x="un‸)', 'Unit Price'],
  ['pd.cut(tips["ti‸, bins)', 'tip|time'],
  ['smf.ols(data=tips, formula="tip ~ day + ti‸").fit()', 'tip|time'],
  ['smf.ols(data=tips, formula="tip ~ Un‸ + day")', "Q('Unit Price')"],
  ['tips["‸"]', ''],
  ['tips["day‸"]', ''],
  ['tips["price‸"]', ''],
  ['tips["Un‸ Price"]', ''],
  ['tips["ti‸"] = 1', ''],
  ['tips.dropna().ti', ''],
  ['print("ti‸")', '']
])('in a field, %j lists %j by itself', (marked, stems) => {
  const query = queryAt(marked, 'python');
  const column = begunColumn(query);
  const offers = column
    ? completing(columnOffers(column, report, query), column.name)
    : [];
  expect(offers.map(({ stem }) => stem).join('|')).toBe(stems);
});
