import type { Argument, Chain } from '../analysis';
import type { Grammar } from './grammar';
import { type CodeToken, isList, partsOf, spanOf } from './tokens';

/** The label that an argument starts with, as `bins` in `hist(bins = 9)`. */
export function labelOf(tokens: readonly CodeToken[]): CodeToken | undefined {
  const [first, sign] = tokens;
  return first.kind === 'name' && sign?.text === '=' ? first : undefined;
}

function assigns(sign?: CodeToken): boolean {
  return ['=', '<-', '<<-'].includes(sign?.text ?? '');
}

function argumentsOf(list: CodeToken): Argument[] {
  return partsOf(list).map(tokens => {
    const label = labelOf(tokens)?.text;
    return label ? { ...spanOf(tokens, 2), label } : spanOf(tokens);
  });
}

/** The chains of a statement or an argument, without those in its brackets. */
export function chainsIn(
  tokens: readonly CodeToken[],
  grammar: Grammar
): Chain[] {
  const chains: Chain[] = [];
  for (let at = 0; at < tokens.length;) {
    const root = tokens[at++];
    if (root.kind === 'operator' || root.kind === 'keyword') {
      continue;
    }
    const steps: Chain['steps'][number][] = [];
    let start = root.from;
    for (; at < tokens.length; at++) {
      const [before, token, next] = [
        tokens[at - 1],
        tokens[at],
        tokens[at + 1]
      ];
      // Julia calls a function for each element with `f.(x)`.
      const list = token.text === '.' && next?.text === '(' ? next : token;
      const isApplied =
        before.to === token.from ||
        (grammar.hasSpacedCalls && before.kind === 'name');
      if (isList(list) && isApplied) {
        at += Number(list === next);
        const step = { ...spanOf([list]), arguments: argumentsOf(list) };
        const name = before.kind === 'name' ? before.text : '';
        steps.push(
          list.text === '('
            ? {
                kind: 'call',
                ...step,
                name: name.slice(name.lastIndexOf(':') + 1),
                callee: { from: start, to: before.to }
              }
            : {
                kind: 'subscript',
                ...step,
                isAssigned: assigns(tokens.at(at + 1))
              }
        );
      } else if (next?.kind !== 'name') {
        break;
      } else if (grammar.memberSigns.includes(token.text)) {
        at++;
        steps.push({
          kind: 'member',
          ...spanOf([next]),
          name: next.text,
          isAssigned: assigns(tokens.at(at + 1))
        });
      } else if (
        tokens[at + 2]?.text === '(' &&
        grammar.isPipe?.(token.text, steps)
      ) {
        start = next.from;
        at++;
      } else {
        break;
      }
    }
    if (steps.length) {
      chains.push({ ...spanOf([root, ...steps]), root: spanOf([root]), steps });
    }
  }
  return chains;
}
