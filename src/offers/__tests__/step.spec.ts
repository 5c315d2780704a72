import { situationAt } from '../../editors/situation';
import { layout } from '../../template/layout';
import { postfixAt } from '../postfix';
import { placeOf } from './cursor';

const frame = (name: string, ...classes: string[]) =>
  [name, { name, classes, columns: [{ name: 'a', type: 'int' }] }] as const;
const report = {
  variables: new Map([
    frame('t', 'DataFrame', 'pandas.DataFrame'),
    frame('p', 'DataFrame', 'polars.DataFrame'),
    ['s', { name: 's', classes: ['str'], columns: [] }]
  ])
};

/** What a body makes of a text that ends in a dot. `@` is the selected text. */
function play(
  text: string,
  written: string,
  language = 'python',
  postfix = 'DataFrame'
) {
  const situation = {
    ...situationAt(placeOf({ text, language }), 'tab'),
    report: () => report
  };
  const body = written.replaceAll('@', '${SELECTION}');
  const snippet = { body, format: 'lsp', postfix };
  const found = postfixAt(
    { snippet, trigger: snippet },
    text.length,
    situation
  );
  if (!found?.step) {
    return found ? (found.refusal ?? `wraps ${found.expression.text}`) : null;
  }
  return layout(
    { nodes: found.step },
    { indent: '', indentUnit: '  ', variable: () => undefined }
  ).text;
}

it.each([
  ['t.', 'wraps t'],
  ['t.dropna().', '.head(5)'],
  ['x = t[t["a"] > 1].unheard_of().', '.head(5)'],
  ['print(t.loc[m].', '.head(5)'],
  ['(\n  t\n  .', '.head(5)'],
  ['x = (t.dropna()  # why\n  .', '.head(5)'],
  ['t\n.', null],
  ['t["a"].', 'other type'],
  ['t.groupby("a").', 'other type'],
  ['t.to_numpy().', 'other type'],
  ['s.strip().', 'other type'],
  ['f(t).', 'other type']
])('after %j, a step is %j', (text, want) => {
  expect(play(text, '@.head(${1:5})')).toBe(want);
});

it('wraps any other variable from a later line, with the comment in between', () => {
  expect(play('(s  # why\n .', 'len(@)', 'python', 'str')).toBe(
    'wraps s  # why\n '
  );
});

it("keeps to the library of the chain's root", () => {
  const after = (text: string) =>
    play(text, '@.head()', 'python', 'polars.DataFrame');
  expect(['p.tail().', 't.tail().', 'p.to_pandas().'].map(after)).toEqual([
    '.head()',
    'other type',
    'other type'
  ]);
});

it.each([
  [
    '${1:out} = @.groupby("${2:a}").${3|sum,max|}()\n$1.head()$0',
    '.groupby("a").sum()'
  ],
  ['@ = @.dropna()', '.dropna()'],
  ['out = (\n\t@\n\t.dropna()\n\t.head()\n)', '.dropna().head()'],
  ['@[[${1:"a", "b"}]]', '[["a", "b"]]'],
  [
    '@[@["${1:a}"] ${2|>,<|} ${3:0}].head()',
    '.loc[lambda d: d["a"] > 0].head()'
  ],
  ['@["${1:n}"] = @["a"]${2: * 2}', '.assign(n=lambda d: d["a"] * 2)'],
  ['@["${1:a}"] = @["$1"].abs()', '.assign(**{"a": lambda d: d["a"].abs()})'],
  [
    'pd.crosstab(@["a"], @["b"])',
    '.pipe(lambda d: pd.crosstab(d["a"], d["b"]))'
  ],
  ['@.to_csv("${1:@.csv}")', '.to_csv("t.csv")'],
  ['sns.histplot(@, x="a")', 'wraps t.dropna()'],
  ['fig, ax = plt.subplots()\nax.hist(@["a"])', 'wraps t.dropna()'],
  ['x = @.drop(columns="a")\ny = @["a"]', 'wraps t.dropna()'],
  ['@.loc[@["a"] > 0, "b"] = 0', 'no step']
])('after a chain, %j gives %j', (body, want) => {
  expect(play('t.dropna().', body)).toBe(want);
});

it.each([
  ['out = (\n\t@\n\t.dropna()\n\t.head()\n)', '.dropna()\n.head()'],
  ['sns.histplot(@, x="a")', '.pipe(lambda d: sns.histplot(d, x="a"))'],
  ['fig, ax = plt.subplots()\nax.hist(@["a"])', 'no step']
])('on a line of its own, %j gives %j', (body, want) => {
  expect(play('(\n  t\n  .', body)).toBe(want);
});

it.each([
  ['@ |>\n\tgroup_by(${1:a}) |> count()', ' |>\n  group_by(a) |> count()'],
  ['ggplot(@, aes(a)) + geom_bar()', ' |> ggplot(aes(a)) + geom_bar()'],
  ['summary(@)', ' |> summary()'],
  ['lm(a ~ b, data = @)', 'wraps t |> filter(a > 1)']
])('after a pipe in R, %j gives %j', (body, want) => {
  expect(play('t |> filter(a > 1).', body, 'r')).toBe(want);
});

it.each([
  ['t.groupby("a").', '.agg(n=("a", "sum"))'],
  ['(\n  t.dropna()\n  .groupby("a")\n  .', '.agg(n=("a", "sum"))'],
  ['t.', 'other type'],
  ['t.groupby("a").sum().', 'other type'],
  ['t.groupby("a")["a"].', 'other type'],
  ['p.group_by("a").', 'other type']
])('after %j, a step for groups is %j', (text, want) => {
  const body = '@.agg(n=("a", "sum"))';
  expect(play(text, body, 'python', 'pandas.DataFrameGroupBy')).toBe(want);
});
