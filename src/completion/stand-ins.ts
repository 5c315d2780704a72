import type { Offer } from './source';

/** Leaves out each stand-in whose call another row inserts, as a language server's may. */
export function withoutStandIns<Row>(
  rows: readonly Row[],
  offerOf: (row: Row) => Offer | undefined
): Row[] {
  const offers = rows.map(offerOf);
  const given = new Set(offers.map(offer => !offer?.isStandIn && offer?.stem));
  return rows.filter(
    (_, at) => !(offers[at]?.isStandIn && given.has(offers[at].stem))
  );
}
