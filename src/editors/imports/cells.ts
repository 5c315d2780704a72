import type { ConsolePanel } from '@jupyterlab/console';
import type { Place } from '../place';

/** Magics that run their cell just as it would run without them. */
const TRANSPARENT = ['time', 'capture', 'prun', 'debug'];
/** Magics whose cells share an interpreter of their own. */
const GUESTS = ['R', 'julia'];
/** Magics whose cell is a program by itself. */
const ISOLATED = /^(?:(?:write)?file|python\d?|pypy|script|cython|bash|sh)$/;

function magicOf(code: string): string {
  const name = /^\s*%%(\S+)/.exec(code)?.[1] ?? '';
  return TRANSPARENT.includes(name) ? '' : name;
}

/** Those of the cells `above` whose imports the cell `code` can use. */
export function visibleCells(code: string, above: readonly string[]): string[] {
  const magic = magicOf(code);
  const wanted = GUESTS.includes(magic) ? magic : '';
  return ISOLATED.test(magic)
    ? []
    : above.filter(cell => magicOf(cell) === wanted);
}

/** The texts of the code cells above a notebook's code cell or a prompt. */
export function cellsAbove({ kind, cell, widget }: Place): string[] {
  const models =
    kind === 'console'
      ? Array.from((widget as ConsolePanel).console.cells, each => each.model)
      : kind === 'code' && cell
        ? [...cell.notebook.cells].slice(0, cell.index)
        : [];
  return models
    .filter(model => model.type === 'code')
    .map(model => model.sharedModel.getSource());
}
