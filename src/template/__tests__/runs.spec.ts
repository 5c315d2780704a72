import { parse } from '../parse';
import { preview } from '../preview';
import { runsOf } from '../runs';

function drawn(body: string, tokens = [], length = Infinity) {
  const { text, stops } = preview(parse(body));
  return runsOf(text.slice(0, length), stops, tokens)
    .map(({ isField, pieces }) => {
      const inside = pieces
        .map(({ text, className: name }) => (name ? `${name}(${text})` : text))
        .join('');
      return isField ? `«${inside}»` : inside;
    })
    .join('');
}

it('marks outer fields, mirrors and empty fields, but not the final stop', () => {
  expect(drawn('${1:a ${2:b}}$3 = $2$0.')).toBe('«a b»«» = «b».');
});

it('cuts a token at the edges of a field', () => {
  const string = { from: 2, to: 9, className: 's' };
  expect(drawn("f('${1:a}.csv')", [string])).toBe("f(s(')«s(a)»s(.csv'))");
});

it('leaves out what lies past the end of a shortened text', () => {
  expect(drawn('a${1:bcd}e${2:f}', [], 3)).toBe('a«bc»');
});
