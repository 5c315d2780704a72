import type { Deferred } from '../editors/first-use';
import type { OfferSource } from './source';

/** Keeps a source's place among the others until its code has loaded. No list opens sooner. */
export function deferredSource(source: Deferred<OfferSource>): OfferSource {
  return { offers: query => source.now?.offers(query) ?? [] };
}
