import { columnSpeller, nameIn, variableSpeller } from '../spelling';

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

it('keeps the quotes that are part of the field', () => {
  expect(columnSpeller('python', 'f(', "'x'")('a')).toBe("'a'");
  expect(columnSpeller('r', 'f(', '"x"')('a')).toBe('"a"');
});

it('reads back the name of an R variable', () => {
  expect(nameIn(variableSpeller('r', '')('my `df`'))).toBe('my `df`');
});
