import { EditorState } from '@codemirror/state';
import { linkRecommended, linksAt } from '../suggestions/links';

/** The cursor is in the first field. */
function stateOf(doc: string) {
  const anchor = doc.indexOf('${1:') + 4;
  return EditorState.create({ doc, selection: { anchor } });
}

function linked(doc: string, language: string) {
  let state = stateOf(doc);
  linkRecommended(language)({ state, dispatch: tr => (state = tr.state) });
  return state.doc.toString();
}

describe('"Link them"', () => {
  // `@` is the field, `+` a place that is linked to it, and `x` one that is not.
  it.each([
    ['python', '@ = read("x.csv")\nplot(x=+, y=iris.x)\n+.head()'],
    ['python', '@ = 1  # the x, or `+`\nprint(f"x {+}", "x")'],
    ['python', '@ = 1\ndef f(x):\n    return x\ndef g():\n    return +'],
    ['python', 'x = 1\ndef f(@):\n    return g(x=+)\nx'],
    ['python', '@ = [x for x in y]\nf(lambda x: x, +)'],
    ['python', 'df["@"] - x, df["+"], "x.csv"'],
    ['python', 'read("@.csv"), save("+.png"), x'],
    ['python', 'import numpy as +\nimport x\n@.sum()'],
    ['python', '# Plot @\nplot(+, x=1)'],
    ['python', '${2:a\\}} = "\\$"\n@ = +.x'],
    ['r', '@ <- read.csv("x.csv")\nlm(y ~ z, x = +)\nl\\$x\nx.frame(+)'],
    ['julia', '@ = load("x.csv")\nf(+; x=+.x)'],
    ['javascript', 'for (@ = 0; a.x; f(...+)) "x"'],
    ['', '@ = f(x=+.x, "x.csv")'],
    ['markdown', '# @\nThe "+.csv" has a.+']
  ])('links only the same thing in %s: %j', (language, marked) => {
    const body = marked.replace('@', '${1:x}');
    expect(linked(body.replaceAll('+', 'x'), language)).toBe(
      body.replaceAll('+', '${1}')
    );
  });

  it('links a repeated expression or number', () => {
    expect(linked('${1:a.b}, a.b, c.a.b', 'python')).toBe(
      '${1:a.b}, ${1}, c.a.b'
    );
    expect(linked('f(${1:30}, 30, "30")', 'python')).toBe(
      'f(${1:30}, ${1}, "30")'
    );
  });

  it('lists every place with the code around it, linked or not', () => {
    const { places } = linksAt(stateOf('${1:x}\n  f(x=$1)'), 'python');
    expect(places).toMatchObject([
      { line: 2, before: 'f(', after: '=x)', isLinked: false },
      { line: 2, before: 'f(x=', after: ')', isLinked: true }
    ]);
  });
});
