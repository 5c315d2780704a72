import { inspect } from '../inspect';

function spans(body, key, format) {
  return inspect(body, format)[key].map(({ kind, from, to }) => [
    kind,
    body.slice(from, to)
  ]);
}

describe('inspecting a body', () => {
  it('marks stops and variables, outer ones first', () => {
    expect(spans('\\$1 ${1:a $B} ${2|x|}', 'marks')).toEqual([
      ['stop', '${1:a $B}'],
      ['variable', '$B'],
      ['stop', '${2|x|}']
    ]);
    expect(inspect('df$col $3').marks).toMatchObject([
      { name: 'col' },
      { index: 3 }
    ]);
  });

  it.each([
    ['f(${1:a ${2:b})', 'unclosed', '${1:'],
    ['f(${1)', 'unclosed', '${1'],
    ['f(${NAME', 'unclosed', '${NAME'],
    ['${1|a,b}', 'choice', '${1|a,b}'],
    ['${1/a/b}', 'transform', '${1/a/b}'],
    ['x ${1/(/b/} y', 'regex', '${1/(/b/}']
  ])('finds the fault in %s', (body, kind, text) => {
    expect(spans(body, 'faults')).toEqual([[kind, text]]);
  });

  it('says what is wrong with a regex', () => {
    expect(inspect('${1/(/b/}').faults[0].detail).toMatch(/Unterminated/);
  });

  it('takes ordinary dollars for no fault', () => {
    expect(inspect('$ 5, `${a.b}`, $(ls)').faults).toEqual([]);
  });

  it('follows the format', () => {
    expect(spans('$1 #{a} ${b', 'marks', 'codemirror')).toEqual([
      ['stop', '#{a}']
    ]);
    expect(spans('$1 #{a} ${b', 'faults', 'codemirror')).toEqual([
      ['unclosed', '${']
    ]);
    expect(inspect('$1 ${2:', 'plain')).toEqual({ marks: [], faults: [] });
  });
});
