import fc from 'fast-check';
import { LimitError } from '../limits';
import { find, search } from '../regex';
import { regexFault } from '../regex/check';
import { holds, soup } from './property';

const SINGLES =
  String.raw`a a b b A . \w \W \s \d [ab] [^a] [] [\s\S] [\]] ^ $ \b \B \1 \2 \k<n> 😀 ſ \n \u{1F600} \ud83d\ude00 \p{Lu} \x61 \141 \8 \cJ \c [[a]--b]`.split(
    ' '
  );
const OPENERS = ['(', '(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!'];
const COUNTS = [
  '',
  '',
  '',
  ...'* + ? *? +? ?? {2} {0,2} {1,} {1,2}? {0}'.split(' ')
];

const { pattern: patterns } = fc.letrec(tie => ({
  pattern: fc
    .array(fc.array(tie('term'), { maxLength: 3 }), {
      minLength: 1,
      maxLength: 2
    })
    .map(branches => branches.map(terms => terms.join('')).join('|')),
  term: fc
    .tuple(
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...SINGLES),
        fc
          .tuple(fc.constantFrom(...OPENERS), tie('pattern'))
          .map(([opener, inner]) => `${opener}${inner})`)
      ),
      fc.constantFrom(...COUNTS)
    )
    .map(parts => parts.join(''))
}));
const noise = soup(
  [...SINGLES, ...OPENERS, ...COUNTS, ...')))|{}]\\-,0kux'],
  7
);
const flags = fc.constantFrom(
  'g',
  'g',
  'gi',
  'gm',
  'gs',
  'gu',
  'giu',
  'gv',
  'gy'
);
const texts = soup([...'aaabbABs1 \n😀\\c8'], 7);

function expectNativeMatches(pattern, flags, text) {
  const native = [...text.matchAll(new RegExp(pattern, flags))];
  expect(search(pattern, flags, text, matches => [...matches])).toEqual(
    native.map(match => ({ index: match.index, groups: [...match] }))
  );
}

describe('the matcher', () => {
  holds(
    "finds what the browser's engine finds",
    [fc.oneof(patterns, noise), flags, texts],
    (pattern, flags, text) => {
      // Unlike the standard, V8 tries an empty match inside a surrogate pair.
      const insidePair =
        /[uv]/.test(flags) && text.includes('😀') && /\\[B12k]|!/.test(pattern);
      if (!regexFault(pattern, flags) && !insidePair) {
        try {
          expectNativeMatches(pattern, flags, text);
        } catch (error) {
          // About one random pattern in 100,000 is exponential, and is rightly refused.
          fc.pre(!(error instanceof LimitError));
          throw error;
        }
      }
    },
    20_000
  );

  it.each([
    ['(z)((a+)?(b+)?(c))*', 'g', 'zaacbbbcac'],
    ['(a*)*|(a*)+', 'g', 'b'],
    ['(?=(a+))a*b\\1', 'g', 'baaabac'],
    ['(?<=(\\d+)(\\d+))$', 'g', '1053'],
    ['(?<=\\1(a))b', 'g', 'aab'],
    ['(?<q>["\'])(.*?)\\k<q>', 'g', `"a'b" 'c'`],
    ['(é)\\1', 'gi', 'éÉ'],
    ['(?<!😀.).*.', 'gu', '😀😀😀'],
    ['a{,2}]\\k', 'g', 'a{,2}]k']
  ])('agrees on /%s/%s', expectNativeMatches);

  it('finds the first match, or none', () => {
    expect(find('(b)(x)?', '', 'abb')).toEqual({
      index: 1,
      groups: ['b', 'b', undefined]
    });
    expect(find('x', '', 'abb')).toBeNull();
  });

  holds(
    'accepts the patterns that the browser accepts',
    [noise, flags],
    (pattern, flags) => {
      const construct = expect(() => new RegExp(pattern, flags));
      (regexFault(pattern, flags) ? construct : construct.not).toThrow();
    }
  );

  it('has each Unicode property built once, and no class of strings run', () => {
    const pattern = '\\p{RGI_Emoji}'.repeat(100);
    const native = jest.spyOn(globalThis, 'RegExp');
    expect(regexFault(pattern, 'iv')).toBeNull();
    const built = native.mock.calls.filter(([source]) => /RGI/.test(source));
    native.mockRestore();
    expect(built).toEqual([['\\p{RGI_Emoji}', 'v']]);
    expect(() => find(pattern, 'iv', '')).toThrow(/not supported/);
    expect(regexFault('\\p{Unheard}', 'u')).toMatch(/property/);
  });

  it('refuses what the browser refuses', () => {
    expect(regexFault('(')).toMatch(/Unterminated group/);
    expect(() => find('(', '', '')).toThrow(/Unterminated group/);
  });
});
