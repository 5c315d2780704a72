import fc from 'fast-check';
import { SnippetBuilder } from '../builder';
import { parse } from '../parse';
import { comparable } from './monaco';
import { anyText, holds } from './property';

const filled = anyText.filter(Boolean);
const { nodes: trees } = fc.letrec(tie => ({
  nodes: fc.array(tie('node'), { maxLength: 4 }),
  node: fc.oneof(
    { maxDepth: 3 },
    filled.map(value => ({ kind: 'text', value })),
    fc
      .tuple(
        fc.integer({ min: 1 }),
        fc.array(filled, { minLength: 1, maxLength: 3 })
      )
      .map(([index, choices]) => ({
        kind: 'stop',
        index,
        choices,
        children: []
      })),
    fc
      .tuple(fc.nat(3), tie('nodes'))
      .map(([index, children]) => ({ kind: 'stop', index, children })),
    fc
      .tuple(fc.stringMatching(/^[A-Za-z_]\w*$/), tie('nodes'))
      .map(([name, children]) => ({ kind: 'variable', name, children }))
  )
}));

function build(builder, nodes) {
  for (const { kind, value, name, index, choices, children } of nodes) {
    const inside = inner => build(inner, children);
    if (kind === 'text') {
      builder.text(value);
    } else if (kind === 'variable') {
      builder.variable(name, inside);
    } else if (choices) {
      builder.choice(choices, index);
    } else if (index === 0) {
      builder.finalStop(inside);
    } else {
      builder.placeholder(inside, index);
    }
  }
  return builder;
}

describe('the builder', () => {
  it('numbers fields as they come, and escapes text', () => {
    const builder = new SnippetBuilder()
      .text('$')
      .placeholder(inner => inner.text('}').placeholder('\\'))
      .placeholder('', 1)
      .choice(['a,b', 'c|'])
      .variable('V', 'x')
      .finalStop()
      .text('1');
    expect(String(builder)).toBe(
      '\\$${1:\\}${2:\\\\}}${1}${3|a\\,b,c\\||}${V:x}${0}1'
    );
  });

  holds('builds what parses back to the same, for any text', [trees], nodes => {
    const body = build(new SnippetBuilder(), nodes).toString();
    expect(comparable(parse(body).nodes)).toEqual(comparable(nodes));
  });

  it.each([
    ['no choices', builder => builder.choice([])],
    ['an empty choice', builder => builder.choice(['a', ''])],
    ['a bad name', builder => builder.variable('a b')],
    ['field 0', builder => builder.placeholder('', 0)],
    ['field 1.5', builder => builder.placeholder('', 1.5)],
    [
      'a fault inside a field',
      builder => builder.placeholder(inner => inner.text('b').variable(''))
    ]
  ])('refuses %s, and keeps what it has', (_, misuse) => {
    const builder = new SnippetBuilder().text('a');
    expect(() => misuse(builder)).toThrow(RangeError);
    expect(String(builder)).toBe('a');
  });
});
