import fc from 'fast-check';
import { changeCase } from '../case';
import { withFields } from '../overrides';
import { parse } from '../parse';
import { monaco } from './monaco';
import { holds, soup } from './property';
import { lay } from './show';

function apply(transform, value) {
  return lay(`$1\${1/${transform}}`).stops[1].transform(value);
}

describe('a transform', () => {
  it.each([
    ['_/-/', 'a_b_c', 'a-b_c'],
    ['_/-/g', 'a_b_c', 'a-b-c'],
    ['A/x/i', 'bab', 'bxb'],
    ['^/# /gm', 'a\nb', '# a\n# b'],
    ['(.)(.)/$2${1}$0$9/', 'abc', 'baabc'],
    ['\\//\\\\\\//', 'a/b', 'a\\/b'],
    ['(a)?b/${1:+yes}/g', 'ab b', 'yes '],
    ['(a)?b/${1:?yes:no}/g', 'ab b', 'yes no'],
    ['(a)?b/${1:-no}${1:nay}/g', 'ab b', 'aa nonay'],
    ['(x)/<${1:-none}>/', 'abc', '<none>'],
    ['(x)/<$1>/', 'abc', 'abc'],
    ['(.*)/${1:/unheard}/', 'aB', 'aB']
  ])('%s makes %j into %j', (transform, value, result) => {
    expect(apply(transform, value)).toBe(result);
  });

  holds(
    'gives what Monaco gives',
    [
      fc.constantFrom('(.*)', '(a)|(B)', '(\\w)(_)?', '^', '(x)'),
      soup(
        [
          '$0',
          '$1',
          '$2',
          '-',
          '${1:?y:n}',
          '${2:+y}',
          '${2:-n}',
          ...['up', 'down', 'camel', 'pascal', 'snake'].map(
            name => `\${1:/${name}case}`
          ),
          '${1:/capitalize}'
        ],
        3
      ),
      fc.constantFrom('', 'g', 'gi'),
      soup([...'aaBB1_- é'], 8)
    ],
    (pattern, format, flags, value) => {
      const transform = `${pattern}/${format}/${flags}`;
      const theirs = new monaco.SnippetParser().parse(`\${1/${transform}}`);
      expect(apply(transform, value)).toBe(
        theirs.children[0].transform.resolve(value)
      );
    }
  );

  it.each([
    ['throws', () => JSON.parse('{')],
    ['gives no text', () => undefined]
  ])('that %s leaves the text, and is reported once', (_, apply) => {
    const report = jest.fn();
    const transform = { kind: 'function', apply };
    const template = withFields(parse('${1:a} $1'), { 1: { transform } });
    const { text, stops } = lay(template, { report });
    expect([text, stops[1].transform('b')]).toEqual(['a a', 'b']);
    expect(report.mock.calls).toEqual([[expect.stringMatching(/failed/)]]);
  });
});

describe('case modifiers', () => {
  it.each([
    ['upcase', 'straße ёж', 'STRASSE ЁЖ'],
    ['downcase', 'ΟΔΟΣ', 'οδος'],
    ['capitalize', '𐐨𐐩 b', '𐐀𐐩 b'],
    ['pascalcase', 'мой_набор данных', 'МойНаборДанных'],
    ['pascalcase', 'e\u0301te\u0301 x', 'E\u0301te\u0301X'],
    ['pascalcase', '--', '--'],
    ['camelcase', 'Über_größe', 'überGröße'],
    ['camelcase', 'हिन्दी_नाम', 'हिन्दीनाम'],
    ['kebabcase', '_parseHTTPResponse2Go', 'parse-http-response2-go'],
    ['kebabcase', 'utf8string', 'utf8-string'],
    ['kebabcase', 'мойНабор 数据_x', 'мой-набор-数据-x'],
    ['snakecase', 'myData-set ΆλφαΒήτα', 'my_data_set_άλφα_βήτα'],
    ['snakecase', 'cafe\u0301Noir', 'cafe\u0301_noir']
  ])('%s makes %s into %s', (modifier, text, result) => {
    expect(changeCase(modifier, text)).toBe(result);
  });
});
