import { analyse } from '../../languages/analyse';
import type { Analysis } from '../../languages/analysis';
import type { Language } from '../../languages/language';
import { visibleCells } from '../../languages/magics';

/** These magics keep a cell from the notebook's variables, but its code is still Python. */
const PYTHON_MAGIC = /^\s*%%(?:timeit|python|(?:write)?file .*\.py\b)/;

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/**
 * Analyses a body, which may be several cells in the percent format. It leaves
 * out prose, cell magics, and the cells that a magic gives to another language.
 */
export function analyseBody(text: string, language: Language): Analysis {
  const cells = text.split(/(?<=^# ?%%.*\n)|^(?=# ?%%)/m);
  const isForeign = (cell: string) =>
    (cells.length > 1 ||
      (language.id === 'python' && !PYTHON_MAGIC.test(cell))) &&
    !visibleCells('', [cell]).length;
  const own = cells.map(cell =>
    isForeign(cell) ? blank(cell) : cell.replace(/^\s*%%.*/, blank)
  );
  return analyse(language.isProse ? '' : own.join(''), language);
}

/** The offset before the spaces that come before this one. */
export function skipBack({ code }: Analysis, offset: number): number {
  return code.slice(0, offset).trimEnd().length;
}
