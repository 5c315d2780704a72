import { analyse } from '../../analyse';
import { languageOf } from '../../list';
import { columnPlaces } from '../places';

const known = (code: string) =>
  ['t', 'u', 'dfs["a"]'].includes(code) ? [] : undefined;

/** Each place as `name@frames`, with a `+` before a new column. */
function places(code: string, id = 'python') {
  const language = languageOf(id);
  return columnPlaces(analyse(code, language), language, { known })
    .map(
      ({ name, frames, isNew }) =>
        `${isNew ? '+' : ''}${name}@${frames.join('&')}`
    )
    .join(' ');
}

it.each([
  ['t["a"]; t[["b", "c"]]; t.d; t.shape; t.e()', 'a@t b@t c@t d@t'],
  ['t["a"] = t["b"]["c"]', '+a@t b@t'],
  ['t[t["a"] == "x"]["b"]', 'a@t b@t[t["a"] == "x"]'],
  ['t.loc[m, "a"]; t.loc["x"]; t.loc["x", ["b"]]', 'a@t b@t'],
  ['t.loc[:, "a":"b"]', 'a@t b@t'],
  ['dfs["a"]["b"]; d["x"]; os.environ["x"]', 'b@dfs["a"]'],
  ['t.groupby("a', 'a@t'],
  ['t.sort_values(by=["a", "b', 'a@t b@t'],
  ['t.sort_values("a", kind="x", na_position="y")', 'a@t'],
  ['t.groupby("a")["b"].agg("x")', 'a@t b@t.groupby("a")'],
  ['t.groupby(k).agg({"a": "x", "b', 'a@t.groupby(k) b@t.groupby(k)'],
  ['t.groupby(k).agg(n=("a", "x"))', 'a@t.groupby(k)'],
  ['t.groupby(k).agg(n=("a', 'a@t.groupby(k)'],
  ['t.groupby(k).agg(["x"])', ''],
  ['t.group_by(k).agg("a")', 'a@t.group_by(k)'],
  ['t.groupby(pd.Grouper(key="a", freq="x"))', 'a@t'],
  ['t.rename(columns={"a": "b"}, index={"x": "y"})', 'a@t +b@t'],
  ['t.rename(columns={"a', 'a@t'],
  ['t.fillna("x"); t.astype({"a": "x"})', 'a@t'],
  ['t.to_csv("x", columns=["a"]); pd.read_csv("x")', 'a@t'],
  ['t.merge(u, "x", on="a", left_on="b", right_on="c")', 'a@t&u b@t c@u'],
  ['pd.merge(t, u, left_on="a", right_on="b", how="x")', 'a@t b@u'],
  ['pd.pivot_table(t, "a", index="b", aggfunc="x")', 'a@t b@t'],
  ['t.plot(x="a", kind="x"); t.plot.bar("b", color="x")', 'a@t b@t'],
  ['t.boxplot("a"); sns.boxplot(t, x="b", color="x")', 'a@t b@t'],
  ['sb.histplot(x="a", hue="b", data=t, stat="x")', 'a@t b@t'],
  ['sns.histplot(x="a', 'a@'],
  ['px.bar(t, "a", color="b", title="x", labels={"c": "x"})', 'a@t b@t c@t'],
  ['ax.scatter("a", "b", color="x", data=t)', 'a@t b@t'],
  ['ax.bar(x=v, color="x"); plt.plot(t, "x")', ''],
  ['t.query("a > @x and `b c` == \'x\' or d.isna()")', 'a@t b c@t d@t'],
  ['t.query(f"a > {x}")', 'a@t'],
  ['smf.ols("a ~ C(b) + np.log(c) + Q(\'d e\')", t)', 'a@t b@t c@t d e@t'],
  ['smf.ols("a ~ bs(b, df=3)', 'a@ b@'],
  ['t.filter(pl.col("a") == "x", pl.col.b)', 'a@t b@t'],
  ['t.select("a", pl.sum("b").over("c").alias("d"))', 'a@t b@t c@t +d@t'],
  ['t.select(pl.col("a").filter(pl.col("b")).fill_null("x"))', 'a@t b@t'],
  ['e = pl.col("a"); max("x", "y"); t.sum("x")', 'a@'],
  ['t.assign(n="x", m=lambda d: d["n"])', 'n@t.assign(n="x")'],
  ['t.loc[lambda d: d.a > 1]', 'a@t'],
  ['t.pipe(lambda d, e: d.head().groupby("a")[e["x"]])', 'a@t.head()'],
  ['(\n  t\n  .groupby("a', 'a@t'],
  ['print("x"); "x".join(t); t["a"].map({"x": 1})', 'a@t']
])('in %j, finds %j', (code, want) => {
  expect(places(code)).toBe(want);
});

it.each([
  ['t$a; t[["b"]]; t[, c("c", "d")]; t["x", ]', 'a@t b@t c@t d@t'],
  ['t$a <- 1', '+a@t'],
  ['filter(t, a > mean(b, na.rm = T), c == "x")', 'a@t b@t c@t'],
  ['t |> filter(a > u$b) |> select("c")', 'a@t b@u c@t |> filter(a > u$b)'],
  ['t %>% mutate(n = a, m = n', 'a@t n@t %>% mutate(n = a)'],
  [
    'ggplot(t, aes(a, y = `b c`)) + geom_point(aes(c), size = x)',
    'a@t b c@t c@t'
  ],
  ['t |> ggplot() + geom_line(aes(a), data = u) + facet_wrap(~b)', 'a@u b@t'],
  ['lm(a ~ log(b), data = t); lm(x, t)', 'a@t b@t'],
  ['t |> lm(a ~ b, data = _)', 'a@t b@t'],
  ['left_join(t, u, by = "a")', 'a@t&u'],
  ['t |> summarise(across(a, \\(x) x + .data$b))', 'a@t b@t'],
  ['mean(x); read.csv("x")', '']
])('in R, in %j, finds %j', (code, want) => {
  expect(places(code, 'r')).toBe(want);
});

it('finds the symbols and members of Julia', () => {
  expect(
    places(
      'groupby(t, [:a, :b]); t[!, :c]; t.d; combine(t, :e => sum)',
      'julia'
    )
  ).toBe('a@t b@t c@t d@t e@t');
});
