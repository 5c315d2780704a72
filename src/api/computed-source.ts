import { librarySource } from '../completion/library-source';
import { latePostfixSource, postfixSource } from '../completion/postfix';
import type { Offer, Query, OfferSource } from '../completion/source';
import { readEntries } from '../library/entries';
import { Library } from '../library/library';
import type { Origin, Problem } from '../library/snippet';
import type { Config } from '../settings/config';
import type { ITabstops } from '../tokens';
import { trans } from '../base/translation';
import { contextOf } from './context';

export interface SourceServices {
  readonly library: Library;
  readonly config: Config;
}

/**
 * Offers the entries that another extension computes. Each answer goes into a private
 * library, so that its entries are checked, matched and inserted as stored ones are.
 */
export class ComputedSource implements OfferSource {
  private readonly own = new Library();
  private readonly sources = [librarySource(this.own), postfixSource(this.own)];
  private listed = '[]';
  private isAnswering = false;
  private isDisposed = false;

  constructor(
    private readonly compute: ITabstops.Source,
    private readonly id: string,
    private readonly origin: Origin,
    private readonly services: SourceServices
  ) {
    this.own.changed.connect(() => {
      if (!this.isAnswering) {
        this.list(this.own.problems);
      }
    });
  }

  offers(query: Query): readonly Offer[] | Promise<readonly Offer[]> {
    try {
      const answer = this.compute(contextOf(query.place), query.signal);
      // A synchronous answer must stay synchronous. Tab expands a prefix without
      // waiting only if the offer is there at once.
      return isPromise(answer)
        ? answer
            .then(entries => this.answer(entries, query))
            .catch(error => this.fail(error, query))
        : this.answer(answer, query);
    } catch (error) {
      return this.fail(error, query);
    }
  }

  dispose(): void {
    this.list([]);
    this.isDisposed = true;
  }

  private answer(
    entries: ITabstops.Entries,
    query: Query
  ): Offer[] | Promise<Offer[]> {
    if (this.isDisposed || query.signal.aborted) {
      return [];
    }
    this.isAnswering = true;
    try {
      this.own.disable(this.services.config.disabled);
      this.own.set(this.id, readEntries(entries ?? {}, this.origin));
      const offers = this.sources.flatMap(source => source.offers(query));
      this.list(this.own.problems);
      const late = latePostfixSource(this.own).offers(query);
      return 'then' in late ? late.then(more => [...offers, ...more]) : offers;
    } finally {
      this.isAnswering = false;
    }
  }

  private fail(error: unknown, query: Query): Offer[] {
    if (!query.signal.aborted) {
      const message = trans.__('The source failed: %1', String(error));
      this.list([{ source: this.origin.label, message }]);
    }
    return [];
  }

  /** Lists these problems in the main library, unless they are the ones already listed. */
  private list(problems: readonly Problem[]): void {
    const listed = JSON.stringify(problems);
    if (listed !== this.listed && !this.isDisposed) {
      this.listed = listed;
      const collection = problems.length ? { snippets: [], problems } : null;
      this.services.library.update([[this.id, collection]]);
    }
  }
}

function isPromise<T>(value: T | Promise<T>): value is Promise<T> {
  return typeof (value as Promise<T> | undefined)?.then === 'function';
}
