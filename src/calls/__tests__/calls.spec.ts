import { languageOf } from '../../languages/list';
import { argumentBody, callBody, stillOpen } from '../bodies';
import { definitionsIn } from '../definitions';
import { documentedIn, summaryOf } from '../docstring';
import { fromCompletion, fromInspection, type Signature } from '../signature';
import { callAround, mayBeCalled } from '../site';
import { takesOf } from '../takes';

const python = languageOf('python');
const bodyOf = (signature: Signature, language = 'python') =>
  callBody('f', signature, language).body;
const namesOf = (list: readonly { name: string }[]) =>
  list.map(({ name }) => name).join(' ');
const title = (text: string) => `\x1b[31m${text}:\x1b[39m`;

describe('a call', () => {
  it.each([
    ['(a, b=1)', 'f(${1:a}${2})'],
    ['(self, a, /, b, *, c, d=1, **kw)', 'f(${1:a}, ${2:b}, c=${3:c}${4})'],
    ['(*args, key)', 'f(key=${1:key}${2})'],
    ['() -> dict[str, int]', 'f()'],
    ['(?)', 'f(${1})'],
    ['', 'f(${1})'],
    ['(a, b="', 'f(${1})']
  ])('of %j is %s', (signature, body) => {
    expect(bodyOf(fromCompletion(signature))).toBe(body);
  });

  it.each([
    `'a, (b'`,
    `'it\\'s, )'`,
    `"#, '"`,
    `('_x', '_y')`,
    `{'a': [1, 2], 'b': '}'}`,
    `<no_default>`,
    `<function <lambda> at 0x1>`,
    `<class 'float'>`,
    `<Tone.WARM: (1, 2)>`,
    `<Bob's thing, unclosed (>`,
    `(<class 'int'>, <class 'str'>)`,
    `lambda a, b=1: a <= b`,
    `Range(x=1, y=2)`,
    `1 by 2, or 3 by 4`
  ])('is not confused by the default %s', value => {
    const { parameters } = fromCompletion(`(a: 'X[1, 2]', b=${value}, *, c)`);
    expect(parameters).toEqual([
      { name: 'a', kind: 'either', annotation: 'X[1, 2]' },
      { name: 'b', kind: 'either', default: value },
      { name: 'c', kind: 'keyword' }
    ]);
  });

  it("names R's arguments that follow a default or the dots", () => {
    expect(bodyOf(fromCompletion('(x, na.rm = FALSE, w, ..., by)'), 'r')).toBe(
      'f(${1:x}, w = ${2:w}, by = ${3:by}${4})'
    );
  });
});

describe('an inspection', () => {
  it('is read in colour, whatever its docstring says', () => {
    const signature = fromInspection(
      `${title('Init signature')}\nf(\n    a,\n    b=\x1b[32m2\x1b[39m,\n)\n${title('Docstring')} Fit.\nSignature: g(z)\n${title('Type')} type`
    );
    expect(bodyOf(signature)).toBe('f(${1:a}${2})');
    expect(signature.docstring).toBe('Fit.\nSignature: g(z)');
  });

  it.each([
    ['Signature: f(a)\nCall signature: f(*args)', 'f(${1:a}${2})'],
    ['Init signature: f(self, /, *args)', 'f(${1})'],
    ['Signature: K.f(self, a)', 'f(${1:instance}, ${2:a}${3})'],
    ['Docstring: f(a, b)\nType: builtin_function_or_method', 'f(${1})']
  ])('%j gives %s', (text, body) => {
    expect(bodyOf(fromInspection(text))).toBe(body);
  });
});

describe('the optional arguments', () => {
  const signature = fromCompletion('(a, b=1, c=2, *args, d=3, **kwargs)');

  it('are those that are not given', () => {
    expect(namesOf(stillOpen(signature, [{}]))).toBe('b c d');
    expect(namesOf(stillOpen(signature, [{}, {}, { label: 'd' }]))).toBe('c');
    expect(namesOf(stillOpen(signature, [{}, {}, {}, {}, {}, {}]))).toBe('d');
  });

  it('come one by one, with no name, if they take none', () => {
    const where = fromCompletion('(condition, x=None, y=None, /)');
    expect(namesOf(stillOpen(where, [{}, {}]))).toBe('y');
    const [x] = stillOpen(where, [{}]);
    expect(argumentBody(', ', x, 'python').body).toBe(', ${1:None}');
  });

  it('include the keywords that only the docstring has', () => {
    const docstring =
      'f(a, [fmt])\n\nParameters\n----------\nfmt : str, optional\nb : int, optional\n**kwargs\n    Properties:\n    alpha: float\n';
    expect(namesOf(stillOpen({ ...signature, docstring }, [{}]))).toBe(
      'b c d alpha'
    );
  });

  it('start with their default only if it is a literal', () => {
    const { parameters } = fromCompletion(`(a='$}', b=<no_default>)`);
    expect(
      parameters!.map(each => argumentBody('', each, 'python').body)
    ).toEqual(["a=${1:'\\$\\}'}", 'b=${1:b}']);
  });
});

describe('a docstring', () => {
  it.each([
    'Parameters\n----------\nx, how : str\n    The `way`, e.g. up.\n    More.\n\nReturns\n-------\nz : int',
    'Args:\n    x: No.\n    how (str): The way,\n        e.g. up. More.\n\nReturns:\n    z: No.',
    ':param x: No.\n:param str how: The way, e.g. up.\n:returns: z'
  ])('gives a line for each parameter of %j', docstring => {
    const found = documentedIn(`Do it.\n\n${docstring}`);
    expect([...found.keys()]).toEqual(['x', 'how']);
    expect(found.get('how')).toEqual({
      type: 'str',
      line: 'The way, e.g. up.'
    });
  });

  it('is summed up by its first line that is no call', () => {
    expect(summaryOf('where(a, [x, y], /)\n\nPick `x`.\nMore.')).toBe(
      'Pick x.'
    );
  });
});

describe('a field', () => {
  const takes = (text: string, described = '') =>
    takesOf(fromCompletion(`(${text})`).parameters![0], described);

  it.each([
    [`a: 'bool | None' = None`, '', 'True False'],
    ['a=False', '', 'True False'],
    [`a: "Literal['x, y', 2] | None"`, '', `'x, y' 2`],
    [
      'a=0',
      `{0 or 'index', 1 or 'columns'}, default 0`,
      `0 'index' 1 'columns'`
    ],
    ['a=0', `{'left', 'right'} or callable`, `'left' 'right'`],
    ['a=0', 'dict of {name: value}', ''],
    ['a = c("x", "y")', '', '"x" "y"']
  ])('for %s (%s) lists %s', (text, described, values) => {
    expect(takes(text, described).values.join(' ')).toBe(values);
  });

  it.each([
    ['a: Optional[pandas.DataFrame]', 'pandas.DataFrame'],
    [`a: 'list[Axes] | Series | None'`, 'list Series'],
    ['a=<Tone.WARM: 1>', 'Tone'],
    ['data=None', 'DataFrame'],
    ['ax=None', 'Axes']
  ])('for %s takes the classes %s', (text, classes) => {
    expect(takes(text).classes.join(' ')).toBe(classes);
  });

  it('knows a path and a column', () => {
    const paths = [
      'filepath_or_buffer',
      'fname',
      'src: pathlib.Path',
      'profile'
    ];
    expect(paths.map(text => takes(text).isPath)).toEqual([
      true,
      true,
      true,
      false
    ]);
    expect([takes('hue').isColumn, takes('bins').isColumn]).toEqual([
      true,
      false
    ]);
  });
});

describe("a cell's text", () => {
  it.each([
    [
      'def f(a,  # one, two\n      b: int = 1, *, c) -> int:\n  pass',
      'f(${1:a}, c=${2:c}${3})'
    ],
    ['%time x = 1\nasync def f(a): pass', 'f(${1:a}${2})'],
    [
      'class f(B):\n  def g(s, z): pass\n  def __init__(s, a): pass',
      'f(${1:a}${2})'
    ],
    ['@dataclass\nclass f:\n  a: int\n  b: int = 1\n  c = 2', 'f(${1:a}${2})'],
    ['class f(B): pass', 'f(${1})'],
    ['f = lambda a, b=1: a', 'f(${1:a}${2})'],
    ['def f(a): pass\nf = 1', undefined],
    ['def g():\n  def f(a): pass', undefined],
    ['"def f(a): pass"', undefined]
  ])('%j gives %s', (code, body) => {
    const signature = definitionsIn(code, python, 'f').get('f');
    expect(signature ? bodyOf(signature) : undefined).toBe(body);
  });

  it('has the docstring', () => {
    const code = 'def f(a) -> int:\n  r"""Add."""\n  return "no"';
    expect(definitionsIn(code, python, 'f').get('f')?.docstring).toBe('Add.');
  });

  it('is read in R too', () => {
    const found = definitionsIn(
      'f <- function(x, n = c(1, 2)) x',
      languageOf('r'),
      'f'
    );
    expect(bodyOf(found.get('f')!, 'r')).toBe('f(${1:x}${2})');
  });
});

describe('the place', () => {
  it.each([
    ['n = «su»', true],
    ['a @ «su»', true],
    ['%time «su»', true],
    ['«su»(a)', false],
    ['«su»m', false],
    ['from a import «su»', false],
    ['from a import (\n  b,\n  «su»\n)', false],
    ['def «su»', false],
    ['@tools.«su»', false],
    ['!ls «su»', false]
  ])('%j may have a call: %s', (marked, may) => {
    const [from, to] = [marked.indexOf('«'), marked.indexOf('»') - 1];
    expect(mayBeCalled(marked.replace(/[«»]/g, ''), from, to, python)).toBe(
      may
    );
  });

  it.each([
    ['f(g(a), ‸)', 'f'],
    ['x.f(")", ‸', 'f'],
    ['f([a‸)', undefined],
    ['f("a‸)', undefined],
    ['f((a‸))', undefined]
  ])('%j is among the arguments of %s', (marked, name) => {
    const code = marked.replace('‸', '');
    expect(callAround(code, marked.indexOf('‸'), python)?.name).toBe(name);
  });
});
