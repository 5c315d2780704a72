// The bodies of matrices and cases, which come in any size.

/** The most rows, and the most columns. */
export const MAX_GRID = 20;

function environment(name: string, rows: readonly string[]): string {
  return `\\begin{${name}}\n\t${rows.join(' \\\\\\\\\n\t')}\n\\end{${name}}`;
}

function times(count: number, make: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A matrix with a field in each place, row by row. */
export function matrix(name: string, rows: number, columns: number): string {
  const rowAt = (row: number) =>
    times(columns, column => `$${row * columns + column + 1}`).join(' & ');
  return environment(name, times(rows, rowAt));
}

/** Cases with a value and a condition each. The last of several holds otherwise. */
export function cases(rows: number): string {
  const rowAt = (row: number) =>
    row && row === rows - 1
      ? `$${2 * row + 1} & \\text{otherwise}`
      : `$${2 * row + 1} & \\text{if } $${2 * row + 2}`;
  return environment('cases', times(rows, rowAt));
}

/** An entry that takes a size, which is typed just before its prefix. */
interface Grid {
  /** Each group is one number of the size. A script or a decimal is no size. */
  readonly size: RegExp;
  body(...size: number[]): string;
}

function matrixGrid(name: string): Grid {
  return {
    size: /(?<![\d._^])(\d+)x(\d+)$/,
    body: (rows, columns) => matrix(name, rows, columns)
  };
}

/** By prefix. */
export const GRIDS: ReadonlyMap<string, Grid> = new Map([
  ['#mat', matrixGrid('pmatrix')],
  ['#bm', matrixGrid('bmatrix')],
  ['#det', matrixGrid('vmatrix')],
  ['#cas', { size: /(?<![\d._^]|\dx)(\d+)$/, body: cases }]
]);
