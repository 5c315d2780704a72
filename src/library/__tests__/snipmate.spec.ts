import { resolve } from 'node:path';
import { CORPUS, describeCorpus } from '../../template/__tests__/corpus';
import { filesIn } from './disk';
import { shapeOf } from './expanded';
import { type Files, load } from './memory';

const inVim = (files: Files) => load(files, { kind: 'snipmate' });
const one = (trigger: string) => `snippet ${trigger}\n\tx\n`;

async function languages(files: Files, kind = 'snipmate') {
  const { library } = await load(files, { kind });
  return Object.fromEntries(
    library.all().map(each => [each.name, each.languages.join()])
  );
}

it.each([
  ['${1:a} $1 ${2}$0', '«1:a» «1» «2»«0»'],
  ['${0:${VISUAL}}', '«0:‹TM_SELECTED_TEXT›»'],
  ['${VISUAL:a} $VISUAL', '‹TM_SELECTED_TEXT:a› ‹TM_SELECTED_TEXT›'],
  ['df$col ${HOME} ${1:${x:-y}} $', 'df$col ${HOME} «1:${x:-y}» $'],
  ['\\\\frac{${1:a}}{\\$2} \\alpha', '\\frac{«1:a»}{$2} \\alpha'],
  ['\\`a\\` ```', '`a` ```'],
  ['`system("date")` ${3:a} `g:snips_author`', '«4» «3:a» «5:author»'],
  ["f(${1:`indent('.') ? '}' : '$2'`})", 'f(«1»)'],
  ['${1:see `@+`}', '«1:see «2:‹CLIPBOARD›»»'],
  ['`strftime("%Y-%m")`', '«1:‹CURRENT_YEAR›-‹CURRENT_MONTH›»'],
  ['${1|TODO|FIXME}: $1', '«1|TODO|FIXME»: «1»'],
  ['${1|a, b|c\\|\\}} ${2|d,e|}', '«1|a, b|c|}» «2|d|e»'],
  ['${1:f(${2|a|b})} ${0|c|d}', '«1:f(«2|a|b»)» «0:c»'],
  ['`Filename()`', '«1:‹TM_FILENAME_BASE›»']
])('reads the body %s', async (body, shape) => {
  const { library, problems } = await inVim({
    'r.snippets': `snippet a\n\t${body}`
  });
  expect(problems()).toEqual([]);
  expect(library.all().map(shapeOf)).toEqual([shape]);
});

it('warns that it does not run a Vim regex', async () => {
  const { library, problems } = await inVim({
    'r.snippets': 'snippet a\n\t$1 ${1/\\v(.)/\\u\\1/g}'
  });
  expect(library.all().map(shapeOf)).toEqual(['«1» «1»']);
  expect(problems()).toEqual([expect.stringMatching(/^1: “a” .*regex/)]);
});

it('takes descriptions, and passes over comments and directives', async () => {
  const { library, problems } = await inVim({
    'r.snippets':
      'version 1\nextends c\n# a\nsnippet a "The first"\n\t1\nsnippet!\u00a0a the second\n\t2\nsnippet!! b\n'
  });
  expect(problems()).toEqual([]);
  expect(library.all()).toMatchObject([
    { prefixes: ['a'], description: 'The first', body: '1' },
    { prefixes: ['a'], description: 'the second', body: '2' }
  ]);
});

it('takes the file type from a name or a folder, as Vim does', async () => {
  expect(
    await languages({
      '_.snippets': one('a'),
      'Python_more.SNIPPETS': one('b'),
      'sh/r.snippets': one('c'),
      'eelixir.snippets': one('d'),
      'r/e.snippet': 'x\n',
      'r/f/a description.snippet': 'x\n'
    })
  ).toEqual({
    a: '',
    b: 'python',
    c: 'shellscript',
    d: 'eelixir',
    e: 'r',
    f: 'r'
  });
});

it.each(['snipmate', 'user'])(
  'follows `extends` in a %s folder',
  async kind => {
    expect(
      await languages(
        {
          'python.snippets': `extends pandas, sql\n${one('a')}`,
          'pandas.snippets': `extends numpy\n${one('b')}`,
          'numpy.snippets': `extends pandas\n${one('c')}`,
          'sql.snippets': one('d')
        },
        kind
      )
    ).toEqual({
      a: 'python',
      b: 'pandas,python,numpy',
      c: 'numpy,pandas,python',
      d: 'sql,python'
    });
  }
);

it('offers an unknown type everywhere, but not from a whole collection', async () => {
  const odd = { 'mine.snippets': one('odd') };
  expect(await languages(odd, 'user')).toEqual({ odd: '' });
  const types = 'c cpp css go html java lua php r sql'.split(' ');
  const collection = types.map(type => [`${type}.snippets`, one(type)]);
  expect(
    await languages({ ...odd, ...Object.fromEntries(collection) }, 'pack')
  ).toMatchObject({ odd: 'mine' });
});

it('names the dialect of UltiSnips', async () => {
  const { names, problems } = await load({
    'r.snippets': 'snippet a "A" b\nx\nendsnippet\n'
  });
  expect(names()).toEqual([]);
  expect(problems()).toEqual([expect.stringMatching(/^3: .*UltiSnips/)]);
});

describeCorpus(
  'vim-snippets',
  () => {
    it.each(['snipmate', 'user', 'pack'])(
      'loads whole in a %s folder, with no marker left raw',
      async kind => {
        const files = filesIn(resolve(CORPUS, 'snipmate'));
        delete files.LICENSE;
        const { library, problems } = await load(files, { kind });
        expect(problems()).toEqual([]);
        expect(library.all()).toHaveLength(335);
        const raw = library
          .all()
          .map(shapeOf)
          .filter(shape => /\$[{\d]|VISUAL|(?<!`)`(?!`)|\\`/.test(shape));
        expect(raw).toEqual([]);
      }
    );
  },
  'snipmate'
);
