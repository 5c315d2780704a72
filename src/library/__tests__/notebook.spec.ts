import fc from 'fast-check';
import { CORPUS, describeCorpus } from '../../template/__tests__/corpus';
import { holds, soup } from '../../template/__tests__/property';
import { previewCells } from '../../template/cell-layout';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { Collector } from '../entries';
import { contentsSources } from '../files/contents';
import { readNotebook } from '../formats/notebook/read';
import type { Snippet } from '../snippet';
import { filesIn } from './disk';
import { load, PYTHON, shelf, source } from './memory';
import { type CellSpec, md, notebookOf, tagged } from './notebooks';

function readText(text: string) {
  const collector = new Collector({ kind: 'user', label: 'test' });
  Array.from(readNotebook(text, collector, { name: 'file' }));
  return collector;
}

const read = (cells: CellSpec[], metadata?: object) =>
  readText(JSON.stringify(notebookOf(cells, metadata))).snippets;

/** The text of each cell that a snippet inserts. */
function texts({ body, format, cells }: Snippet) {
  const template = parse(body, format);
  return (cells ? previewCells(template) : [preview(template)]).map(
    cell => cell.text
  );
}

describe('a section', () => {
  it('is named by its heading, and tagged by the higher ones', () => {
    const snippets = read([
      'before_any_heading()',
      md('# Plots\nAbout them.\n## Lines'),
      md('### Trend\n\nDraws a <b>trend</b>.'),
      'plot($1, "${x}\\n")',
      md('## Only words'),
      ' \n',
      md('##Bars'),
      '',
      'bar()\n'
    ]);
    expect(snippets).toMatchObject([
      {
        name: 'Trend',
        prefixes: ['Trend'],
        description: 'Draws a <b>trend</b>.',
        tags: ['Plots', 'Lines'],
        languages: ['python'],
        headingCell: 2
      },
      { name: 'Bars', description: '', tags: ['Plots'], headingCell: 6 }
    ]);
    expect(snippets.map(texts)).toEqual([['plot($1, "${x}\\n")'], ['bar()\n']]);
    expect(snippets.some(snippet => snippet.cells)).toBe(false);
  });

  it('with only text is named in a warning, unless it introduces others', () => {
    const { snippets, problems } = readText(
      JSON.stringify(
        notebookOf([
          md('# Title\nAbout this file.'),
          md('# Plots\nSome plots.'),
          md('## Line'),
          'plot()',
          md('## Letter'),
          md('Dear all,'),
          md('## Note\nOnly words.'),
          md('## Not written yet')
        ])
      )
    );
    expect(snippets.map(each => each.name)).toEqual(['Line']);
    expect(problems.map(each => [each.isWarning, each.message])).toEqual([
      [true, expect.stringMatching(/^“Letter” in cell 5 gives no snippet/)],
      [true, expect.stringMatching(/^“Note” in cell 7 gives no snippet/)]
    ]);
  });

  it('keeps its cells, with their tags and without the records of a run', () => {
    const run = { id: 'x', execution: { a: 1 }, editable: false, tags: [] };
    const [snippet] = read([
      md('# Load'),
      tagged('n = 1'),
      md('Then *look*.'),
      { cell_type: 'raw', source: 'raw' },
      { source: '# %% not a cell\nn', metadata: run }
    ]);
    expect(previewCells(parse(snippet.body, snippet.format))).toEqual(
      [
        ['code', 'n = 1', { tags: ['parameters'] }],
        ['markdown', 'Then *look*.', {}],
        ['raw', 'raw', {}],
        ['code', '# %% not a cell\nn', {}]
      ].map(([type, text, metadata]) =>
        expect.objectContaining({ type, text, metadata })
      )
    );
  });

  it.each([
    ['Under\n===', 'Under'],
    ['Two\nlines\n---\nwords', 'Two lines'],
    ['   ## Closed ##', 'Closed'],
    ['## C#', 'C#'],
    ['## **Bold** and `co*de*` <a id="x"></a>', 'Bold and co*de*'],
    ['# [A link](https://example.org) to a\\_b', 'A link to a_b'],
    ['# __init__ of List<int>, 2*3*4', '__init__ of List<int>, 2*3*4'],
    ['```\n# no\n```\n# After', 'After'],
    ['# Before\n```python\n# no\n```', 'Before'],
    ['````\n```\n# no\n````', 'file'],
    ['- ~~~\n  # no\n  ~~~', 'file'],
    ['```a``` is code\n# Yes', 'Yes'],
    ['    # indented', 'file'],
    ['####### seven', 'file'],
    ['#', 'file'],
    ['words\n\n---', 'file'],
    ['- item\n---', 'file'],
    ['---\ntitle: x\n---', 'file'],
    ['<!--\n# no\n-->', 'file'],
    ['$$\na\n=\nb\n$$', 'file']
  ])('under %j is named %j', (markdown, name) => {
    expect(read([md(markdown), 'x']).map(each => each.name)).toEqual([name]);
  });

  it.each([
    [{ language_info: { name: 'R' } }, ['r']],
    [{ kernelspec: { name: 'ir' } }, ['r']],
    [{ kernelspec: { name: 'julia-1.10' } }, ['julia']],
    [{ kernelspec: { name: 'xcpp', language: 'C++17' } }, ['cpp']],
    [{ kernelspec: { name: 'my-env' } }, []],
    [{}, []]
  ])('of a notebook with %j is for %j', (metadata, languages) => {
    expect(read(['x'], metadata)[0].languages).toEqual(languages);
  });
});

describe('fields', () => {
  it.each([
    [
      'n = 10  #@param {type:"integer"}',
      'n = ${1:10}  #@param {type:"integer"\\}'
    ],
    ["s = 'a # b' # @param", "s = '${1:a # b}' # @param"],
    ['s = r"" #@param', 's = r"${1}" #@param'],
    ['s = "a" + b #@param', 's = ${1:"a" + b} #@param'],
    ['größe: int = 1 #@param', 'größe: int = ${1:1} #@param'],
    ['f(\n  a=(1, 2),  #@param\n)', 'f(\n  a=${1:(1, 2)},  #@param\n)'],
    [
      's = "b" #@param ["a,|", "b"]',
      's = "${1|b,a\\,\\||}" #@param ["a,|", "b"]'
    ],
    [`s = 'c' #@param ["it's"]`, `s = '\${1|c,it\\\\'s|}' #@param ["it's"]`],
    ['n = 2 #@param [1, 2, None]', 'n = ${1|2,1,None|} #@param [1, 2, None]'],
    [
      `v = x #@param ["x", "'y'"] {type:"raw"}`,
      `v = \${1|x,'y'|} #@param ["x", "'y'"] {type:"raw"\\}`
    ]
  ])('of Colab: %j', (code, body) => {
    const [snippet] = read([code]);
    expect(snippet.body).toBe(body);
    expect(texts(snippet)).toEqual([code]);
  });

  it('offer their options even if they start empty', () => {
    expect(read(['s = "" #@param ["", "a"]'])[0]).toMatchObject({
      body: 's = "${1}" #@param ["", "a"]',
      choices: { 1: ['a'] }
    });
  });

  it.each([
    'n = 1',
    'n == 1 #@param',
    'n = 1 #@parameter',
    '#n = 1 #@param',
    's = "n = 1 #@param"',
    '"""\nn = 1 #@param\n"""'
  ])('are not in %j', code => {
    expect(read([code])[0]).toMatchObject({ body: code, format: 'plain' });
  });

  it('of papermill are the values of simple assignments', () => {
    const lines = [
      ['a = 0.1  # rate', 'a = ${1:0.1}  # rate'],
      ['b: str = "x"; c = None', 'b: str = "${2:x}"; c = ${3:None}'],
      ['d = [\n  1,\n]', 'd = ${4:[\n  1,\n]}'],
      ['e = """\nf = 1"""', 'e = """${5:\nf = 1}"""'],
      ['g = "u" #@param ["v"]', 'g = "${6|u,v|}" #@param ["v"]'],
      ['h, i = 1, 2\nj = k = 3\nl += 1\nif a:\n  m = 1\nelse: m = 2\nf(\nn=1)']
    ];
    const [snippet] = read([tagged(lines.map(line => line[0]).join('\n'))]);
    expect(snippet.body).toBe(lines.map(line => line.at(-1)).join('\n'));
  });

  it('are found in R, and numbered through the cells', () => {
    const [{ body }] = read([tagged('my.n <- 5'), 's <- "a" #@param'], {
      language_info: { name: 'R' }
    });
    expect(body).toBe(
      '# %% tags=["parameters"]\nmy.n <- ${1:5}\n# %%\ns <- "${2:a}" #@param'
    );
  });
});

describe('a notebook', () => {
  const good = notebookOf([md('# One'), 'é = 1\nb']);
  const text = JSON.stringify(good, null, 1);

  it.each([
    ['with a byte-order mark', `\ufeff${text}`],
    ['with Windows line ends', text.replaceAll('\n', '\r\n')],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'of a later minor version',
      {
        ...good,
        cells: [...good.cells, { cell_type: 'new' }],
        nbformat_minor: 99
      }
    ],
    [
      'that is too long to parse at once',
      { ...good, metadata: { long: 'x'.repeat(2 ** 21) } }
    ],
    [
      'with lists of lines and attachments',
      notebookOf([
        { ...md('# One'), attachments: { 'a.png': { 'image/png': 'AA==' } } },
        { source: ['é = 1\r\n', 'b'], metadata: null }
      ])
    ]
  ])('is read %s', async (_, content) => {
    const { library, problems } = await load({ 'A.IPYNB': content });
    expect(library.all()).toMatchObject([{ name: 'One', body: 'é = 1\nb' }]);
    expect(problems()).toEqual([]);
  });

  it.each([
    [text.replace('\n  {', '\n<<<<<<< HEAD\n  {'), /^3: .*merge conflict/],
    [text.slice(0, 60), /^\d+: .*half-written/],
    ['', /empty/],
    ['\n<!DOCTYPE html>', /web page/],
    [{ nbformat: 3, worksheets: [] }, /nbformat 3\. Open it/],
    [{ ...good, nbformat: 5 }, /nbformat 5/],
    ['[]', /no list "cells"/],
    [notebookOf(['a', { source: [1] }]), /^Cell 2 is damaged/],
    [notebookOf([{ cell_type: 'Code', source: 'a' }]), /^Cell 1 is damaged/]
  ])('that is broken keeps its snippets (%#)', async (content, cause) => {
    const { loader, names, problems } = await load({ 'a.ipynb': good });
    await loader.load([source({ 'a.ipynb': content })], { settled: true });
    expect(problems()).toEqual([expect.stringMatching(cause)]);
    expect(names()).toEqual(['One']);
  });

  it('says why its code gives no snippet, or a section is left out', async () => {
    const { names, problems } = await load({
      'a.ipynb': notebookOf(['x', md('# The end')]),
      'b.ipynb': notebookOf([
        md('# Big'),
        'x'.repeat(2 ** 20 + 1),
        md('# B'),
        'b'
      ]),
      'new.ipynb': notebookOf([''])
    });
    expect(names()).toEqual(['B']);
    expect(problems()).toEqual([
      expect.stringContaining('none of its code is under a heading'),
      expect.stringMatching(/“Big” is left out.*1 MB/)
    ]);
  });

  it('of a project serves the documents below its folder', async () => {
    const { library } = await load(
      { 'team.snippets.ipynb': notebookOf(['x']) },
      {
        kind: 'project',
        form: 'file',
        path: 'templates/team.snippets.ipynb',
        project: 'templates',
        inRoot: true
      }
    );
    expect(library.all(PYTHON)).toEqual([]);
    expect(library.all({ ...PYTHON, path: 'templates/b/c.py' })).toMatchObject([
      { name: 'team', prefixes: ['team'], origin: { inRoot: true } }
    ]);
  });

  it('in a pack needs no manifest to name it, and may be a template', async () => {
    const { library, problems } = await load({
      'p/package.json': { name: 'demo', contributes: { snippets: [] } },
      'p/library.ipynb': good,
      'p/templates/lab/Report.ipynb': good
    });
    const origin = { kind: 'pack', label: 'demo' };
    expect(problems()).toEqual([]);
    expect(library.all()).toMatchObject([
      { name: 'One', origin },
      { name: 'Report', origin, prefixes: [], tags: ['lab'], cells: true }
    ]);
    expect(texts(library.all()[1])).toEqual(['# One', 'é = 1\nb']);
    expect(library.all()[1].isFileTemplate).toBe(true);
  });
});

it('through the contents API, has its limits and is fetched once', async () => {
  const MB = 2 ** 20;
  const large = 'x'.repeat(21 * MB);
  const files = {
    'pictures.ipynb': notebookOf([{ source: 'x', outputs: [large] }]),
    'code.ipynb': notebookOf([large]),
    'huge.ipynb': {}
  };
  const content = Object.keys(files).map(name => ({
    name,
    path: name,
    type: 'notebook',
    size: (name === 'huge.ipynb' ? 201 : 22) * MB
  }));
  // JupyterLite answers with parsed JSON.
  const get = jest.fn(async path => ({ content: files[path] ?? content }));
  const { loader, names, problems } = shelf();
  await loader.load(await contentsSources({ get } as never, ['']));
  expect(names()).toEqual(['pictures']);
  expect(problems()).toEqual([
    expect.stringContaining('20 MB without outputs'),
    expect.stringContaining('200 MB')
  ]);
  content.splice(1);
  get.mockClear();
  await loader.load(await contentsSources({ get } as never, ['']));
  expect(get.mock.calls).toEqual([
    ['', { content: true, no_track_activity: 1 }]
  ]);
  expect([names(), problems()]).toEqual([['pictures'], []]);
});

describe('fuzzing', () => {
  const code = soup(
    [
      ...'\n\n\n  "\'\\$[](){},;|=:#é😀a1',
      ...['a = ', '\nb <- ', ' #@param ', ' # @param [', '"""', '${1:', '"x"'],
      ...['# %%', '# # %%', '%%', '{type:"raw"}', '#', '# ']
    ],
    30
  );
  const markdown = soup([
    ...'\n\n#= -*`[]()<>\\ab',
    ...['\n# ', '\n---', '\n```', '$$', '<!--', '<a ', '**']
  ]);
  const cell = fc.oneof(code, code.map(tagged), markdown.map(md));

  holds(
    'no code is changed',
    [fc.array(fc.tuple(code, fc.boolean()))],
    drawn => {
      const sources = drawn.map(([text]) => `x\n${text}\ny`);
      const cells = sources.map((text, at) =>
        drawn[at][1] ? tagged(text) : text
      );
      expect(read(cells).flatMap(texts)).toEqual(sources);
    }
  );

  holds(
    'a damaged notebook gives snippets or a problem, and never throws',
    [fc.array(cell), fc.nat(), fc.nat(40), fc.oneof(code, fc.json())],
    (cells, start, length, noise) => {
      const whole = JSON.stringify(
        notebookOf([...cells, md('# Z'), 'z']),
        null,
        1
      );
      expect(readText(whole).snippets.at(-1)?.name).toBe('Z');
      const at = start % whole.length;
      expect(readText(whole.slice(0, at)).incomplete).toBe(true);
      const { snippets, problems } = readText(
        whole.slice(0, at) + noise + whole.slice(at + length)
      );
      snippets.forEach(texts);
      expect(problems.every(problem => problem.message)).toBe(true);
    }
  );
});

describeCorpus(
  'a real Colab library',
  () => {
    it('gives all 263 sections, each with its code unchanged', async () => {
      const files = Object.entries(filesIn(`${CORPUS}/colab`));
      const [name, bytes] = files.find(([name]) => name.endsWith('.ipynb'));
      const { library, problems } = await load({ [name]: bytes });
      const code = JSON.parse(bytes.toString())
        .cells.filter(cell => cell.cell_type === 'code')
        .map(cell => cell.source.join(''))
        .filter(text => text.trim());
      // Its last heading is a placeholder.
      expect(problems()).toEqual([
        expect.stringMatching(/^“lastsnip” in cell 527 gives no snippet/)
      ]);
      expect(code).toHaveLength(263);
      expect(readText(bytes.toString()).snippets.flatMap(texts)).toEqual(code);
      // The notebook has `sc444` twice, word for word, which is listed once.
      expect(library.all(PYTHON)).toHaveLength(262);
    });
  },
  'colab'
);

it.each([
  ['1. Load survey data', 'Load survey data'],
  ['2.3 Fit', 'Fit'],
  ['(4) Fit', 'Fit'],
  ['5 - Fit', 'Fit'],
  ['IV. Fit', 'Fit'],
  ['1、读取', '读取'],
  ['📊 1) Plot', 'Plot'],
  ['👩🏽‍🔬Lab', 'Lab'],
  ['1️⃣ Load', 'Load'],
  ['3D plot', null],
  ['1.5x speed', null],
  ['E. coli', null],
  ['2024', null],
  ['🎉', null]
])('calls up the heading %s as %s too', (name, bare) => {
  expect(read([md(`## ${name}`), 'x'])).toMatchObject([
    { name, prefixes: bare ? [bare, name] : [name] }
  ]);
});

it('leaves out the tags that nbformat rejects, and says so', () => {
  const cell = { source: 'x', metadata: { tags: ['a', 'a', 'b,c'] } };
  const collector = new Collector({ kind: 'user', label: 'test' });
  const role = { name: 'file', templateFolders: [] };
  Array.from(readNotebook(JSON.stringify(notebookOf([cell])), collector, role));
  expect(collector.snippets[0].notebook?.cells[0].metadata.tags).toEqual(['a']);
  expect(collector.problems).toMatchObject([
    { isWarning: true, message: expect.stringMatching(/^Cell 1 .*"b,c"/) }
  ]);
});

describe('in Colab', () => {
  it.each([
    ['a = False #@param {type:"boolean"}', '${1|False,True|}'],
    ['a <- TRUE # @param {"type": "boolean"}', '${1|TRUE,FALSE|}'],
    ['os.environ["K=Y"] = "" #@param', '] = "${1}"'],
    ['a.b[0]["c"].d = e[1] #@param', '.d = ${1:e[1]}']
  ])('%s has a field', (code, field) => {
    expect(read([code])[0].body).toContain(field);
  });

  it('a form’s title names a step, and the heading the whole', () => {
    const first =
      '#@title 1. **Log in** { run: "auto" }\n#@markdown ### Once\na';
    const snippets = read([md('# Set up'), first, 'b', '# @title ## Go\nc']);
    expect(snippets).toMatchObject([
      { name: 'Set up' },
      {
        name: '1. Log in',
        prefixes: ['Log in', '1. Log in'],
        description: '### Once',
        tags: ['Set up'],
        headingCell: 1
      },
      { name: 'Go', headingCell: 3 }
    ]);
    expect(snippets.map(each => texts(each).length)).toEqual([3, 2, 1]);
  });

  it('a cell’s title is the name, and its subheading still calls it up', () => {
    const cells = [md('# All'), md('## Plot\nText\n### Usage'), 'x'];
    expect(read(cells, { colab: {} })).toMatchObject([
      {
        name: 'Plot',
        prefixes: ['Plot', 'Usage'],
        description: 'Text\n### Usage',
        tags: ['All']
      }
    ]);
  });
});
