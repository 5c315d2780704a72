import { inspect } from '../inspect';
import { LimitError, MAX_LENGTH } from '../limits';
import { parse } from '../parse';
import { preview } from '../preview';
import { find, search } from '../regex';
import { Budget } from '../regex/budget';
import { Scanner } from '../syntax/scanner';
import { nextTurn } from './property';
import { lay } from './show';

const times = (count, piece) =>
  Array.from({ length: count }, (_, at) => piece(at + 1)).join('');
const nested = depth => times(depth, n => `\${${n}:`) + 'a' + '}'.repeat(depth);
const doubling = count =>
  '${1:ab}' + times(count, n => `\${${n + 1}:$${n}$${n}}`);

beforeEach(nextTurn);
afterEach(() => jest.restoreAllMocks());

describe('size', () => {
  it('allows a body of 1 MB, and no more', () => {
    expect(lay('a'.repeat(MAX_LENGTH)).text).toHaveLength(MAX_LENGTH);
    expect(() => lay('a'.repeat(MAX_LENGTH + 1))).toThrow(/longer.*1 MB/);
  });

  it('allows mirrors to double the text up to 1 MB', () => {
    expect(lay(doubling(18)).text).toHaveLength(MAX_LENGTH - 2);
  });

  it.each([
    ['doubling mirrors', doubling(19), {}],
    ['mirrors that double 99 times', doubling(98), {}],
    [
      'a value used often',
      '$V'.repeat(1e5),
      { variables: { V: 'a'.repeat(1e6) } }
    ],
    ['indentation', '\n'.repeat(1e6), { indent: ' '.repeat(1e6) }],
    [
      'an indented value',
      '$V',
      { indent: ' '.repeat(1e6), variables: { V: 'a\n'.repeat(1e6) } }
    ]
  ])('refuses an expansion that grows by %s', (_, body, options) => {
    expect(() => lay(body, options)).toThrow(/insert more.*1 MB/);
  });

  it('makes no more stops than the body has, when empty mirrors double', () => {
    expect(lay(doubling(98).replace('ab', '')).stops).toHaveLength(295);
  });

  it('leaves a text as it is if its transform would pass 1 MB', () => {
    const report = jest.fn();
    const value = 'a'.repeat(2000);
    const body = `\${V/.*/${'$0'.repeat(1000)}/}`;
    expect(lay(body, { variables: { V: value }, report }).text).toBe(value);
    expect(report).toHaveBeenCalledWith(expect.stringMatching(/1 MB/));
  });
});

describe('nesting', () => {
  it('allows 100 levels', () => {
    expect(lay(nested(100)).stops).toHaveLength(100);
  });

  it.each([
    ['101 levels', nested(101)],
    ['100,000 levels', nested(100_000)],
    ['variables', '${a:'.repeat(1e5) + '}'.repeat(1e5)],
    [
      'defaults that each name the next field',
      times(5e4, n => `\${${n}:$${n + 1}}`)
    ],
    [
      'defaults that each name the last field',
      times(5e4, n => `\${${n + 1}:$${n}}`)
    ]
  ])('refuses %s', (_, body) => {
    expect(() => lay(body)).toThrow(/100 levels/);
  });

  it('is named in the preview and to the author', () => {
    expect(preview(parse(nested(101))).text).toMatch(/100 levels/);
    expect(inspect(nested(101)).faults).toMatchObject([
      { kind: 'limit', detail: expect.stringMatching(/100 levels/) }
    ]);
  });
});

describe('broken syntax, repeated', () => {
  it.each([
    ['lsp', '${1:'],
    ['lsp', '${1|a,'],
    ['lsp', '${1/'],
    ['lsp', '${1/a/${1:'],
    ['lsp', '${1:+${1/a/}'],
    ['lsp', '${1/a\\/'],
    ['codemirror', '${'],
    ['codemirror', '#{1:\\}']
  ])('is read in linear time: %s %s', (format, piece) => {
    const { until } = Scanner.prototype;
    let read = 0;
    Scanner.prototype.until = function (...rest) {
      const from = this.position;
      const text = until.apply(this, rest);
      read += this.position - from;
      return text;
    };
    const body = piece.repeat(50_000);
    try {
      expect(parse(body, format).exceeds).toBeUndefined();
    } finally {
      Scanner.prototype.until = until;
    }
    expect(read).toBeLessThan(12 * body.length);
  });

  it('stays text', () => {
    const body = '${1:'.repeat(250_000);
    expect(lay(body)).toEqual({ text: body, stops: [] });
  });
});

describe('a regex', () => {
  const HARD = 'a'.repeat(60) + '!';

  /** The steps that an action takes. */
  function cost(action) {
    const close = jest.spyOn(Budget.prototype, 'close');
    action();
    const steps = close.mock.contexts.reduce(
      (sum, each) => sum + each._spent,
      0
    );
    close.mockRestore();
    return steps;
  }

  it.each([
    ['(a+)+$', HARD],
    ['(a|a)*$b', HARD],
    ['(?=(a*)*b)', HARD],
    ['(a*)*\\1b', HARD],
    ['a*a*a*a*a*a*a*a*b', HARD],
    ['(?:(?:){99999}){99999}', ''],
    ['\\s+$', ' '.repeat(1e6) + '!'],
    ['('.repeat(1e5), '']
  ])('gives up on case %#', (pattern, text) => {
    expect(() => find(pattern, '', text)).toThrow(LimitError);
  });

  it('gets through a text of 1 MB', () => {
    const text = ('a'.repeat(99) + '\n').repeat(10_000);
    expect(search('^(.*)$', 'gm', text, all => [...all].length)).toBe(10_001);
  });

  it('may be nested as deep as it may be long', () => {
    const pattern = '('.repeat(999) + 'a' + ')'.repeat(999);
    expect(find(pattern, '', 'a').groups).toHaveLength(1000);
  });

  it('leaves the text, reports once, and is cheap on later keys', async () => {
    const report = jest.fn();
    const { transform } = lay('$1 ${1/(a+)+b/x/}', { report }).stops[1];
    const first = cost(() => expect(transform(HARD)).toBe(HARD));
    await nextTurn();
    const second = cost(() => expect(transform('a' + HARD)).toBe('a' + HARD));
    expect(second).toBeLessThan(first / 50);
    expect(transform('aab')).toBe('x');
    expect(report.mock.calls).toEqual([[expect.stringMatching(/limit/)]]);
  });

  it('shares one budget with all others until the event loop runs', async () => {
    const one = cost(() => expect(() => find('(a+)+c', '', HARD)).toThrow());
    await nextTurn();
    const body = `\${1:${HARD}}` + times(1000, n => `\${1/(a+)+${n}//}`);
    expect(cost(() => lay(body, { report() {} }))).toBeLessThan(2.5 * one);
    await nextTurn();
    expect(find('(a+)+1000', '', 'a'.repeat(15))).toBeNull();
  });
});
