import type { Offer } from './source';

/** A name of another provider, and where the text starts that it replaces. */
interface Rival {
  readonly from: number;
  readonly text: string;
}

/**
 * Whether a snippet is listed above the real names: its prefix is typed in full,
 * and no name starts with it. After `->`, a kernel lists every name that it has.
 *
 * @param before - The text up to the cursor, which is at `position`.
 */
export function leads(
  { label, from }: Pick<Offer, 'label' | 'from'>,
  before: string,
  position: number,
  names: readonly Rival[]
): boolean {
  const continues = (name: Rival): boolean =>
    name.from <= from &&
    // Kernels turn `\alpha` into `α`, which is a name for just this text.
    (label.startsWith('\\') || name.text.startsWith(label, from - name.from));
  return (
    label !== '' &&
    position - from === label.length &&
    before.endsWith(label) &&
    !names.some(continues)
  );
}
