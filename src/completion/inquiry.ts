import type { Place } from '../editors/place';
import { situationAt } from '../editors/situation';
import { reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import type { Offer, Query, OfferSource } from './source';

/** More rows than these would not be read, and each needs a marker. */
const MAX_OFFERS = 1000;

export interface InquiryListener {
  /** A source's promise has added rows. */
  answered?(): void;
  /** A source wants to be asked again. */
  refresh?(): void;
}

/**
 * One query put to every source. Each answer counts from the moment it comes,
 * so a source that is slow or fails costs only its own rows.
 */
export class Inquiry {
  readonly query: Query;
  /** Resolves when every source has answered or failed, which may be never. */
  readonly settled: Promise<unknown>;
  /** Likewise, for the sources that are `isAwaited`. */
  readonly awaited: Promise<unknown>;
  private readonly answers: (readonly Offer[])[] = [];
  private readonly controller = new AbortController();

  constructor(
    sources: Iterable<OfferSource>,
    place: Place,
    reason: Query['reason'],
    private readonly listener: InquiryListener = {}
  ) {
    const situation = situationAt(place, reason);
    const { position, before } = situation;
    const { signal } = this.controller;
    this.query = {
      place,
      position,
      reason,
      signal,
      before,
      situation,
      refresh: () => {
        if (!signal.aborted) {
          listener.refresh?.();
        }
      }
    };
    const asked = situation.isReadOnly ? [] : [...sources];
    const asking = asked.map((source, index) => this.ask(source, index));
    this.settled = Promise.all(asking);
    this.awaited = Promise.all(asking.filter((_, at) => asked[at].isAwaited));
  }

  /** The rows so far, in the order of their sources. */
  get offers(): readonly Offer[] {
    const all = this.answers.flat();
    return all.length > MAX_OFFERS
      ? all.slice(0, MAX_OFFERS).map(offer => ({ ...offer, isOfMany: true }))
      : all;
  }

  abort(): void {
    this.controller.abort();
  }

  private async ask(source: OfferSource, index: number): Promise<void> {
    const { signal, position } = this.query;
    try {
      const answer = source.offers(this.query);
      const isLate = 'then' in answer;
      const offers = isLate ? await answer : answer;
      this.answers[index] = offers.filter(
        ({ from }) => from >= 0 && from <= position
      );
      if (isLate && offers.length && !signal.aborted) {
        this.listener.answered?.();
      }
    } catch (error) {
      if (!signal.aborted) {
        reportFailure(trans.__('Some snippets could not be listed.'), error);
      }
    }
  }
}
