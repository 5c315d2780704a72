import { cpp } from '@codemirror/lang-cpp';
import { EditorState, Text } from '@codemirror/state';
import fc from 'fast-check';
import { lineFold } from '../fold';
import { fenceLanguage, regionAt } from '../regions';
import { seeded } from '../../template/__tests__/property';
import { stopClock } from './clock';

stopClock();

function unmark(marked: string) {
  const at = marked.includes('‸') ? marked.indexOf('‸') : marked.length;
  return { doc: marked.replace('‸', ''), at };
}

const r = String.raw;
const CASES: Record<string, Record<string, string[]>> = {
  python: {
    code: [
      '',
      '"a" ',
      '"a"',
      '# a\n',
      'f"{',
      'f"a {b[0]',
      'rf"""\n{',
      'f"""{a +\n',
      '"a\n',
      '"""a\n"""',
      '"#" ',
      'f"{ {1: 2}'
    ],
    string: [
      '"',
      '"a‸"',
      '"{',
      'f"{{',
      'f"{a} ',
      'f"{d[\'',
      '"""\n\n',
      'if"{',
      '"a\\\n',
      '"\\"',
      'f"""{a\n}',
      '"""a"\n"'
    ],
    comment: ['#', 'a # "b" ', '"a" #']
  },
  r: { code: ['"a\nb" '], string: ['"a\n\n'], comment: ["# it's "] },
  julia: {
    code: ["a' ", '"$(', '#= a\n=# '],
    string: ['"$(a) ', r`"\$(`],
    comment: ['#= a\n']
  },
  javascript: { code: ['`${'], string: ['`a\n'], comment: ['/* a\n', '// '] },
  shellscript: { code: ['echo $# '], comment: ['ls # '] },
  sql: { string: ["'a"], comment: ['-- '] },
  plaintext: { text: ['a $'] },
  markdown: {
    math: [
      '$',
      'a $b‸$',
      '$$',
      '$$\na\n',
      r`\\(`,
      r`\\[a`,
      r`\begin{align*}`,
      '\\begin{align}\na \\\\\n',
      r`$\text{a} `,
      r`$\text{a $`,
      r`$\text{a {b}} `,
      r`$a \$ `,
      '`$` $',
      '$a$$',
      '```\n$\n```\n$',
      r`$\frac{`,
      r`$\{`,
      '- a\n\n    $',
      'a ` b\n$',
      '$$\n    a',
      r`$$\begin{cases}\end{cases}`,
      '$5% '
    ],
    text: [
      '',
      '$a$',
      '$$a$$ ',
      r`\$`,
      r`\\$`,
      r`\(`,
      r`\\(a\\)`,
      r`\begin{a}b\end{a}`,
      r`$\text{`,
      r`$\textbf{a {b} `,
      r`$\text{a $b$ `,
      '$a\n\n',
      '`$` ',
      '``a`$`` ',
      '~~~\n$\n~~~\n',
      '<!-- $ -->',
      '<code>$</code>',
      '\\` ',
      r`$\frac{a$`
    ],
    code: [
      '`$',
      '`$‸`',
      '```\n$',
      '```latex\n$',
      '````\n```\n$',
      '> ```\n> $',
      '    $',
      'a\n\n    $',
      '<pre>\n\n$',
      r`$\label{`,
      '```python\n',
      '```$'
    ],
    string: ['```python\n"""\n', '```{r}\n"'],
    comment: ['<!-- $', '<!--\n\n```\n', '```{python}\n# ']
  },
  latex: {
    math: [
      '$',
      r`\(`,
      r`\[`,
      '\\begin{document}\n\\begin{equation}\n',
      r`\% $`,
      '% $\n$',
      r`\verb|$| $`,
      r`\\$`,
      '    $',
      '$a % $\n'
    ],
    text: [
      r`\begin{itemize}`,
      r`\\[2pt]`,
      r`\[a\]`,
      r`\$`,
      r`\[\text{`,
      '% $\n',
      '``a'
    ],
    code: ['\\begin{verbatim}\n\n$', r`\verb|$`],
    comment: ['% $', '$a %']
  }
};

describe.each(Object.entries(CASES))('in %s', (language, regions) => {
  it.each(
    Object.entries(regions).flatMap(([region, texts]) =>
      texts.map(text => [text, region])
    )
  )('%j ends in %s', (text, region) => {
    const { doc, at } = unmark(text);
    expect(regionAt(EditorState.create({ doc }), at, language)).toBe(region);
  });
});

it.each([
  ['f("a‸");', 'string'],
  ['f("a"‸);', 'code'],
  ['// a', 'comment'],
  ['/* a */', 'code']
])('asks the syntax tree about %j in another language', (text, region) => {
  const { doc, at } = unmark(text);
  const state = EditorState.create({ doc, extensions: cpp() });
  expect(regionAt(state, at, 'cpp')).toBe(region);
});

it.each([
  ['```python\n', 'python'],
  ['```py title="a"\n', 'python'],
  ['```{python}\n', 'python'],
  ['```{r, echo=FALSE}\n', 'r'],
  ['~~~ {.julia}\n', 'julia'],
  ['```{code-cell} ipython3\n', 'python'],
  ['1. ```c++\n   ', 'cpp'],
  ['````r\n```\n', 'r'],
  ['```python', null],
  ['```\n', null],
  ['```python\n‸```', null],
  ['```python\n```\n', null],
  ['```a``` b\n', null]
])('gives %j the language %s', (text, language) => {
  const { doc, at } = unmark(text);
  expect(fenceLanguage(Text.of(doc.split('\n')), at, 'markdown')).toBe(
    language
  );
});

describe('a fold over lines', () => {
  const lines = Array.from({ length: 5000 }, (_, index) => `line ${index}`);

  it('rescans few lines after an edit at the end of a long text', () => {
    const step = jest.fn((count: number) => count + 1);
    const fold = lineFold(0, step);
    const doc = Text.of(lines);
    expect(fold(doc, 5000)).toBe(4999);
    step.mockClear();
    expect(fold(doc.append(Text.of(['x'])), 5000)).toBe(4999);
    expect(step.mock.calls.length).toBeLessThan(100);
  });

  it('agrees with a fresh scan after any edits', () => {
    const step = (count: number, line: string) => (count + line.length) % 3;
    const fold = lineFold(0, step);
    let doc = Text.of(lines);
    fc.assert(
      fc.property(
        fc.nat(40000),
        fc.nat(4000),
        fc.constantFrom('', 'a', 'a\nb'),
        (at, line, text) => {
          doc = doc.replace(at, at + 1, Text.of(text.split('\n')));
          expect(fold(doc, line + 1)).toBe(
            doc.toJSON().slice(0, line).reduce(step, 0)
          );
        }
      ),
      seeded(100)
    );
  });
});
