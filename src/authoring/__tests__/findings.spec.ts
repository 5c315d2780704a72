import { languageOf } from '../../languages/list';
import { readKnown } from '../fit/known';
import { analyseBody } from '../fit/code';
import { type Finding, findingsIn } from '../fit/findings';

function find(id: string, code: string, ...above: string[]) {
  const language = languageOf(id);
  const findings = findingsIn(
    analyseBody(code, language),
    readKnown({ above, language })
  );
  return (kind: Finding['kind']) => findings.filter(each => each.kind === kind);
}

/** The code with each place of these findings in «». */
function marked(code: string, findings: readonly Finding[]): string {
  return findings
    .flatMap(({ ranges }) => ranges)
    .sort((a, b) => b.from - a.from)
    .reduce(
      (text, { from, to }) =>
        `${text.slice(0, from)}«${text.slice(from, to)}»${text.slice(to)}`,
      code
    );
}

function check(language: string, kind: Finding['kind'], ...above: string[]) {
  return (wanted: string) => {
    const code = wanted.replace(/[«»]/g, '');
    expect(marked(code, find(language, code, ...above)(kind))).toBe(wanted);
  };
}

describe('the names that code uses but does not define', () => {
  it.each([
    '«df» = «df».dropna()\nprint(«df».df, "df")  # df',
    'a = 1\nb = a + «c»',
    '«total» += «step»',
    'a, (b, *c) = «rows»\nprint(a, b, c)',
    '«table»[«key»] = «box».size = 1',
    'a = b = «c»; d = a + b + «e»',
    'a: int = «b»\nif a: c = a\nelse: d = c',
    'for i, row in enumerate(«rows»):\n    print(i, row, «n»)',
    'y = [x * «k» for x in «xs» if x]\nprint(«x»)',
    'f = lambda a, b=«c»: a + b + «d»\nf(«a»)',
    'def f(a, *b, c=«c», **d):\n    e = a + later\n    return e, b, c, d, «g»\nlater = f(«e»)',
    'def f(\n    a: «Kind» = 1,\n):\n    return a\n\nprint(«a»)',
    'class A(«Base»):\n    n = 1\n    def f(self):\n        return A, «m»',
    'with open(«path») as file:\n    file.read()',
    'with f() as (a, b): print(a)',
    'match «p»:\n    case [a, b]:\n        print(a, «c»)',
    'try:\n    pass\nexcept ValueError as error:\n    print(error)',
    'if (n := len(«a»)) > 1:\n    print(n)',
    'plot(bins=«bins», same=«a» == «b»)',
    'print(f"{«name»!r} has {«df»[\'a\'].sum():.2f} {{not}}", "{name}", r"x")',
    'import numpy as np\nfrom a import b\nnp.sum(b, «c»)',
    '%time a = f(«b»)\n!ls -l {«folder»} $«other» $HOME\n%cd somewhere\nprint(a)',
    'a = («b»\n     % «c»)',
    '«größe» * 1e5 + «数据»',
    'match «a»:\n    case 1:\n        pass',
    '# %%\na = «b»\n# %%\n%%bash\necho it\n# %% [markdown]\n# `«b»` or b\n# %%\n%%time\nprint(a, «c»)',
    'print(«a», [«b»'
  ])('in Python: %s', check('python', 'name'));

  it('takes a built-in name that a cell above has redefined', () =>
    check('python', 'name', 'id = 3')('print(«id», max)'));

  it.each([
    '«df» <- na.omit(«df»)\nsummary(«df»$df)',
    'my.fit = lm(y ~ x, data = «d»)\nplot(my.fit, col = «colour»)',
    'f <- function(a, b = 2) {\n  c <- a + b\n  c * «k»\n}\nf(«a») -> z\nz',
    'for (i in «items») print(i %in% «set»)',
    'sapply(«xs», \\(x) x + stats::sd(«x0»))'
  ])('in R: %s', check('r', 'name'));

  it.each([
    '«df» = dropmissing(«df»)',
    'function f(a, b::Real=2)\n    c = a + b\n    c * «k»\nend\nf(«a»)',
    'g(x) = x + «y»\nmap(v -> g(v), «vs»)',
    'for i in 1:«n»\n    println("$i of $(«n») \\$no")\nend',
    'a, b = size(«X»)\n@show a + b'
  ])('in Julia: %s', check('julia', 'name'));
});

describe('a data frame', () => {
  const types = (language: string, code: string, ...above: string[]) =>
    find(language, code, ...above)('name').map(({ type }) => type);

  it('is known by its definition above, which overrules its name', () => {
    const above = ['a = pd.read_csv("a.csv")', 'b = a[a.n > 1]\ndf = {}'];
    expect(types('python', 'print(a, b, df, c)', ...above)).toEqual([
      'DataFrame',
      'DataFrame',
      undefined,
      undefined
    ]);
  });

  it('is known by its use', () => {
    expect(types('python', 'sales.groupby("a"), words.split()')).toEqual([
      'DataFrame',
      undefined
    ]);
    expect(types('r', 'sales %>% filter(n > 1)')).toEqual(['data.frame']);
  });
});

describe('literals', () => {
  it.each([
    'df["«a»"] = df[["«b»", \'«c»\']].sum()',
    'df.groupby("«city»")["«price»"].agg("mean").plot(title="Mean")',
    'df.sort_values(by=["«a»", "«b»"], kind="stable")',
    'sns.histplot(x="«age»", data=people, color="red")',
    'df[df.«price» > 3].loc[:, "«price»"].shape, df.shape',
    'df[df["«kind»"] == "big"]',
    'config["key"], df.fillna("none"), df["«a»"].isin(["x"])'
  ])('columns in Python: %s', check('python', 'column'));

  it.each([
    'df %>% filter(«price» > limit) %>% select("«a»")',
    'ggplot(df, aes(x = «wt», y = log(«mpg»))) + ggtitle(words)',
    'df$«price» + df[["«cost»"]]'
  ])('columns in R: %s', check('r', 'column', 'limit <- 3'));

  it('finds columns in Julia', () =>
    check('julia', 'column')('groupby(df, :«a»), df.«b», df[!, "«c»"], f(:d)'));

  it.each([
    'pd.read_csv("«data/a b.csv»", sep=";"), open("«notes»"), "«https://a.b/c»"',
    'f(r"«C:\\data\\a»", "«out/»", "a/b", "%d.%m", "Done.", f"{a}.csv", "1.5")'
  ])('paths: %s', check('python', 'path'));

  it.each([
    'f(bins=«30», alpha=«0.5», axis=«1», k=«-2», t="«A title»", e="")[0] - 1',
    '"""A docstring."""\nx1 = a.b2 + «1e-3»  # 5'
  ])('other values: %s', check('python', 'value'));

  it('links equal columns and paths, but not equal values', () => {
    const found = find('python', 'f(df["a"], "a", "x.csv", "x.csv", 5, 5)');
    const places = (kind: Finding['kind']) =>
      found(kind).map(({ ranges }) => ranges.length);
    expect([places('column'), places('path'), places('value')]).toEqual([
      [2],
      [2],
      [1, 1]
    ]);
  });

  it('finds literals in a language without rules, and nothing in prose', () => {
    check('sql', 'value')("select a from b where c = '«x»' limit «10»");
    check('markdown', 'value')('Take "these" 10');
  });
});

describe('the imports that code needs', () => {
  const imports = (language: string, code: string, ...above: string[]) =>
    find(language, code, ...above)('import').map(({ text }) => text);

  it('are those of the names that it uses, each by itself', () => {
    const above = [
      'import os, numpy as n  # maths\nimport xml.dom, xml.sax',
      'from sklearn.metrics import (\n  f1_score as f1,  # one\n  r2_score,\n)'
    ];
    expect(imports('python', 'f1(n.e, xml.sax)', ...above)).toEqual([
      'import numpy as n',
      'import xml.sax',
      'from sklearn.metrics import f1_score as f1'
    ]);
  });

  it('leave out what the code imports or defines itself', () => {
    expect(
      imports('python', 'import os\nre = 1\nos.x(re)', 'import os, re')
    ).toEqual([]);
  });

  it('include a customary one, unless its name is a variable', () => {
    expect(imports('python', 'pd.x(np)', 'np = 3')).toEqual([
      'import pandas as pd'
    ]);
  });

  it('include a star import for an unknown function', () => {
    const above = 'from pylab import *';
    expect(imports('python', 'plot(a)', above)).toEqual([above]);
    expect(imports('python', 'print(a)', above)).toEqual([]);
  });

  it('go by the functions of packages in R and Julia', () => {
    const r = 'library(dplyr)\nlibrary("ggplot2")\nlibrary(lme4)';
    expect(imports('r', 'ggplot(df) + geom_bar()', r)).toEqual([
      'library(ggplot2)'
    ]);
    expect(imports('r', 'summary(lmer(f))', r)).toEqual(['library(lme4)']);
    const julia = 'using Plots, Statistics\nusing Random: seed!, shuffle';
    expect(imports('julia', 'seed!(1); mean(xs)', julia)).toEqual([
      'using Statistics',
      'using Random: seed!'
    ]);
  });
});
