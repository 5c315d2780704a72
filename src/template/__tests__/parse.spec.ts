import { escapeText } from '../escape';
import { parse } from '../parse';
import { corpusBodies, describeCorpus } from './corpus';
import { comparable, monacoNodes } from './monaco';
import { anyText, bodies, holds, soup } from './property';
import { show } from './show';

const asText = value => (value ? [{ kind: 'text', value }] : []);

function expectMonacosTree(body) {
  expect(comparable(parse(body).nodes)).toEqual(monacoNodes(body));
}

describe('the lsp syntax', () => {
  it.each([
    ['$1 ${2} $10$0', '‹1:› ‹2:› ‹10:›‹0:›'],
    ['${1:a ${2:b ${3:c}}}', '‹1:a ‹2:b ‹3:c›››'],
    ['${1|a\\,b\\|c\\\\,d|}', '‹1:a,b|c\\›'],
    ['\\$1 \\} \\\\ \\frac \\{', '$1 } \\ \\frac \\{'],
    ['${1:{a\\}}}', '‹1:{a}›}'],
    ['${1:a ${2:b} $3', '${1:a ‹2:b› ‹3:›'],
    ['${1/(/$2/}', '${1/(/‹2:›/}']
  ])('reads %s', (body, drawn) => {
    expect(show(body)).toBe(drawn);
  });

  it.each([
    '$',
    'a $ b',
    '${}',
    '${1',
    '${1 }',
    '${a.b}',
    '${1|a}',
    '${1|a,|}',
    '${0|a|}',
    '${1/a}',
    '${1/a/b/q}',
    '#{a}',
    '\\'
  ])('takes %s for text', body => {
    expect(parse(body).nodes).toEqual(asText(body));
  });

  it('keeps numbers apart from those after an enormous one', () => {
    expect(show('$' + '9'.repeat(400) + ' $a $b')).toMatch(
      /^‹\d+4:› ‹\d+5:a› ‹\d+6:b›$/
    );
  });

  holds(
    'gives the tree that Monaco gives',
    [bodies],
    expectMonacosTree,
    10_000
  );

  holds(
    'reads the format of a transform as Monaco does',
    [soup([...'$1{}}:+-?\\/a', '${1:', '${1:?', '${1:/', '\\}', '\\/'], 10)],
    format => expectMonacosTree(`\${1/a/${format}/g}`),
    5000
  );

  holds('loses no text between any two texts', [anyText, anyText], (a, b) => {
    for (const format of ['lsp', 'codemirror', 'plain']) {
      const tree = JSON.stringify(parse(`${a} §¶ ${b}`, format));
      expect(tree).toContain(' §¶ ');
    }
  });

  holds('reads escaped text back exactly', [anyText], text => {
    expect(parse(escapeText(text)).nodes).toEqual(asText(text));
    expect(parse(`\${1:${escapeText(text)}}`).nodes).toEqual([
      { kind: 'stop', index: 1, children: asText(text) }
    ]);
  });
});

describe('the plain format', () => {
  holds('is the text as it is', [anyText], text => {
    expect(parse(text, 'plain').nodes).toEqual(asText(text));
  });
});

describeCorpus('bodies of the corpus', () => {
  it('give the trees that Monaco gives, with variables and transforms', () => {
    corpusBodies().forEach(expectMonacosTree);
  });
});
