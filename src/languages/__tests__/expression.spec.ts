import { python } from '@codemirror/lang-python';
import { EditorState } from '@codemirror/state';
import { expressionStart } from '../expression';
import { languageOf } from '../list';
import { stopClock } from './clock';

stopClock();

/** In `marked`, `«` is the start, if there is one. The dot is the last one. */
function check(marked: string, language: string, extensions = []) {
  const doc = marked.replace('«', '');
  const state = EditorState.create({ doc, extensions });
  const start = expressionStart(
    state,
    doc.lastIndexOf('.'),
    languageOf(language)
  );
  expect(start ?? -1).toBe(marked.indexOf('«'));
}

const PYTHON = [
  '«df.groupby("a").size().len',
  'x = 1 + «a.b[c.d](e).len',
  'print(a, «b.len)',
  'print(a, «b.len',
  '«f(")", \'(\', "\\"").len',
  'x = «"a b".len',
  'x = «rb"a b".len',
  'x = «"""a\n)b""".len',
  'x = «[i for i in y].len',
  '«{1: 2}.len',
  'not «(a + b).len',
  'not«(a + b).len',
  'x = -«größe.len',
  'a = 1\n«f(\n    1,  # )\n    2,\n).len',
  'if x:\n    «items.for',
  'if x:\n    «items.if',
  'x = «1.5.len',
  'x = "a.len"',
  'x = "a.len',
  'x = """\na.len',
  '# a.len',
  'x = .len',
  'x = a).len'
];

describe('by the syntax tree', () => {
  it.each([
    ...PYTHON,
    'f"{«a.len}"',
    'x = (\n    «df\n    .dropna()\n    .len\n)'
  ])('%j', marked => check(marked, 'python', [python()]));
});

describe('by a scan', () => {
  it.each(PYTHON)('%j', marked => check(marked, 'python'));

  it.each([
    ['r', 'x <- «df$a[[1]]@b.len'],
    ['r', '1:«stats::sd(df$`a )`).len'],
    ['r', 'x <- «.hidden.name.len'],
    ['r', "x <- '\na.len"],
    ['julia', "y = 2 * «A'.len"],
    ['julia', 'y = «sort!(sin.(x)).len'],
    ['julia', 'y = «sin.(x).len'],
    ['julia', "«split(s, ')').len"],
    ['julia', '#= a.len'],
    ['ruby', "puts «a.b(')').len"],
    ['ruby', 'puts f(a].len']
  ])('in %s, %j', (language, marked) => check(marked, language));
});
