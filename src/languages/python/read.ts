import type { Range } from '../../template/range';
import type { Analysis } from '../analysis';
import { LANGUAGES } from '../list';
import { importsOf } from './imports';
import { resolve } from './scopes';
import { type Statement, statementsOf } from './statements';
import { Walk } from './walk';

/** Beyond these limits only the imports are read, so that the page never hangs. */
const REACH = { characters: 150_000, statements: 5000 };

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

function isOtherLanguage(code: string): boolean {
  const magic = /^\s*%%(\S+)/.exec(code)?.[1].toLowerCase() ?? '';
  return LANGUAGES.some(
    ({ id, magics }) => id !== 'python' && magics.includes(magic)
  );
}

function readAll(code: string, statements: readonly Statement[]) {
  const walk = new Walk(code);
  statements
    .slice(0, REACH.statements)
    .filter(({ from }) => from < REACH.characters)
    .forEach(statement => walk.statement(statement));
  const inOrder = <T extends Range>(ranges: T[]) =>
    ranges.sort((a, b) => a.from - b.from);
  const steps = walk.chains.flatMap(chain => chain.steps);
  return {
    ...resolve(walk.mentions),
    chains: inOrder(walk.chains),
    calls: inOrder(steps.filter(step => step.kind === 'call')),
    literals: inOrder(walk.literals)
  };
}

/** Each part is worked out when it is first asked for. The imports cost the least. */
export function readPython(code: string): Analysis {
  const own = isOtherLanguage(code) ? '' : code;
  const statements = once(() => statementsOf(own));
  const imports = once(() => importsOf(own));
  const all = once(() => readAll(code, statements()));
  return {
    code,
    get imports() {
      return imports();
    },
    get bodies() {
      return statements().flatMap(({ body }) => body ?? []);
    },
    get names() {
      return all().names;
    },
    get defined() {
      return all().defined;
    },
    get needed() {
      return all().needed;
    },
    get chains() {
      return all().chains;
    },
    get calls() {
      return all().calls;
    },
    get literals() {
      return all().literals;
    }
  };
}
