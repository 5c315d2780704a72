// Reads the code of a language for which we have no parser.
import type { Range } from '../../template/range';
import type { Analysis, Chain, Container, Literal } from '../analysis';
import type { Language } from '../language';
import { chainsIn, labelOf } from './chains';
import type { Grammar, Notes } from './grammar';
import { resolveNames } from './names';
import { type CodeToken, isList, partsOf, spanOf, tokenize } from './tokens';

/** A first line that goes to a cell magic, a shell, a package manager or the help. */
const NOT_CODE = /^\s*(?:%%|[\];?]).*/;

/** What most languages have in common. It knows no scopes and no imports. */
const COMMON: Grammar = {
  name: /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy,
  memberSigns: ['.'],
  read(tokens, parent, { bindings }) {
    tokens.forEach((token, index) => {
      if (!isList(parent) && tokens[index + 1]?.text === '=') {
        const value = spanOf(tokens, index + 2);
        bindings.set(token, { binding: 'assignment', value, since: value.to });
      }
    });
  }
};

function inOrder<T extends Range>(ranges: T[]): T[] {
  return ranges.sort((a, b) => a.from - b.from);
}

export function scan(
  code: string,
  language: Language,
  grammar = COMMON
): Analysis {
  const start = NOT_CODE.exec(code)?.[0].length;
  const root = tokenize(code, language, grammar, start);
  const notes: Notes = {
    bindings: new Map(),
    scopes: [],
    imports: [],
    skipped: new Set()
  };
  const variables: CodeToken[] = [];
  const chains: Chain[] = [];
  const literals: Literal[] = [];
  const containers: Container[] = [];
  const isMemberSign = (token?: CodeToken) =>
    token &&
    grammar.memberSigns.includes(token.text) &&
    !notes.skipped.has(token);
  const visit = (parent: CodeToken) => {
    for (const tokens of partsOf(parent)) {
      grammar.read(tokens, parent, notes);
      chainsIn(tokens, grammar).forEach(chain => chains.push(chain));
      const label = isList(parent) && labelOf(tokens);
      for (const [index, token] of tokens.entries()) {
        const { kind, from, to, content = { from, to }, children } = token;
        if (notes.skipped.has(token)) {
          continue;
        }
        if (kind === 'string' || kind === 'number' || kind === 'symbol') {
          const isInterpolated = children.length > 0;
          literals.push({ kind, from, to, content, isInterpolated });
        } else if (
          kind === 'name' &&
          (token !== label || notes.bindings.has(token)) &&
          !isMemberSign(tokens[index - 1])
        ) {
          variables.push(token);
        }
        if (isList(token)) {
          const items = partsOf(token).map(part => spanOf(part));
          containers.push({ from, to, items });
        }
        if (children.length) {
          visit(token);
        }
      }
    }
  };
  visit(root);
  const steps = chains.flatMap(chain => chain.steps);
  const applied = new Set(steps.map(({ from }) => from));
  return {
    code,
    ...resolveNames(variables, notes),
    imports: inOrder(notes.imports),
    chains: inOrder(chains),
    calls: inOrder(steps.filter(step => step.kind === 'call')),
    literals,
    containers: containers.filter(({ from }) => !applied.has(from))
  };
}
