import { Inquiry } from '../../completion/inquiry';
import { librarySource } from '../../completion/library-source';
import { postfixSource } from '../../completion/postfix';
import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
import { layout } from '../../template/layout';
import { NOWHERE } from '../../template/preview';
import { byPrefix } from '../stored';
import { explain } from '../why';
import { placeOf, situationOf } from './cursor';

function libraryOf(...entries: object[]) {
  const library = new Library();
  const named = entries.map((entry, at) => [
    `s${at}`,
    { prefix: 'go', when: 'lineStart', ...entry }
  ]);
  const origin = { kind: 'settings', label: 'test' } as const;
  library.set('test', readEntries(Object.fromEntries(named), origin));
  expect(library.problems).toEqual([]);
  return library;
}

/** The text that each row makes, with «» around its fields and the imports that it asks for. */
function results(library: Library, text: string, language = 'python') {
  const sources = [librarySource(library), postfixSource(library)];
  const { offers } = new Inquiry(sources, placeOf({ text, language }), 'tab');
  return offers.map(offer => {
    const { template, target, variables, imports } = offer.insertion({
      from: offer.from,
      to: text.length
    });
    const laid = layout(template, {
      ...NOWHERE,
      variable: name => variables[name] ?? null
    });
    const marked = laid.stops.reduceRight(
      (all, { from, to }) =>
        `${all.slice(0, from)}«${all.slice(from, to)}»${all.slice(to)}`,
      laid.text
    );
    return [text.slice(0, target.range.from) + marked, ...(imports ?? [])].join(
      ' + '
    );
  });
}

describe('after a name', () => {
  it.each([
    ['x = go', '${2:df} = f(${1:a})\n$2.head()', 'x = f(«a»)\nx.head()'],
    [
      'größe=g',
      '${1:df} = f()\n${1/(.*)/${1:/upcase}/}',
      'größe = f()\nGRÖSSE'
    ],
    ['if a:\n  x = go', '$1 = 1', 'if a:\n  x = 1'],
    ['x = go', '# Why\nimport m\n${1:a} = m.f()', '# Why\nimport m\nx = m.f()'],
    ['x = go', '${1:df} = $1.dropna()\n$1', 'x = «df».dropna()\nx'],
    ['x = go', '${1:df} = f(\n$1)\n$1', 'x = f(\n«df»)\nx'],
    ['a, b = go', '${1:p}, ${2:q} = f()\n$2', 'a, b = f()\nb'],
    ['fig, a = go', 'fig, ${1:ax} = f()', 'fig, a = f()'],
    ['x = go', '${1:df}["${2:c}"] = $1["$2"].f()', 'x = «df»["«c»"].f()'],
    [
      "t['a b']=go",
      '${1:df}["${2:c}"] = g($1["$2"])',
      `t['a b']=g(t["«a b»"])`
    ],
    ['t["n"] = go', '${1:df}["${2:c}"] = $1["${3:d}"]', 't["n"] = t["«d»"]'],
    ['t["n"] = go', '${1:df} = f()', null],
    ['t["n"] == go', '${1:df}["${2:c}"] = $1["$2"]', null],
    ['x = go', '${1:df}["${2:c}"] = $1["$2"]\n$1', null],
    ['x = go', 'fig = f()', null],
    ['x = go', '${1:p}, ${2:q} = f()', null],
    ['x = go', 'f(${1:a}=1)', null],
    ['x = go', '${1:df}["a"] = 1', null],
    ['x = go', 'f()\n${1:df} = 1', null],
    ['x = go', '${1:a} == 1', null],
    ['x == go', '${1:a} = 1', null],
    ['x += go', '${1:a} = 1', null],
    ['x.y = go', '${1:a} = 1', null],
    ['f(\n  x = go', '${1:a} = 1', null],
    ['x = 1 + go', '${1:a} = 1', null]
  ])('%j with %j gives %j', (text, body, want) => {
    expect(results(libraryOf({ body }), text)).toEqual(want ? [want] : []);
  });

  it.each(['my.fit <- go', 'my.fit = go'])('in R, %j is taken', text => {
    const library = libraryOf({ body: '${1:m} <- lm(${2:y})\nsummary($1)' });
    expect(results(library, text, 'r')).toEqual([
      'my.fit <- lm(«y»)\nsummary(my.fit)'
    ]);
  });

  it('an expression just follows, and a postfix takes the name too', () => {
    const library = libraryOf(
      { body: 'f(${1:a})', when: 'code' },
      { body: '${1:n} = len($SELECTION)\n$1', postfix: true }
    );
    expect(results(library, 'x = go')).toEqual(['x = f(«a»)']);
    expect(results(library, 'x = rows.go')).toEqual(['x = len(rows)\nx']);
  });

  it('several words take the name too', () => {
    const entry = { body: '${1:a} = 1', description: 'ready', when: 'code' };
    const library = libraryOf(entry);
    expect(results(library, 'x = ready go')).toEqual(['x = 1']);
  });

  it('choices that name the field get the name', () => {
    const library = libraryOf({
      body: '${1:df} = f()\n$1["$10"]',
      choices: { 10: { columns: '$1' }, 2: { columns: '$10' } }
    });
    const [{ adapted }] = byPrefix(situationOf({ text: 'x = go' }), library);
    expect(adapted?.choices).toEqual({
      10: { columns: 'x' },
      2: { columns: '$10' }
    });
  });
});

describe('after a module', () => {
  const PLT = 'import matplotlib.pyplot as plt';
  const library = libraryOf(
    {
      prefix: 'read_csv',
      body: '${2:df} = pd.read_csv(${1:p})\npd.melt($2)',
      imports: ['import pandas as pd']
    },
    { prefix: 'hist', body: 'f = plt.subplots()\nax.hist()', imports: [PLT] },
    { prefix: 'subplots', body: 'plt.subplots(1, 2, 3, 4, 5)', imports: [PLT] },
    { prefix: 'mine', body: 'np.load(1)', when: 'code' }
  );

  it.each([
    [
      'pd.read_c',
      '«df» = pd.read_csv(«p»)\npd.melt(«df») + import pandas as pd'
    ],
    [
      'import pandas as pan\nx = pan.read_c',
      'import pandas as pan\nx = pan.read_csv(«p»)\npan.melt(x)'
    ],
    [
      'import matplotlib.pyplot\nmatplotlib.pyplot.hi',
      'import matplotlib.pyplot\nf = matplotlib.pyplot.subplots()\nax.hist()'
    ],
    ['import numpy as np\nf(np.lo', 'import numpy as np\nf(np.load(1)'],
    ['import polars as pd\npd.read_c', null],
    ['pd = 1\npd.read_c', null],
    ['f(pd.read_c', null],
    ['f().pd.read_c', null],
    ['# pd.read_c', null],
    ['import numpy as np\nfrom np.lo', null],
    ['import numpy as np\n?np.lo', null]
  ])('%j gives %j', (text, want) => {
    expect(results(library, text)).toEqual(want ? [want] : []);
  });

  it('the snippet that is named for the call comes first', () => {
    const text = 'from matplotlib import pyplot as plt\nplt.sub';
    const rows = byPrefix(situationOf({ text }), library);
    expect(rows.map(row => [row.prefix, row.snippet.name])).toEqual([
      ['subplots', 's2'],
      ['subplots', 's1']
    ]);
  });

  it('“Why” agrees with the list', () => {
    const situation = situationOf({ text: 'x = pd.read_c' });
    expect(explain(library.all()[0], { library, situation }).isOffered).toBe(
      true
    );
  });
});
