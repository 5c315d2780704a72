import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { load } from './memory';

describe('RStudio', () => {
  const read = (text: string, name = 'r.snippets') =>
    load({ [name]: text }, { kind: 'rstudio' });

  it.each([
    ['\t${1:x} <- function() {\n\t\t${0}\n\t}', 'x <- function() {\n    \n}'],
    ['\tdf$col + df\\$other + ${1:a}$b', 'df$col + df$other + a$b'],
    ['\t# `r paste(x$1, "${2:a}\\n")`', '# `r paste(x$1, "${2:a}\\n")`'],
    ['\t```{r ${1:label}}\n\t\\`a\\`', '```{r label}\n`a`'],
    ['\t\\{a\\} ${1:\\}} \\} \\\\', '\\{a\\} } \\} \\'],
    ['\n\ta\n\n\tb\n# a comment\n\t\n\n', 'a\n\nb']
  ])('reads %j', async (lines, text) => {
    const { library, problems } = await read(`# top\nsnippet it\n${lines}\n`);
    expect(problems()).toEqual([]);
    expect(preview(parse(library.all()[0].body)).text).toBe(text);
  });

  it('takes ${VISUAL} for the selection', async () => {
    const { library } = await read('snippet a\n\t${VISUAL} ${1:${VISUAL:x}}');
    expect(library.all()[0].body).toBe(
      '${TM_SELECTED_TEXT} ${1:${TM_SELECTED_TEXT:x}}'
    );
  });

  it.each(['stray\n', '\n--- plots ---\nmore\n\n', '\n  // old\n'])(
    'keeps both snippets around the stray line %j',
    async stray => {
      const { library } = await read(`snippet a\n\t1\n${stray}snippet z\n\t2`);
      expect(library.all().map(s => s.body)).toEqual(['1', '2']);
      expect(library.problems).toMatchObject([
        { line: stray.startsWith('\n') ? 4 : 3, isWarning: true }
      ]);
    }
  );

  it('takes the trigger, the description and the languages', async () => {
    const { library } = await read(
      'snippet inc  A header\n\tx',
      'C_cpp.Snippets'
    );
    expect(library.all()).toMatchObject([
      { prefixes: ['inc'], description: 'A header', languages: ['c', 'cpp'] }
    ]);
  });

  it.each([
    ['snippet b\n    x\n    y', /^4: “b”.*must start with a tab/],
    ['snippet b\n\tx\ny\n\tz', /^5: “b”.*must start with a tab/],
    ['snippet b', /^3: “b”.*no line/],
    ['snippet\n\tx', /^3: .*trigger/],
    ['Snippet b\n\tx', /^3: .*“snippet ”/],
    [' snippet b\n\tx', /^3: .*“snippet ”/]
  ])('reports %j, and reads the others', async (middle, problem) => {
    const { library, problems } = await read(
      `snippet a\n\t1\n${middle}\nsnippet z\n\t2`
    );
    expect(problems()).toEqual([expect.stringMatching(problem)]);
    expect(library.all().map(s => s.body)).toEqual(['1', '2']);
  });

  const runs = seeded(500);
  const mix = (...pieces: string[]) =>
    fc
      .array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' })
      .map(parts => parts.join(''));

  it('gives a snippet or a problem for each header, and never a variable from $name', async () => {
    const text = mix(
      '\nsnippet ',
      'snippet',
      'a',
      'r ',
      '\n',
      '\n\t',
      '\r',
      '\t',
      ' ',
      '#',
      '`',
      '`r ',
      '\\',
      '$',
      '${1:',
      '$2',
      '}',
      '\u2028',
      '😀'
    );
    await fc.assert(
      fc.asyncProperty(text, async text => {
        const { library } = await read(
          text.replace(/\nsnippet /g, (found, at) => `${found}n${at}`)
        );
        const headers = text.split('\nsnippet ').length - 1;
        expect(
          library.all().length + library.problems.length
        ).toBeGreaterThanOrEqual(headers);
        for (const { body } of library.all()) {
          expect(JSON.stringify(parse(body))).not.toContain('"variable"');
        }
      }),
      runs
    );
  }, 600_000);

  it('leaves a body with no field as it is', async () => {
    const text = mix(
      'a',
      'r ',
      '\n',
      '\t',
      ' ',
      '#',
      '`',
      '`r ',
      '$a',
      '$ ',
      '{',
      '}',
      '\\n',
      '😀'
    );
    await fc.assert(
      fc.asyncProperty(text, async text => {
        const body = `x${text}x`;
        const { library } = await read(
          `snippet a\n${body.replace(/^/gm, '\t')}`
        );
        expect(parse(library.all()[0].body).nodes).toEqual([
          { kind: 'text', value: body }
        ]);
      }),
      runs
    );
  }, 600_000);
});

describe('lists of records', () => {
  const read = (text: string) =>
    load({ 'snippets.json': text }, { kind: 'nbextensions', form: 'file' });

  it('may be JSON5', async () => {
    const { library } = await read("{snippets: [{name: 'a', code: 'x $1'}]}");
    expect(library.all()).toMatchObject([
      { prefixes: ['a'], body: 'x $1', format: 'plain' }
    ]);
  });

  it.each([
    ['{"name": "b", "code": ["x" "y"]}', /^3: A comma or ]/],
    ['{"name": "b"}', /^3: “b”.*"code" must be/],
    ['{"code": "x"}', /^3: .*no name/]
  ])('lose only the record %s', async (middle, problem) => {
    const { names, problems } = await read(
      `{"snippets": [\n{"name": "a", "code": "1"},\n${middle},\n{"name": "z", "code": "2"}]}`
    );
    expect(problems()).toEqual([expect.stringMatching(problem)]);
    expect(names()).toEqual(['a', 'z']);
  });
});

it('passes over other JSON files in a folder that is named snippets', async () => {
  const { names, problems } = await load(
    {
      'a.json': { name: 'a', code: ['x'] },
      'data.json': [1],
      'b.json': '{"code": "x'
    },
    { kind: 'code-snippets' }
  );
  expect(names()).toEqual(['a']);
  expect(problems()).toEqual(['1: A string is not closed on its line.']);
});

it('keeps the dots in the names of QuantStack’s files, and skips their papers', async () => {
  const names =
    'np.linspace.py np.arange license_header.py README.md a/readme LICENSE Licence.txt LICENSE-MIT';
  const { library } = await load(
    Object.fromEntries(names.split(' ').map(name => [name, 'x'])),
    { kind: 'quantstack' }
  );
  expect(library.all().flatMap(s => s.prefixes)).toEqual([
    'np.linspace',
    'np.arange',
    'license_header'
  ]);
});

it('passes over pictures and empty files among QuantStack’s', async () => {
  const { library, problems } = await load(
    {
      'a.png': Buffer.from([0x89, 0x50, 0, 0]),
      '__init__.py': '',
      'x/y/notes': 'hi\n'
    },
    { kind: 'quantstack' }
  );
  expect(problems()).toEqual([]);
  expect(library.all()).toMatchObject([
    { name: 'notes', body: 'hi', tags: ['x', 'y'], languages: [] }
  ]);
});
