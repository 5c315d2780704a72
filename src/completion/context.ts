import type {
  Completer,
  ICompletionProvider,
  ICompletionProviderManager
} from '@jupyterlab/completer';
import type { Editors } from '../editors/editors';
import type { Library } from '../library/library';
import type { CompleterSettings } from './completer/settings';
import type { Guesses } from './guesses';
import type { AsideOptions } from './list/aside';
import type { Lists } from './list/lists';
import type { LoadSearchSource } from './search-source';
import type { Offer, OfferSource, Query } from './source';

/** What the provider, the keys and our own list need of `Completion`, which imports them. */
export interface CompletionContext {
  readonly editors: Editors;
  readonly library: Library;
  readonly lists: Lists;
  /** This is `null` in an application that has no completer. */
  readonly manager: ICompletionProviderManager | null;
  readonly settings: CompleterSettings;
  readonly sources: readonly OfferSource[];
  /** The providers that are switched on, but for ours, from the top rank down. */
  readonly otherProviders: readonly ICompletionProvider[];
  readonly searchSource: LoadSearchSource;
  expandsOnTab(): boolean;
  /** The loose matches that are not `listed`. */
  guesses(query: Query, listed?: readonly Offer[]): Guesses;
  /** From now on, previews this list's active snippet and says when it is cut short. */
  addAside(list: Completer, options: Omit<AsideOptions, 'registry'>): void;
}
