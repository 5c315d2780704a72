import fc from 'fast-check';
import { fromGroups } from '../groups';
import { holds, soup } from './property';
import { lay, show } from './show';

/** Each group is a list of `[offset, length]`. */
function template(text, groups, end) {
  return fromGroups({
    text,
    groups: groups.map(ranges => ({
      ranges: ranges.map(([offset, length]) => ({ offset, length }))
    })),
    end
  });
}

describe('edit groups', () => {
  it.each([
    [
      'link ranges',
      'a$1a}',
      [
        [
          [3, 1],
          [0, 1]
        ]
      ],
      undefined,
      '‹1:a›$1‹1:a›}'
    ],
    ['are numbered in order', 'ab', [[[1, 1]], [[0, 1]]], 1, '‹2:a›‹0:›‹1:b›'],
    ['nest', 'f(x)', [[[2, 1]], [[0, 4]]], 4, '‹2:f(‹1:x›)›‹0:›'],
    [
      'nest in mirrors',
      'fxfx',
      [
        [
          [0, 2],
          [2, 2]
        ],
        [
          [1, 1],
          [3, 1]
        ]
      ],
      undefined,
      '‹1:f‹2:x››‹1:fx›'
    ],
    [
      'may be empty',
      'a',
      [[[0, 1]], [[0, 0]], [[1, 0]]],
      undefined,
      '‹2:›‹1:a›‹3:›'
    ]
  ])('%s', (_, text, groups, end, drawn) => {
    expect(show(template(text, groups, end))).toBe(drawn);
  });

  it('offer choices, and keep their text', () => {
    const ranges = [{ offset: 0, length: 1 }];
    const groups = [{ ranges, choices: ['b', 'c'] }];
    expect(lay(fromGroups({ text: 'a', groups }))).toMatchObject({
      text: 'a',
      stops: [{ choices: ['b', 'c'] }]
    });
  });

  it.each([
    [
      [[[0, 2]], [[1, 2]]],
      0,
      'The range of group 2 at offset 1 with length 2 crosses the range of group 1 at offset 0 with length 2.'
    ],
    [
      [
        [
          [0, 2],
          [0, 2]
        ]
      ],
      0,
      'crosses'
    ],
    [[[[5, 2]]], 0, "is out of bounds: the text's length is 6."],
    [[[[-1, 2]]], 0, 'out of bounds'],
    [[[[1, -1]]], 0, 'out of bounds'],
    [[[[0.5, 1]]], 0, 'out of bounds'],
    [[[[NaN, 1]]], 0, 'out of bounds'],
    [[], 7, 'The end at offset 7 is out of bounds'],
    [[[[4, 1]]], 0, 'splits a character'],
    [
      [
        [
          [0, 1],
          [1, 1]
        ]
      ],
      0,
      'holds other text'
    ],
    [
      [
        [
          [0, 2],
          [2, 2]
        ],
        [[3, 1]]
      ],
      0,
      'lies in a later range of group 1'
    ]
  ])('refuse %j with the end at %j', (groups, end, message) => {
    expect(() => template('abab😀', groups, end)).toThrow(message);
  });

  it('keep to the limits', () => {
    const deep = Array.from({ length: 101 }, () => [[0, 1]]);
    expect(() => lay(template('a', deep))).toThrow(/100 levels/);
    expect(() => lay(template('a'.repeat(2e6), []))).toThrow(/1 MB/);
  });

  const range = fc.tuple(fc.nat(4), fc.nat(3));
  holds(
    'are refused, or keep the text and have a stop for each group',
    [
      soup([...'aaa$'], 8),
      fc.array(fc.array(range, { minLength: 1, maxLength: 2 }), {
        maxLength: 3
      })
    ],
    (text, groups) => {
      let made;
      try {
        made = template(text, groups);
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
        return;
      }
      const laid = lay(made);
      expect(laid.text).toBe(text);
      expect(new Set(laid.stops.map(stop => stop.index)).size).toBe(
        groups.length
      );
      for (const { index, from, to } of laid.stops) {
        expect(groups[index - 1]).toContainEqual([from, to - from]);
      }
    },
    5000
  );
});
