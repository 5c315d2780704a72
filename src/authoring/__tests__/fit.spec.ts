import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import type { Report, Variable } from '../../kernel/report';
import { missingImports } from '../../languages/imports/missing';
import { positionInCell } from '../../languages/imports/position';
import { languageOf } from '../../languages/list';
import { type Destination, fit, type Source } from '../fit/fit';
import { titleOf } from '../fit/naming';
import { importsOf } from '../imports-text';
import { roundTrip } from './round-trip';

const python = languageOf('python');
const FRAMES = 'sales = pd.read_csv("a.csv")\nshops = pd.read_csv("b.csv")';

function fitted(code: string, source: Partial<Source> = {}, to?: Destination) {
  return fit(code, { language: python, above: [FRAMES], ...source }, to);
}

/** Checks a body in which each place of a field is written as in `«1 sales»`. */
function fields(source: Partial<Source> = {}) {
  return (wanted: string) => {
    const { body } = fitted(wanted.replace(/«\d+ |»/g, ''), source);
    const defaults = new Map<string, string>();
    const shown = body.replace(
      /\$\{(\d+)(?::([^}]*))?\}/g,
      (_, field: string, text?: string) => {
        defaults.set(field, text ?? defaults.get(field) ?? '');
        return `«${field} ${defaults.get(field)}»`;
      }
    );
    expect(shown.replaceAll('\\$', '$')).toBe(wanted);
  };
}

function reportOf(frames: Record<string, string[] | null>): Report {
  const variables = Object.entries(frames).map(
    ([name, columns]): [string, Variable] => [
      name,
      {
        name,
        classes: [columns ? 'DataFrame' : 'dict'],
        shape: [],
        itemType: '',
        columns: (columns ?? []).map(name => ({ name, type: 'int64' })),
        omitted: 0
      }
    ]
  );
  return { variables: new Map(variables), omitted: 0 };
}

describe('a column', () => {
  it.each([
    '«1 sales».query("«2 price» > @«3 least» and `«4 Unit Price»` < 2").«2 price»',
    'print(f"{«1 sales»[\'«2 price»\'].max():.2f} {«1 sales».«2 price».min()}")',
    '«1 sales».groupby("«2 day»").agg({"«3 price»": "mean"})',
    '«1 sales».assign(«2 price»=lambda d: d.«2 price» * 2)',
    '«1 sales».apply(lambda r: r["«2 price»"] * r.«3 n», axis=1)',
    '(«1 sales»\n  .groupby("«2 day»")\n  ["«3 tip»"]\n  .agg("mean")\n  .plot(ylabel="«3 tip»"))',
    'for _, row in «1 sales».iterrows():\n    print(row["«2 a»"], row.«3 b»)',
    'wanted = ["«2 a»", "«3 b»"]\n«1 sales»[wanted]\nfor c in ["«2 a»"]:\n    «1 sales»[c]',
    'big = «1 sales»[«1 sales».«2 price» > 1]\nbig["«2 price»"]',
    '«1 sales»["«2 tip»"] = «1 sales»["«2 tip»"] + 1',
    '«1 other»["«2 a»"].mean(), «3 more».query("«4 b» > 1")'
  ])('is linked in %s', fields());

  it.each([
    '«1 sales»["total"] = «1 sales».«2 n» * 2\n«1 sales»["total"].sum()',
    '«1 sales».assign(z=1).sort_values("z")',
    '«1 sales».rename(columns={"«2 a»": "b"})["b"]',
    'made = pd.DataFrame({"a": [1]})\nmade["a"]',
    '«1 sales»["«2 count»"].agg("count"), «1 sales»["«3 kind»"] == "«4 kind»"',
    '«1 sales».groupby("«2 day»")["«3 tip»"].mean()["Monday"], «4 config»["tip2"]',
    '%%bash\ncat sales.csv'
  ])('is not taken for one in %s', fields());

  it('offers the columns of the frames that it comes from', () => {
    const code =
      'both = sales.merge(shops, on="id")\nboth["x"], sales["y"], shops["y"]';
    expect(fitted(code).choices).toEqual({
      1: { variables: 'DataFrame' },
      2: { variables: 'DataFrame' },
      3: { columns: ['$1', '$2'] },
      4: { columns: ['$1', '$2'] },
      5: { columns: '$1' },
      6: { columns: '$2' }
    });
  });

  it.each([
    'plot(«1 t», "«2 tip»", "red"), «1 t».«2 tip», «1 t».nothing',
    '«1 t».groupby("«2 day»").agg("count")',
    '«1 df»["key"]'
  ])(
    'is told by the kernel in %s',
    fields({ report: reportOf({ t: ['tip', 'day', 'count'], df: null }) })
  );

  it('is linked in R', () =>
    fields({ language: languageOf('r'), above: ['top <- 2'] })(
      '«1 d» %>% filter(«2 a» > «3 top», `«4 b c»` > 1) %>% mutate(t = «2 a») %>% arrange(t)\n«1 d»$«2 a» + «1 d»[["«4 b c»"]]'
    ));
});

describe('a value that is compared with a column', () => {
  it.each([
    "«1 sales».loc[«1 sales».«2 lake» == '«3 Erie»', '«4 ph»']",
    '«1 sales»["«2 a»"] != "«3 x»", «1 sales».«2 a».eq("«3 x»"), «1 sales».«4 b» == "«5 x»"',
    '«1 sales»["«2 a»"].isin(["«3 x»", "«4 y»"]), «1 sales».«5 year» == «6 2020»',
    'plt.plot(«1 sales».«2 a» == "«3 x»", "x", label="«3 x»")',
    '"«3 x»" == «1 sales».«2 a»',
    "«1 sales».query(\"`«2 a b»` == '«3 x»' and «4 c» in ['«5 y»'] and «6 d» > 1\")",
    '«1 sales».filter(pl.col("«2 a»") == "«3 x»")',
    'for v in ["«3 x»"]:\n    «1 sales»[«1 sales».«2 a» == v]',
    '«1 sales».«2 a».str.lower() == "x", «1 sales».«3 b» == "x" + "y"',
    '«1 sales»["new"] = 1\n«1 sales»["new"] == "x"'
  ])('is as in %s', fields());

  it('is a field in R', () =>
    fields({ language: languageOf('r'), above: [] })(
      '«1 d» %>% filter(«2 a» == "«3 x»", «4 b» %in% c("«5 y»", "«6 z»"))'
    ));

  it("offers that column's values", () => {
    expect(fitted('sales.a, shops[shops.b == "x"]').choices?.[5]).toEqual({
      values: '$4',
      of: '$3'
    });
  });
});

describe('a string that is passed with a frame', () => {
  const helper =
    'def scale(d, col, by, how):\n    return d.groupby(by)[col].transform("mean").rank(method=how)';
  const call = 'scale(«1 sales», "«2 ph»", "«3 site»", "min")';

  it.each([
    call,
    'scale(«1 sales», how="min", by=["«2 site»"], col="«3 ph»")',
    '«1 sales».pipe(scale, "«2 ph»", "«3 site»", "min")'
  ])(
    "is a column by the helper's body in %s",
    fields({ above: [FRAMES, helper] })
  );

  it('is a column by a helper in the same cell, which tells its kind', () => {
    const { choices } = fitted(`${helper}\nscale(sales, "ph", "site", "min")`);
    expect(choices).toMatchObject({
      2: { kind: 'number' },
      3: { kind: 'text' }
    });
  });

  it("is a column by the notebook's other cells", () =>
    fields({
      above: [FRAMES, 'from lab import scale', 'sales.ph, options["min"]'],
      below: ['sales.groupby("site")']
    })(call));

  it('is a column by the kernel where it goes', () => {
    const to = { above: [], report: reportOf({ t: ['ph'] }) };
    expect(fitted('print(sales, "ph", "x")', {}, to).body).toBe(
      'print(${1:sales}, "${2:ph}", "x")'
    );
  });
});

it.each([
  ['sales["a"].str.strip(), sales.b.dt.year, sales.c', 'text datetime any'],
  ['sales.groupby(["a"])["b"].mean()', 'text number'],
  ['sales.groupby("a").agg({"b": "sum", "c": "first"})', 'text number any'],
  [
    'sales.a / sales["b"], np.log(sales.c), sales.d + "x"',
    'number number number text'
  ],
  ['sns.scatterplot(sales, x="a", y="b", hue="c")', 'any number text'],
  ['smf.ols("a ~ C(b) + c", data=sales)', 'number text any'],
  ['sales.query("a > 1").sort_values(by="b")', 'number any'],
  ['sales.a - sales.a.min(), sales.a.dt.day, sales.b > "2020"', 'datetime any'],
  [
    'x = sales.loc[sales.a == "k", "b"].dropna()\nttest_1samp(x, 0)',
    'text number'
  ],
  ['x = sales["a"]\nx.str.strip()', 'text'],
  ['for c in ["a"]:\n    sales[c].mean()', 'number']
])('gives the columns of %j the kinds of their use', (code, kinds) => {
  const offers = Object.values(fitted(code).choices ?? {});
  expect(
    offers.flatMap(each => ('columns' in each ? (each.kind ?? 'any') : []))
  ).toEqual(kinds.split(' '));
});

it.each([
  "ax = «1 sales».boxplot(column='«2 mass»', by='«3 site»')\nax.set_ylabel('«2 mass»')",
  "fig, ax = plt.subplots()\nsns.boxplot(data=«1 sales», y='«2 mass»', ax=ax)\nax.set_ylabel('«2 mass»')",
  "fig, ax = plt.subplots()\nfor k, g in «1 sales».groupby('«2 a»'):\n    ax.scatter(g.«3 n», g['«4 mass»'], label=k)\nax.set_ylabel('«4 mass»'); ax.set(xlabel='«3 n»')",
  "«1 ax».plot(«2 sales».«3 mass»)\n«1 ax».set_ylabel('«3 mass»')\nplt.title('Mass')"
])('lets a label follow the column that it spells in %j', fields());

it.each([
  ['pd.read_csv("data/a.csv.gz")', ['*.csv.gz']],
  ['path = "a.json"\nopen(path)', ['*.json']],
  ['sales.to_csv("a.csv")', undefined],
  ['path = "a.txt"\nopen(path, "w")', undefined],
  ['pd.read_csv("a.csv").to_csv("a.csv")', undefined],
  ['out_file = "a.csv"', undefined],
  ['pd.read_csv("https://example.org/a.csv")', undefined]
])('offers files only for a path that is read: %s', (code, files) => {
  const offers = Object.values(fitted(code).choices ?? {});
  expect(offers.find(each => 'files' in each)).toEqual(files && { files });
});

describe("the code's own imports", () => {
  const code =
    '# Plot\nimport seaborn as sns\nimport os  # paths\n\nsns.f(np.e)';

  it('leave the body of a snippet that is stored', () => {
    expect(fitted(code)).toEqual({
      body: '# Plot\nsns.f(np.e)',
      imports: [
        'import seaborn as sns',
        'import os  # paths',
        'import numpy as np'
      ]
    });
  });

  it('stay in their place unless the destination has them', () => {
    expect(fitted(code, {}, { above: ['import numpy as np'] })).toEqual({
      body: code
    });
    expect(fitted(code, {}, { above: ['import os, numpy as np'] })).toEqual({
      body: '# Plot\nimport seaborn as sns\n\nsns.f(np.e)'
    });
  });

  it.each([
    'import os\nimport sys',
    '%pip install a\nimport a\na.f()',
    'try:\n    import a\nexcept ImportError:\n    pass',
    'import a; a.f()'
  ])('stay in %j', body => expect(fitted(body)).toEqual({ body }));
});

describe('a helper', () => {
  const inner = 'def inner(x):\n    return x';
  const clean = '@cache(\n    3\n)\ndef clean(x):\n    return np.log(inner(x))';
  const above = [`from a import cache\n${clean}\n\nprint(1)`, FRAMES];

  it('comes along with what it needs, also from a cell below', () => {
    expect(fitted('map(clean, [])', { above, below: [inner] })).toEqual({
      body: 'map(clean, [])',
      imports: ['from a import cache', 'import numpy as np', inner, clean]
    });
  });

  it('stays behind if the destination has it', () => {
    const to = { above: ['def clean(): pass'] };
    expect(fitted('clean(1)', { above }, to)).toEqual({ body: 'clean(1)' });
  });

  it('is a variable once its name has been given a value', () =>
    fields({ above: [inner, 'inner = make()'] })('«1 inner»(1)'));

  it.each([
    [
      'def f():\n    return RATE',
      'def f():\n    return ${1:RATE}\n\nf(${2:sales}.${3:tip})'
    ],
    [
      'f = lambda r: r["tip"]',
      'f = lambda r: r["${2:tip}"]\n\nf(${1:sales}.${2})'
    ],
    [
      'def f(token="abc"): pass',
      'def f(token="${1}"): pass\n\nf(${2:sales}.${3:tip})'
    ]
  ])('goes into the body if it has a field: %j', (helper, body) => {
    const result = fitted('f(sales.tip)', { above: [FRAMES, helper] });
    expect([result.body, result.imports]).toEqual([body, undefined]);
  });

  it.each([
    ['r', 'half <- function(x) {\nx / 2\n}'],
    ['julia', 'function half(x)\n    x / 2\nend'],
    ['julia', 'half(x) = x / 2'],
    ['python', 'class half:\n    """A\n\nB"""\n\n    a = [\n1]']
  ])('is found in %s, and stays whole in the form', (id, helper) => {
    const source = { language: languageOf(id), above: [`${helper}\nb = 1`] };
    expect(fitted('half(2)', source).imports).toEqual([helper]);
    expect(importsOf(`a\n${helper}\n\nb`)).toEqual(['a', helper, 'b']);
  });

  it('is inserted only where its name is not defined, below the imports', () => {
    const missing = (...earlier: string[]) =>
      missingImports([inner], {
        language: python,
        code: '',
        position: 0,
        earlier
      });
    expect(missing('print(inner)')).toEqual([`${inner}\n`]);
    expect(missing('from mine import inner')).toEqual([]);
    expect(positionInCell('import a\nb\n', python, inner).at).toBe(9);
  });
});

it('makes an empty field of each secret', () => {
  const code = 'token = "abc"\nf("postgres://me:pw@host/a.db", password="abc")';
  expect(fitted(code)).toEqual({
    body: 'token = "${1}"\nf("postgres://me:${2}@host/a.db", password="${1}")'
  });
});

it.each([
  ['# Mean tips\ndef f(): pass', 'Mean tips'],
  ['def tidy_up(): pass', 'Tidy up'],
  [
    'import numpy as np\nfrom os.path import join\nnp.seterr("ignore")',
    'Import numpy, os'
  ],
  ['import a, b, c, d, e\n%matplotlib inline', 'Import a, b, c, d…'],
  ['import a\nimport b\na.plot(sales)', 'First look'],
  ['sales.head()', 'First look']
])('gives %j a title before the heading above it', (code, title) =>
  expect(titleOf(code, python, 'First look')).toBe(title)
);

it('gives any code back when it is expanded', () => {
  const pieces =
    ' ~df~df["a"]~df.a~.query("a > @b")~a~b.csv~"~\'~f"~\\~$~{~}~(~)~[~]~=~,~.~:~\n~#~`~`a`~token=~for a in ~lambda a: ~filter(df, a)';
  const code = fc
    .array(fc.constantFrom(...pieces.split('~')), { size: 'medium' })
    .map(parts => parts.join(''));
  fc.assert(
    fc.property(code, fc.constantFrom('python', 'r', 'julia'), (text, id) => {
      expect(roundTrip([text], 0, id).faults).toEqual([]);
    }),
    { ...seeded(200), examples: [['a`a`for a in lambda a: (', 'python']] }
  );
});

describe('the names of results', () => {
  const bodyOf = (code: string) =>
    fitted(code, {}, { above: [FRAMES], namesResults: 'likely' }).body;

  it.each([
    [
      'few = sales.dropna()\nprint(f"{len(few)} rows")',
      '${1:few} = ${2:sales}.dropna()\nprint(f"{len(${1})} rows")'
    ],
    ['n = (len(sales))\nn', '${1:n} = (len(${2:sales}))\n${1}'],
    ['sales = sales.dropna()', '${1:sales} = ${1}.dropna()'],
    ['n = 2\nprint(n, len(sales))', 'n = 2\nprint(n, len(${1:sales}))']
  ])('are fields in %j', (code, wanted) => {
    expect(bodyOf(code)).toBe(wanted);
  });

  it('are followed by the lists of their columns', () => {
    const code = 'few = pd.read_csv("c.csv")\nfew.groupby("city").size()';
    const to = { above: [FRAMES], namesResults: 'likely' };
    expect(fitted(code, {}, to).choices).toMatchObject({
      3: { columns: '$1' }
    });
  });
});
