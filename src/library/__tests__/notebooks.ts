/** A code cell's source, or a cell's members. */
export type CellSpec = string | object;

export const md = (source: string) => ({ cell_type: 'markdown', source });

export const tagged = (source: string) => ({
  source,
  metadata: { tags: ['parameters'] }
});

export const PYTHON_KERNEL = {
  kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' }
};

/** A notebook as Jupyter writes it. */
export function notebookOf(
  cells: readonly CellSpec[],
  metadata: object = PYTHON_KERNEL
) {
  return {
    cells: cells.map((spec, index) => {
      const cell = {
        cell_type: 'code',
        id: `cell-${index}`,
        metadata: {},
        ...(typeof spec === 'string' ? { source: spec } : spec)
      };
      const isCode = cell.cell_type === 'code';
      return { ...(isCode && { execution_count: null, outputs: [] }), ...cell };
    }),
    metadata,
    nbformat: 4,
    nbformat_minor: 5
  };
}
