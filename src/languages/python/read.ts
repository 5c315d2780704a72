import type { Range } from '../../template/range';
import { LANGUAGES } from '../list';
import type { Reader } from '../reader';
import { importsOf } from './imports';
import { resolve } from './scopes';
import { statementsOf } from './statements';
import { Walk } from './walk';

/** Beyond these limits only the imports are read, so that the page never hangs. */
const REACH = { characters: 150_000, statements: 5000 };

/** The code, or nothing if a cell magic gives it to another language. */
function pythonIn(code: string): string {
  const magic = /^\s*%%(\S+)/.exec(code)?.[1].toLowerCase() ?? '';
  const other = LANGUAGES.find(({ magics }) => magics.includes(magic));
  return other && other.id !== 'python' ? '' : code;
}

function readRest(code: string) {
  const walk = new Walk(code);
  statementsOf(code, REACH.characters)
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
    literals: inOrder(walk.literals),
    containers: inOrder(walk.containers)
  };
}

export const pythonReader: Reader = {
  imports: code => importsOf(pythonIn(code)),
  bodies: code =>
    statementsOf(pythonIn(code)).flatMap(({ body }) => body ?? []),
  rest: code => readRest(pythonIn(code))
};
