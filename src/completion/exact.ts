import type { Inquiry } from './inquiry';
import type { Offer } from './source';

/**
 * The offers whose whole label stands before the cursor, best first. Where one
 * label ends another, as `read csv` does `csv`, only the longer counts.
 */
export function exactOffers({
  offers,
  query: { before, position }
}: Pick<Inquiry, 'offers' | 'query'>): Offer[] {
  const exact = offers.filter(
    ({ label, from, column }) =>
      !column &&
      label &&
      before.endsWith(label) &&
      from <= position - label.length
  );
  const longest = Math.max(...exact.map(({ label }) => label.length));
  return exact.filter(({ label }) => label.length === longest);
}
