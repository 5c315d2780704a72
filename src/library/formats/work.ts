/** A computation that yields wherever it may be paused. */
export type Work<T = void> = Generator<void, T, void>;

const SLICE_MS = 10;

let sliceEnd = 0;

/** Lets the page handle keys and paint, if we have kept it busy for `SLICE_MS`. */
export async function yieldToPage(): Promise<void> {
  if (performance.now() > sliceEnd) {
    await new Promise(resolve => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE_MS;
  }
}

export async function inSlices<T>(work: Work<T>): Promise<T> {
  for (;;) {
    if (performance.now() > sliceEnd) {
      await yieldToPage();
    }
    const step = work.next();
    if (step.done) {
      return step.value;
    }
  }
}
