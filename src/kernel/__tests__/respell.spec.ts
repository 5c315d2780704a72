import { languageOf } from '../../languages/list';
import { withFields } from '../../template/overrides';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { withSpellings } from '../respell';

function typed(id: string, body: string, text: string): string {
  const template = withSpellings(parse(body), [1], languageOf(id));
  return preview(withFields(template, { 1: { default: text } })).text;
}

const PYTHON =
  'df.${1:a}, df["$1"], df.query("$1 > 1"), ols("y ~ $1", df)  # $1';

it.each([
  [
    'python',
    PYTHON,
    'b',
    'df.b, df["b"], df.query("b > 1"), ols("y ~ b", df)  # b'
  ],
  [
    'python',
    PYTHON,
    'b c',
    'df["b c"], df["b c"], df.query("`b c` > 1"), ols("y ~ Q(\'b c\')", df)  # b c'
  ],
  ['python', 'df.${1:a}, df["$1"]', 'count', 'df["count"], df["count"]'],
  ['python', 'f"{df.${1:a}}", df["$1"]', 'b c', 'f"{df[\'b c\']}", df["b c"]'],
  [
    'python',
    'df.${1:a}, df.query("$1 > 1")',
    '`b c`',
    'df["b c"], df.query("`b c` > 1")'
  ],
  [
    'r',
    'filter(df, ${1:a} > 1); df\\$$1; df[["$1"]]',
    'b c',
    'filter(df, `b c` > 1); df$`b c`; df[["b c"]]'
  ],
  [
    'r',
    'filter(df, ${1:a} > 1); df\\$$1',
    '`b c`',
    'filter(df, `b c` > 1); df$`b c`'
  ],
  [
    'julia',
    'groupby(df, :${1:a}); df.$1; df[!, "$1"]',
    'b c',
    'groupby(df, Symbol("b c")); df."b c"; df[!, "b c"]'
  ]
])('in %s, spells each place of %s for %s', (id, body, text, wanted) =>
  expect(typed(id, body, text)).toBe(wanted)
);

it('leaves a field alone whose places are all strings', () => {
  const template = parse('df["${1:a}"], df.groupby("$1"), "$1"');
  expect(withSpellings(template, [1], languageOf('python'))).toBe(template);
});
