import fc from 'fast-check';
import { Inquiry } from '../../completion/inquiry';
import { librarySource } from '../../completion/library-source';
import { postfixSource } from '../../completion/postfix';
import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
import { holds, soup } from '../../template/__tests__/property';
import { judge } from '../rule';
import { explain } from '../why';
import { placeOf, situationOf } from './cursor';

function libraryOf(entries: object[]) {
  const library = new Library();
  const named = entries.map((entry, at) => [`s${at}`, { body: 'x', ...entry }]);
  const origin = { kind: 'settings', label: 'test' } as const;
  library.set('test', readEntries(Object.fromEntries(named), origin));
  expect(library.problems).toEqual([]);
  return library;
}

/** The snippets that the completer's sources give for Tab. */
function listed(library: Library, cell) {
  const sources = [librarySource(library), postfixSource(library)];
  return new Inquiry(sources, placeOf(cell), 'tab').offers.map(
    offer => offer.snippet
  );
}

describe.each(['tab', 'auto'])('for %s, a plain snippet', occasion => {
  const library = libraryOf([{ prefix: 'sel' }]);
  const [snippet] = library.all();

  it.each([
    ['%%bash\necho $#; sel', null],
    ['%%bash\necho # sel', 'string or comment'],
    ['%%sql\n-- sel', 'string or comment'],
    ['%%sql\n/* a\nsel', 'string or comment'],
    ['%%sql\n# sel', null],
    ["%%html\nit's sel", null],
    ['%%writefile a.c\n#define A sel', null],
    ['%%writefile a.c\nputs("sel', 'string or comment'],
    ['f"{sel', null],
    ['import sel', 'no code'],
    ['def sel', 'no code'],
    ['x.sel', 'part of a name'],
    ['%sel', 'part of a name'],
    ['?sel', 'help'],
    ['"?" + sel', null]
  ])('at %j is refused for: %s', (text, refusal) => {
    const match = { snippet, trigger: snippet, prefix: 'sel', typed: 3 };
    const verdict = judge(match, situationOf({ text }, occasion), library);
    expect(typeof verdict === 'string' ? verdict : null).toBe(refusal);
    expect(listed(library, { text })).toEqual(refusal ? [] : [snippet]);
  });
});

it('lets no refused snippet keep another out of the list', () => {
  const many = Array.from({ length: 60 }, (_, at) => ({ prefix: `a${at}` }));
  const library = libraryOf([...many, { prefix: 'a9', when: 'comment' }]);
  expect(listed(library, { text: '# a' })).toMatchObject([{ name: 's60' }]);
  expect(listed(library, { text: '# a9' })).toMatchObject([{ name: 's60' }]);
});

const some = (...values: unknown[]) =>
  fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });

const entries = fc.record({
  prefix: fc.constantFrom('sel', 'read csv', '#env', '\\frac', 'df["', '表'),
  body: fc.constantFrom('x', 'y'),
  scope: some('python', 'sql', 'latex', 'markdown', 'quarto'),
  when: some('code', 'string', 'comment', 'math', 'lineStart', [
    'text',
    'lineStart'
  ]),
  match: some(undefined, '\\d+', '(\\w+)\\.'),
  postfix: some(undefined, true, 'DataFrame'),
  include: some(undefined, undefined, '*.ipynb', '*.py')
});

const cells = fc.record({
  language: fc.constantFrom('python', 'python', 'r', 'markdown', 'latex'),
  magic: fc.constantFrom('', '', '', '%%sql\n', '%%bash\n', '```python\n'),
  lead: soup([...'x.. \n"\'#$%\\?!(){1表', 'import ', 'def ', 'f"', '-- '], 4)
});

holds(
  '"Why" says that a snippet is offered exactly where the list has it',
  [fc.array(entries, { minLength: 1, maxLength: 4 }), cells, fc.boolean()],
  (all, { language, magic, lead }, isHidden) => {
    const library = libraryOf(all);
    library.disable(isHidden ? ['s1'] : []);
    for (const snippet of library.parts.flat()) {
      const [prefix] = snippet.prefixes;
      const why = (text: string) =>
        explain(snippet, {
          library,
          situation: situationOf({ language, text }),
          languageName: id => id
        });
      const text = magic + lead + prefix;
      const isListed = listed(library, { language, text }).includes(snippet);
      // Inside a word, "Why" answers for the prefix in place of that word.
      if (!/[\p{L}\d]$/u.test(lead) || snippet.match) {
        expect([text, why(text).isOffered]).toEqual([text, isListed]);
      }
      // The answer is the same before the prefix is typed.
      if (!/[\p{L}\d#\\]$/u.test(lead)) {
        expect([text, why(magic + lead).isOffered]).toEqual([text, isListed]);
      }
      expect(!isListed || why(text).isOffered).toBe(true);
    }
  },
  500
);
