import { languageOf } from '../../list';
import { frameValue } from '../value';

const FRAMES = new Map([
  ['t', 'a b'],
  ['u', 'b c'],
  ['dfs["k"]', 'k']
]);

function value(expression: string, id = 'python') {
  const found = frameValue(expression, languageOf(id), code =>
    FRAMES.get(code)
      ?.split(' ')
      .map(name => ({ name, type: 'int' }))
  );
  const names = found?.columns.map(({ name }) => name).join(' ');
  return found?.kind === 'frame' ? names : found?.kind;
}

it.each([
  ['t', 'a b'],
  ['t.dropna().unheard_of()[mask].loc[t.a > 1].iloc[:3]', 'a b'],
  ['t\n  # why\n  .head()', 'a b'],
  ['(t.head()).tail()', 'a b'],
  ['dfs["k"].head()', 'k'],
  ['t.assign(n=1, a=2)', 'a b n'],
  ['t.rename(columns={"a": "n"})', 'n b'],
  ['t.with_columns((pl.col("a") * 2).alias("n"), m=pl.lit(1))', 'a b n m'],
  ['t.drop(columns=["a"])', 'b'],
  ['t[["b"]]', 'b'],
  ['t.select("b", n=1)', 'b n'],
  ['t.select("b", pl.all())', 'a b'],
  ['t.merge(u)', 'a b c'],
  ['pd.merge(t, u)', 'a b c'],
  ['pd.concat([t, u])', 'a b c'],
  ['t.groupby("a").agg(n=("b", "sum"))', 'a b n'],
  ['t.groupby("a").size().reset_index(name="n")', 'a b n'],
  ['pd.read_csv("x").dropna()', ''],
  ['t.groupby("a")', 'groups'],
  ['t["a"]', 'column'],
  ['t.a.abs()', 'column'],
  ['t.loc[m, "a"]', 'column'],
  ['t.groupby("a")["b"].mean()', 'column'],
  ['t.iloc[0]', 'other'],
  ['t.columns', 'other'],
  ['t.to_numpy().copy()', 'other'],
  ['t.plot.bar()', 'other'],
  ['sns.histplot(t)', undefined],
  ['x.head()', undefined],
  ['len(t)', undefined],
  ['t + x', undefined],
  ['', undefined]
])('%j gives %j', (expression, want) => {
  expect(value(expression)).toBe(want);
});

it.each([
  ['t |> filter(a > 1) |>\n mutate(n = 1, .keep = "all")', 'a b n'],
  ['rename(t, n = a)', 'n b'],
  ['t %>% select(b) %>% count(b)', 'b n'],
  ['t[t$a > 1, ]', 'a b'],
  ['t[["a"]]', 'column'],
  ['t |> pull(a)', 'column'],
  ['t |> nrow()', 'other']
])('in R, %j gives %j', (expression, want) => {
  expect(value(expression, 'r')).toBe(want);
});
