import {
  claimedName,
  columnSpeller,
  nameIn,
  pathSpeller,
  textSpeller,
  variableSpeller
} from '../spelling';

it.each([
  ['python', 'df["', `a "b" 'c' \\`, `a \\"b\\" 'c' \\\\`],
  ['python', "df['", `a "b" 'c'`, `a "b" \\'c\\'`],
  ['python', `# it's\nf("'", df["`, 'a\n\t\0\ud800😀', 'a\\n\\t\\x00\\ud800😀'],
  ['python', 'df[', 'a "b"', '"a \\"b\\""'],
  ['python', 'df["a"][', 'b', '"b"'],
  ['python', 'df[', 3, '3'],
  ['python', 'df["', 3, null],
  ['python', 'df.', '销售', '销售'],
  ['python', 'df.', 'a b', null],
  ['python', 'df.', 'class', null],
  ['python', 'df[r"', 'a\\b', 'a\\b'],
  ['python', 'df[r"', 'a"b', null],
  ['python', 'f"', '{a}', '{{a}}'],
  ['python', `f"{df['`, '{a}', '{a}'],
  ['python', 'f"{df[', 'a', "'a'"],
  ['python', 'smf.ols("', 'Unit Price', "Q('Unit Price')"],
  ['python', "fit = f(data=df, formula='y ~ C(", 'class', 'Q("class")'],
  ['python', 'smf.ols("""y ~ ', 'a b', "Q('a b')"],
  ['python', `smf.ols("Q('a b') ~ `, 'c', 'c'],
  ['python', `smf.ols("Q('`, "it's", "it\\\\'s"],
  ['python', 'smf.mixedlm("y ~ x", groups="', 'a b', 'a b'],
  ['python', 'smf.ols("y ~ x", df["', 'a b', 'a b'],
  ['python', 'plt.title("y ~ ', 'a b', 'a b'],
  ['python', 'f(df.dropna().query("a > 1 and ', 'a b', '`a b`'],
  ['python', 'df.eval(expr=f"', 'a b', '`a b`'],
  ['python', 'df.query("`', 'a b', 'a b'],
  ['python', 'df.query("', 'a`b', null],
  ['r', 'df$', 'a.b', 'a.b'],
  ['r', 'aes(x = ', 'a `b`\\', '`a \\`b\\`\\\\`'],
  ['r', 'df$', 'if', '`if`'],
  ['r', 'df$', '2020', '`2020`'],
  ['r', 'df$`', 'a b', 'a b'],
  ['r', 'df[[', 'a', '"a"'],
  ['r', 'df[["', 'a"b', 'a\\"b'],
  ['julia', 'df[!, "', 'in $', 'in \\$'],
  ['julia', 'df.', 'a b', '"a b"'],
  ['sql', 'select ', 'a "b"', '"a ""b"""'],
  ['markdown', 'The "', 'a "b"', 'a "b"']
])('in %s after %j, writes %j as %j', (language, before, name, want) => {
  expect(columnSpeller(language, before, '')(name)).toBe(want);
});

it.each([
  ['python', 'df["a"] == ', '"it\'s"'],
  ['python', "df.a == '", "it\\'s"],
  ['python', 'df.query("a == ', "'it\\\\'s'"],
  ['r', 'filter(df, a == ', '"it\'s"'],
  ['sql', 'where a = ', "'it''s'"]
])('in %s after %j, writes a value as %j', (language, before, want) => {
  expect(textSpeller(language, before, '0')("it's")).toBe(want);
});

it.each([
  ['python', 'read(', 'd/a.csv', '"d/a.csv"'],
  ['python', '!head ', 'd/a.csv', 'd/a.csv'],
  ['python', '!head ', 'a b.csv', '"a b.csv"'],
  ['markdown', '![](', 'a b.png', 'a%20b.png'],
  ['markdown', '# ', 'a b.png', 'a b.png']
])(
  'in %s after %j, writes the path %j as %j',
  (language, before, path, want) => {
    expect(pathSpeller(language, before, '')(path)).toBe(want);
  }
);

it.each([
  ['python', 'df["', 'a b', 'a b'],
  ['python', 'df[["', 'a", "b', null],
  ['python', 'df[', '"a"', 'a'],
  ['python', 'df[', 'name', null],
  ['python', 'ols("y ~ ', 'a + b', null],
  ['python', 'ols("y ~ ', "Q('a b')", 'a b'],
  ['r', 'aes(', 'a', 'a'],
  ['r', 'aes(', '`a b`', 'a b'],
  ['r', 'aes(', 'log(a)', null]
])(
  'in %s after %j, takes %j for the column %j',
  (language, before, text, want) => {
    expect(claimedName(language, before, text)).toBe(want);
  }
);

it('keeps the quotes that are part of the field', () => {
  expect(columnSpeller('python', 'f(', "'x'")('a')).toBe("'a'");
  expect(columnSpeller('r', 'f(', '"x"')('a')).toBe('"a"');
});

it('reads back the name of an R variable', () => {
  expect(nameIn(variableSpeller('r', '')('my `df`'))).toBe('my `df`');
});
