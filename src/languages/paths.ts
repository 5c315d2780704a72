import type { Literal } from './analysis';
import { argumentAt, type IndexedCode } from './indexed';

const FILE_FUNCTION =
  /^(?:Path|chdir|fread|glob|imread|listdir|loadtxt|open|read[._](?!sql|gbq)\w+|readRDS|savefig|scan_(?:csv|parquet)|setwd|to_(?:csv|excel|parquet))$/;

/** Whether a literal is the first argument of a function that takes a path there. */
export function isPathArgument(code: IndexedCode, literal: Literal): boolean {
  const step = argumentAt(code, literal)?.step;
  return (
    step?.kind === 'call' &&
    step.arguments[0].from === literal.from &&
    /^(?:|file\w*|path\w*|source|io)$/.test(step.arguments[0].label ?? '') &&
    FILE_FUNCTION.test(step.name)
  );
}
