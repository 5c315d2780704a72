import { python } from '@codemirror/lang-python';
import { EditorState } from '@codemirror/state';
import { placeAt } from '../../editors/place';
import { readEntries, toEntry } from '../../library/entries';
import { Library } from '../../library/library';
import { Inquiry } from '../inquiry';
import { librarySource } from '../library-source';
import { postfixSource } from '../postfix';

const ORIGIN = { kind: 'settings', label: 'test' } as const;
const KEYS = {
  zany: {},
  zcode: { when: 'code' },
  zquoted: { when: ['string', 'comment'] },
  zmath: { when: 'math' },
  ztext: { when: 'text' },
  zstart: { when: ['code', 'lineStart'] },
  zpython: { scope: 'python' },
  zfor: { when: 'lineStart', postfix: true }
};
const library = new Library();
library.set(
  'test',
  readEntries(
    Object.fromEntries(
      Object.entries(KEYS).map(([prefix, keys]) => [
        prefix,
        { prefix, body: prefix, ...keys }
      ])
    ),
    ORIGIN
  )
);

function offered(language: string, doc: string, reason = 'tab') {
  const state = EditorState.create({
    doc,
    selection: { anchor: doc.length },
    extensions: language === 'python' ? python() : []
  });
  const place = { kind: 'code', language, path: null, view: { state } };
  const sources = [librarySource(library), postfixSource(library)];
  return new Inquiry(sources, placeAt(place, doc.length), reason).offers
    .map(({ label }) => label.slice(1))
    .sort()
    .join(' ');
}

it.each([
  ['python', '  z', 'any code python start'],
  ['python', 'a = z', 'any code python'],
  ['python', '# z', 'quoted'],
  ['python', '"z', 'quoted'],
  ['python', '  rows.z', 'for'],
  ['python', 'print(rows.z', ''],
  ['markdown', 'z', 'any text'],
  ['markdown', '$z', 'any math'],
  ['markdown', '```{python}\nz', 'any code python start'],
  ['latex', '\\[z', 'any math']
])('offers in %s, at %j: %s', (language, doc, labels) => {
  expect(offered(language, doc)).toBe(labels);
});

it('lists on request only what belongs there', () => {
  expect(offered('python', '# ', 'list')).toBe('quoted');
  expect(offered('markdown', '$', 'list')).toBe('any math');
});

it('names a word that is not a place, and writes the others back', () => {
  const good = { body: ['a'], when: 'math', auto: true };
  const { snippets, problems } = readEntries(
    { good, bad: { body: 'a', when: ['maths'] } },
    ORIGIN
  );
  expect(snippets.map(toEntry)).toEqual([good]);
  expect(problems[0].message).toMatch(/“bad”.*"maths".*code, string/);
});
