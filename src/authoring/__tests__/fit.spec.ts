import type { Report } from '../../kernel/report';
import { languageOf } from '../../languages/list';
import { fit } from '../fit/fit';

const python = languageOf('python');
it('shows', () => {
  const out: string[] = [];
  const report: Report = {
    omitted: 0,
    variables: new Map([
      [
        'tips',
        {
          name: 'tips',
          classes: ['DataFrame'],
          shape: [],
          itemType: '',
          omitted: 0,
          columns: ['tip', 'day', 'count', 'price'].map(name => ({
            name,
            type: 'x'
          }))
        }
      ]
    ])
  };
  const above = [
    'import pandas as pd\nimport numpy as np\nsales = pd.read_csv("a.csv")\nshops = pd.read_csv("b.csv")\nRATE = 2',
    '@cache(\n  3\n)\ndef clean(x):\n    return np.log(inner(x))\n\ndef inner(x):\n    return x\n\ndef taxed(x):\n    return x * RATE\ndef per(row):\n    return row["price"] / row.n\nfrom functools import cache'
  ];
  for (const code of [
    'sales.query("price > 1 and `Unit Price` < @top").price.mean()\nprint(f"{sales[\'price\'].max():.2f} {sales.price.min()}")',
    'sales.groupby("day").agg({"price": "mean"}).assign(z=lambda d: d.price * 2).sort_values("z")',
    '(sales\n  .groupby("day")\n  ["tip"]\n  .agg("mean")\n  .plot(ylabel="tip"))',
    'sales.apply(lambda r: r["price"] * r.qty, axis=1)\nsales.price.apply(lambda v: v.year)',
    'for _, row in sales.iterrows():\n    print(row["a"], row.b)',
    'big = sales[sales.price > 1]\nbig["total"] = big["price"] * big.n\nbig["total"].sum()\nsales["k"] = sales["k"] + 1',
    'm = sales.merge(shops, on="id")\nm["x"].sum(), sales["id"]\nsales["y"], shops["y"]',
    'cols = ["a", "b"]\nsales[cols]\nfor c in ["d", "e"]:\n    sales[c].hist()',
    '# Plot\nimport seaborn as sns  # x\n\nsns.histplot(data=sales, x="price")\nclean(3)',
    'taxed(sales["price"]), sales.apply(per, axis=1)',
    'df = pd.read_csv("data/x.csv")\ndf.dropna(subset=["a"]).to_csv("out.csv")',
    'df = pd.DataFrame({"a": [1]})\ndf["a"]',
    'token = "abc123"\nurl = "postgres://u:pw@h/db"',
    'sales.assign(price=lambda d: d.price * 2).price',
    '!plot(tips, "tip"); tips.groupby("day")["count"].agg("count"), tips.tip, tips.foo',
    'plot(tips, "tip"); tips.groupby("day")["count"].agg("count"), tips.tip, tips.foo',
    'def f(df, c):\n    return df["a"] + df[c]\nf(sales, "q")',
    'other["a"].mean(); other.query("b > 1")'
  ]) {
    const r = fit(code, { language: python, above, report });
    out.push(r.body, JSON.stringify({ ...r, body: undefined }), '');
  }
  for (const code of [
    'sales %>% filter(price > limit, `Unit Price` > 1) %>% mutate(t = price * 2) %>% arrange(t)\nsales$price; sales[["Unit Price"]]; half(2)'
  ]) {
    const r = fit(code, {
      language: languageOf('r'),
      above: ['library(dplyr)\nlimit <- 2\nhalf <- function(x) {\n  x / 2\n}']
    });
    out.push(r.body, JSON.stringify({ ...r, body: undefined }), '');
  }
  for (const code of ['combine(groupby(df, :a), :b => half); P(1)']) {
    const r = fit(code, {
      language: languageOf('julia'),
      above: ['function half(x)\n x\nend\nstruct P\n a\nend']
    });
    out.push(r.body, JSON.stringify({ ...r, body: undefined }), '');
  }
  process.stdout.write(out.join('\n'));
});
