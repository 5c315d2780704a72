import type { EditorState } from '@codemirror/state';
import { LANGUAGES } from './list';

/** The id of the language that each cell magic gives to its cell. */
const MAGICS = new Map(
  LANGUAGES.flatMap(({ id, magics }) => magics.map(magic => [magic, id]))
);
/** Magics that run their cell just as it would run without them. */
const TRANSPARENT = ['time', 'capture', 'prun', 'debug'];
/**
 * Magics that run their cells in a separate interpreter, which all cells with
 * that magic share.
 */
const OWN_INTERPRETER = ['R', 'julia'];
/** Magics whose cell is a program by itself. */
const ISOLATED = /^(?:(?:write)?file|python\d?|pypy|script|cython|bash|sh)$/;

function magicOf(code: string): string {
  const name = /^\s*%%(\S+)/.exec(code)?.[1] ?? '';
  return TRANSPARENT.includes(name) ? '' : name;
}

/** Whether a magic takes the cell's text as it is, and not as the kernel's code. */
export function isForMagic(code: string): boolean {
  return !['', 'timeit'].includes(magicOf(code));
}

/** Returns the cells among `above` whose imports the cell `code` can use. */
export function visibleCells(code: string, above: readonly string[]): string[] {
  const magic = magicOf(code);
  const wanted = OWN_INTERPRETER.includes(magic) ? magic : '';
  return ISOLATED.test(magic)
    ? []
    : above.filter(cell => magicOf(cell) === wanted);
}

/** The language that a cell magic gives to the lines below it, if the cursor is there. */
export function magicLanguage(
  state: EditorState,
  ofFile: (path: string | null) => string
): string | null {
  const cursorLine = state.doc.lineAt(state.selection.main.head).number;
  for (const line of state.doc.iterLines(1, cursorLine)) {
    if (line.trim()) {
      const [magic, ...words] = line.trim().split(/\s+/);
      const name = magic.startsWith('%%') ? magic.slice(2).toLowerCase() : '';
      if (name === 'writefile' || name === 'file') {
        return ofFile(words.at(-1) ?? null);
      }
      const program =
        name === 'script'
          ? words.find(word => MAGICS.has(word.toLowerCase()))
          : name;
      return MAGICS.get(program?.toLowerCase() ?? '') ?? null;
    }
  }
  return null;
}
