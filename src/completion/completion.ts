import type { EditorView } from '@codemirror/view';
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type {
  Completer,
  ICompletionProvider,
  ICompletionProviderManager
} from '@jupyterlab/completer';
import '../../style/list.css';
import type { Editors } from '../editors/editors';
import type { Place } from '../editors/place';
import { logFault, reportFailure } from '../base/failures';
import { activeField } from '../fields/status';
import type { Library } from '../library/library';
import { trans } from '../base/translation';
import { accept } from './accept';
import { columnSource } from './columns';
import { closeOnMirroring, keepToField } from './completer/in-field';
import { expandMarkers, markedOffer } from './completer/markers';
import { PROVIDER_ID, providersOf } from './completer/registered';
import { wrapProviders } from './completer/replies';
import type { CompleterSettings } from './completer/settings';
import type { CompletionContext } from './context';
import { exactOffers } from './exact';
import { checkFrames } from './frames';
import { type Guesses, guessesFor } from './guesses';
import { Inquiry } from './inquiry';
import { watchKeys } from './keys';
import { librarySource } from './library-source';
import { addAside, type AsideOptions } from './list/aside';
import { begunColumns } from './list/begun-columns';
import { choiceLists, offerChoices } from './list/choices';
import { CompletionList } from './list/completions';
import { Lists } from './list/lists';
import { pathSource } from './paths';
import { SnippetProvider } from './provider';
import type { LoadSearchSource } from './search-source';
import type { Offer, OfferSource, Query } from './source';
import { valueSource } from './values';
import { within } from '../base/deadline';

/** Offers snippets in every editor: in JupyterLab's completer, and in our own list. */
export class Completion implements CompletionContext {
  readonly lists: Lists;
  readonly provider = new SnippetProvider(this, (query, stands) =>
    this.guess(query, stands)
  );
  private readonly stored: OfferSource;
  private readonly withAside = new WeakSet<Completer>();

  constructor(
    readonly editors: Editors,
    private readonly otherSources: ReadonlySet<OfferSource>,
    readonly manager: ICompletionProviderManager | null,
    readonly settings: CompleterSettings,
    readonly expandsOnTab: () => boolean,
    readonly library: Library,
    private readonly registry: IEditorLanguageRegistry | null,
    readonly searchSource: LoadSearchSource
  ) {
    const lists = (this.lists = new Lists(manager, (list, options) =>
      this.addAside(list, options)
    ));
    this.stored = librarySource(library);
    editors.addExtension([
      lists.extension,
      choiceLists(editors, lists),
      begunColumns(editors, lists)
    ]);
    watchKeys(this, () => this.provider.onEscape());
    if (manager) {
      editors.addExtension([
        expandMarkers(editors, manager),
        this.provider.extension,
        closeOnMirroring(manager),
        keepToField
      ]);
    }
  }

  get sources(): OfferSource[] {
    return [
      this.stored,
      columnSource,
      valueSource,
      pathSource,
      ...this.otherSources
    ];
  }

  get otherProviders(): ICompletionProvider[] {
    const all = providersOf(this.manager);
    wrapProviders(all.values());
    return this.settings.providers
      .filter(id => id !== PROVIDER_ID)
      .flatMap(id => all.get(id) ?? []);
  }

  /** Whether our filters must see the completer insert this row: it is ours, or goes into a field. */
  watches(view: EditorView, text: string): boolean {
    return !!(markedOffer(view, text) || activeField(view.state));
  }

  /** Lists the choices of the active field, or else names and snippets. */
  complete(place: Place): void {
    const field = activeField(place.view.state);
    const otherwise = () => void new CompletionList(this, place, 'list');
    if (field?.choices) {
      offerChoices(place, field, this.lists, { otherwise });
    } else {
      otherwise();
    }
  }

  guesses(query: Query, listed?: readonly Offer[]): Guesses {
    try {
      const guesses = guessesFor(this.library, query, listed);
      checkFrames(
        query,
        guesses.rows.map(({ offer }) => offer)
      );
      return guesses;
    } catch (error) {
      reportFailure(trans.__('Some snippets could not be listed.'), error);
      return { rows: [], pending: null };
    }
  }

  /** Lists loose matches after a Tab that found nothing else, if the query still stands. */
  private async guess(query: Query, stands: () => boolean): Promise<void> {
    while (stands()) {
      const { rows, pending } = this.guesses(query);
      if (rows.length) {
        return void new CompletionList(this, query.place, 'guess');
      }
      if (!pending) {
        return;
      }
      await pending;
    }
  }

  addAside(list: Completer, options: Omit<AsideOptions, 'registry'>): void {
    if (!this.withAside.has(list)) {
      this.withAside.add(list);
      try {
        addAside(list, { ...options, registry: this.registry });
      } catch (error) {
        logFault('A list is shown without previews.', error);
      }
    }
  }

  /** Expands the whole prefix before the cursor. It waits for slow sources if it must. */
  async expand(place: Place): Promise<void> {
    const { view } = place;
    const { doc, selection } = view.state;
    if (!selection.main.empty) {
      return;
    }
    const inquiry = new Inquiry(this.sources, place, 'expand');
    if (!exactOffers(inquiry).length) {
      await within(this.settings.timeout, inquiry.settled);
    }
    inquiry.abort();
    const offer = exactOffers(inquiry).at(0);
    if (offer && view.state.doc === doc && view.state.selection.eq(selection)) {
      await accept(this.editors, view, offer);
    }
  }
}
