// Kernels count code points, and the editor counts UTF-16 units. JupyterLab has
// conversions of its own, but those of 4.3 convert nothing.

const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Turns an offset of the editor into a number of code points. */
export function toKernel(offset: number, text: string): number {
  return offset - (text.slice(0, offset).match(SURROGATE_PAIRS)?.length ?? 0);
}

/** Turns a number of code points into an offset of the editor. */
export function fromKernel(offset: number, text: string): number {
  let units = offset;
  for (const { index } of text.matchAll(SURROGATE_PAIRS)) {
    if (index >= units) {
      break;
    }
    units++;
  }
  return units;
}
