import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import JSON5 from 'json5';
import {
  removeMembers,
  removeValue,
  setMembers,
  renameKey,
  setValue
} from '../text';

const FILE = `// mine
{
  snippets: { // by name
    'a': { body: 'x, }' }, // the first
    /* the second */
    "b": { "body": ["//"] } // the last
  },
  lsp: false,
}`;

describe('changing the text of the settings', () => {
  it('adds a member after the last one and its comment', () => {
    expect(setValue(FILE, ['snippets', 'c'], 1)).toBe(
      FILE.replace('} // the last', '}, // the last\n    "c": 1')
    );
  });

  it('makes the objects on the way', () => {
    expect(setValue('{}', ['a', 'b'], 1)).toBe(
      '{\n    "a": {\n        "b": 1\n    }\n}'
    );
  });

  it('replaces one value and nothing else', () => {
    expect(setValue(FILE, ['snippets', 'a', 'body'], 'y')).toBe(
      FILE.replace("'x, }'", '"y"')
    );
  });

  it('removes a member with its line', () => {
    expect(removeValue(FILE, ['lsp'])).toBe(
      FILE.replace('\n  lsp: false,', '')
    );
  });

  it.each(['a', 'b'])('keeps every comment when it removes %s', name => {
    const text = removeValue(FILE, ['snippets', name]);
    expect(JSON5.parse(text).snippets).not.toHaveProperty(name);
    for (const comment of ['by name', 'the first', 'the second', 'the last']) {
      expect(text).toContain(comment);
    }
  });

  it('renames a member in its place', () => {
    expect(renameKey(FILE, ['snippets', 'a'], 'z')).toBe(
      FILE.replace("'a'", '"z"')
    );
  });

  it('leaves no member of a name that was there twice', () => {
    expect(JSON5.parse(removeValue('{a: 1, b: 2, a: 3}', ['a']))).toEqual({
      b: 2
    });
    expect(JSON5.parse(renameKey('{a: 1, a: 3}', ['a'], 'b'))).toEqual({
      b: 3
    });
  });

  it('escapes the separators that the server takes for line ends', () => {
    expect(setValue('{}', ['a'], '\u2028\u2029')).toContain('\\u2028\\u2029');
  });

  it('changes just the member that it is given, in any file', () => {
    const key = fc.oneof(fc.constantFrom('a', 'b', '}', '//'), fc.string());
    const gap = fc.constantFrom('', ' ', '\r\n', '/* } */', ' // ",\n');
    const value = fc.jsonValue({ maxDepth: 2 });
    const members = fc.uniqueArray(fc.tuple(key, value, gap, gap), {
      selector: ([name]) => name
    });
    const read = (text: string) => new Map(Object.entries(JSON5.parse(text)));
    fc.assert(
      fc.property(members, key, fc.boolean(), (members, name, comma) => {
        const written = members.map(
          ([k, v, a, b]) =>
            `${a}${JSON5.stringify(k)}:${b}${JSON5.stringify(v)}${a}`
        );
        const text = `{${written.join(',')}${comma && written.length ? ',' : ''}}`;
        const expected = read(text);
        expect(read(setValue(text, [name], 7))).toEqual(expected.set(name, 7));
        expected.delete(name);
        expect(read(removeValue(text, [name]))).toEqual(expected);
      }),
      seeded(500)
    );
  });
});

describe('many members at once', () => {
  const names = ['a', 'b', 'c'];
  const subsets = [0, 1, 2, 3, 4, 5, 6, 7].map(bits =>
    names.filter((_, index) => bits & (1 << index))
  );

  it.each([
    '{"o": {"a": 1, "b": 2, "c": 3}}',
    '{o: {\r\n  a: 1, // kept\r\n  b: 2,\r\n  a: 1,\r\n  c: 3,\r\n}}',
    '{o: {\n  a: 1\n  , b: 2 /* kept */\n  , c: 3 // kept\n}}'
  ])('are set and removed in %j', text => {
    const comments = (text: string) => text.split('kept').length;
    const { o } = JSON5.parse(text);
    for (const some of subsets) {
      const members = [...some, 'd', 'e'].map(name => [name, [0]] as const);
      const set = setMembers(text, ['o'], members);
      expect(JSON5.parse(set).o).toEqual({
        ...o,
        ...Object.fromEntries(members)
      });
      const removed = removeMembers(text, ['o'], new Set(some));
      expect(Object.keys(JSON5.parse(removed).o).sort()).toEqual(
        names.filter(name => !some.includes(name))
      );
      expect([set, removed].map(comments)).toEqual([text, text].map(comments));
    }
  });
});
