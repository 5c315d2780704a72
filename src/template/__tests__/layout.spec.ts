import fc from 'fast-check';
import { inspect } from '../inspect';
import { withFields } from '../overrides';
import { parse } from '../parse';
import { preview } from '../preview';
import { bodies, holds } from './property';
import { draw, lay, show } from './show';

const UPCASE = '/(.*)/${1:/upcase}/';
const INDENTED = { indent: '  ', indentUnit: '    ' };

describe('fields', () => {
  it.each([
    ['the first default fills all', '$1 ${1:a} ${1:b}', '‹1:a› ‹1:a› ‹1:a›'],
    ['a choice starts with its first', '$1 ${1|a,b|}', '‹1:a› ‹1:a›'],
    ['only the first holds stops', '$1 ${1:a${2:b}}', '‹1:a‹2:b›› ‹1:ab›'],
    ['a default may mirror', '${2:$1} ${1:m}', '‹2:‹1:m›› ‹1:m›'],
    ['final stops are not linked', '${0:a} $0 ${0:b}', '‹0:a› ‹0:› ‹0:b›'],
    ['none is inside itself', '${1:a$1${1:b}}', '‹1:ab›'],
    ['a circle is cut', '${1:a$2} ${2:b$1}', '‹1:a‹2:b›› ‹2:b›'],
    ['a transform is applied', `\${1${UPCASE}} \${1:a$2}`, '‹1~A› ‹1:a‹2:››'],
    [
      'a mirror shows a transform',
      `\${1:a} \${2:\${1${UPCASE}}} $2`,
      '‹1:a› ‹2:‹1~A›› ‹2:A›'
    ],
    ['a lone transform waits', '${1/^$/a/} ${1/^$/b/}', '‹1~› ‹1~b›']
  ])('%s', (_, body, drawn) => {
    expect(show(body)).toBe(drawn);
  });

  it('gives every occurrence the choices', () => {
    const choices = lay('$1 ${1|a,b|}').stops.map(stop => stop.choices);
    expect(choices).toEqual([
      ['a', 'b'],
      ['a', 'b']
    ]);
  });

  holds(
    'always keep the promises of a layout',
    [
      bodies,
      fc.constantFrom('lsp', 'codemirror'),
      fc.constantFrom('', 'x\r\ny', undefined)
    ],
    (body, format, v) => {
      const template = parse(body, format);
      const { text, stops } = lay(template, { ...INDENTED, variables: { v } });
      const textOf = ({ from, to }) => text.slice(from, to);
      const ends = new Map();
      expect(text).not.toContain('\r');
      for (const stop of stops) {
        const outer = stops[stop.parent] ?? { from: 0, to: text.length };
        expect(stop.from >= (ends.get(stop.parent) ?? outer.from)).toBe(true);
        expect(stop.from <= stop.to && stop.to <= outer.to).toBe(true);
        ends.set(stop.parent, stop.to);
        for (let at = stop.parent; at >= 0; at = stops[at].parent) {
          expect(stops[at].index).not.toBe(stop.index);
        }
        const linked = stops.filter(each => each.index === stop.index);
        const first = linked.find(each => !each.transform) ?? linked[0];
        if (stop.index > 0 && stop !== first) {
          const expected = stop.transform?.(textOf(first)) ?? textOf(first);
          expect(textOf(stop)).toBe(expected);
          expect(stops.some(each => stops[each.parent] === stop)).toBe(false);
        }
      }
      preview(template);
      inspect(body, format);
    },
    5000
  );
});

describe('variables', () => {
  const variables = { SET: '$1 ${2:x}', EMPTY: '', UNSET: null };

  it.each([
    ['a value is not parsed', '${SET:${1:a}}', '$1 ${2:x}'],
    ['an unset one gives its default', '${UNSET:${1:a}}$UNSET', '‹1:a›'],
    ['an empty one is set', '${EMPTY:a}', ''],
    ['an unused default still defines', '${SET:${3:a}} $3', '$1 ${2:x} ‹3:a›'],
    ['unknown ones come last', '$b $a $b $7', '‹8:b› ‹9:a› ‹8:b› ‹7:›'],
    ['an unknown one keeps its default', '$a ${a:x}', '‹1:x› ‹1:x›'],
    ['an unknown one is transformed', `$a \${a${UPCASE}}`, '‹1:a› ‹1~A›'],
    ['a value is transformed', `\${SET${UPCASE}}`, '$1 ${2:X}'],
    ['an unset one is transformed as empty', '${UNSET/^$/no/}', 'no']
  ])('%s', (_, body, drawn) => {
    expect(show(body, { variables })).toBe(drawn);
  });
});

describe('whitespace', () => {
  const variables = { V: 'if a:\r\n\tb\n\nc', UNSET: null };

  it.each([
    ['a\n\tb\n\n\t\tc\td', 'a\n      b\n\n          c\td'],
    ['a\n\n\n$1\n\nb\n', 'a\n\n\n  ‹1:›\n\n  b\n  '],
    ['a\n$UNSET\n${UNSET:\n}b', 'a\n\n\n  b'],
    ['${1:a\n\nb}', '‹1:a\n\n  b›'],
    ['a\n\t${1|b\n\n\tc,d|}', 'a\n      ‹1:b\n\n          c›'],
    ['\ta\r\nb\rc', '    a\n  b\n  c'],
    ['a\n$1\tb', 'a\n  ‹1:›    b'],
    ['${1:a}\n$1\tb', '‹1:a›\n  ‹1:a›\tb'],
    ['${1:a\n\tb} $1', '‹1:a\n      b› ‹1:a\n      b›'],
    ['$V', 'if a:\n  \tb\n\n  c'],
    ['$1 = $V', '‹1:› = if a:\n  \tb\n\n  c'],
    ['try:\n\tf($V)', 'try:\n      f(if a:\n      \tb\n\n      c)'],
    ['${1:a,b} ${1/,/\n\t/}', '‹1:a,b› ‹1~a\n      b›']
  ])('of %j fits the editor', (body, drawn) => {
    expect(show(body, { ...INDENTED, variables })).toBe(drawn);
  });
});

describe('fields given by number', () => {
  const transform = { kind: 'function', apply: text => `<${text}>` };

  it.each([
    ['${1:a${2:b}} $1 $2', { default: '$3' }, '‹1:$3› ‹1:$3› ‹2:b›'],
    ['${1:a}', { default: '' }, '‹1:›'],
    ['$1', { choices: ['x', 'y'] }, '‹1:x›'],
    ['${1:a}', { choices: ['x', 'y'] }, '‹1:a›'],
    ['$1', { choices: () => ['x'] }, '‹1:›'],
    ['${1:a} $1', { transform }, '‹1:a› ‹1~<a>›'],
    ['${1:a$2}', { transform }, '‹1~a‹2:››']
  ])('%s with %j', (body, field, drawn) => {
    expect(show(withFields(parse(body), { 1: field }))).toBe(drawn);
  });

  it('adds to what was given before', () => {
    const first = withFields(parse('$1'), { 1: { choices: ['x'] } });
    const { text, stops } = lay(withFields(first, { 1: { default: 'a' } }));
    expect([text, stops[0].choices]).toEqual(['a', ['x']]);
  });
});

describe('a preview', () => {
  it('shows variables as their default or name', () => {
    const template = parse('${1:$A}\n\t${B:${2:b}} $1');
    expect(draw(preview(template))).toBe('‹1:A›\n    ‹2:b› ‹1:A›');
  });
});
