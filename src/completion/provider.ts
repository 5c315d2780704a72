import type { Extension, Text as Doc } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import {
  type CompletionHandler,
  CompletionTriggerKind,
  type ICompletionContext,
  type ICompletionProvider,
  type ICompletionProviderManager
} from '@jupyterlab/completer';
import type { LabIcon } from '@jupyterlab/ui-components';
import type { Editors } from '../editors/editors';
import type { Place } from '../editors/place';
import { activeField } from '../fields/status';
import { documentationFor } from './documentation';
import { fit } from './completer/fit';
import { completerList, isCompleterOpen } from './completer/list';
import { Inquiry, within } from './inquiry';
import { overhear, overheard } from '../kernel/overheard';
import { leads } from './leading';
import { markOffers } from './completer/markers';
import { toCompleter } from './completer/offsets';
import type { Offer, OfferSource } from './source';
import { splitsName } from './words';

export const PROVIDER_ID = 'CompletionProvider:tabstops';

/** Below the context's 500: the top provider supplies the model and the hinting. */
export const PROVIDER_RANK = 450;

/** Less than the list takes anyway. Later rows join it once it is open. */
const GRACE_MS = 30;

interface Item extends CompletionHandler.ICompletionItem {
  /** jupyterlab-lsp's model sorts by this. */
  readonly sortText: string;
  /** That model escapes a label twice, unless it finds the bare item here. */
  self?: Item;
}

export interface ProviderOptions {
  readonly manager: ICompletionProviderManager;
  readonly editors: Editors;
  readonly sources: Iterable<OfferSource>;
  readonly icon: LabIcon;
  /** How long the completer waits for a provider, in milliseconds. */
  timeout(): number;
}

interface Request {
  readonly inquiry: Inquiry;
  readonly doc: Doc;
  /** `outdated`: rows have come since the reply, and the next one is for them. */
  stage: 'waiting' | 'replied' | 'outdated';
  /** A source has asked for a refresh before the reply. */
  wantsRefresh?: boolean;
  /** The markers of the rows that are listed above the real names. */
  leading?: readonly string[];
  /** The list has been told to put those rows first. */
  isOrdered?: boolean;
}

/** Puts the rows of every source into JupyterLab's completer. */
export class SnippetProvider implements ICompletionProvider<Item> {
  readonly identifier = PROVIDER_ID;
  readonly rank = PROVIDER_RANK;
  private request: Request | null = null;
  private readonly offers = new WeakMap<Item, Offer>();

  /** Tells the sources when the user has moved on before any list opened. */
  readonly extension: Extension = EditorView.updateListener.of(update => {
    const { view } = update;
    if (
      this.request?.inquiry.query.place.view === view &&
      !isCompleterOpen(view) &&
      (!view.hasFocus || !isCurrent(this.request))
    ) {
      this.end();
    }
  });

  constructor(private readonly options: ProviderOptions) {}

  async isApplicable({ session }: ICompletionContext): Promise<boolean> {
    if (session?.kernel) {
      overhear(session.kernel);
    }
    return true;
  }

  async fetch(
    asked: CompletionHandler.IRequest,
    { editor, session }: ICompletionContext,
    trigger?: CompletionTriggerKind
  ): Promise<CompletionHandler.ICompletionItemsReply<Item>> {
    const { editors, icon, timeout } = this.options;
    const none = { start: asked.offset, end: asked.offset, items: [] };
    const place = editor && editors.placeOf(editor);
    if (!place) {
      return none;
    }
    // A provider that misses the timeout loses its rows.
    const patience = timeout() * 0.9;
    const deadline = performance.now() + patience;
    const request = this.begin(place, trigger);
    const { inquiry, doc } = request;
    const { before, position, reason } = inquiry.query;
    await within(Math.min(GRACE_MS, patience), inquiry.settled);
    if (inquiry.offers.length) {
      // In Notebook 7, a list that opened within the key press would take that Tab too.
      await new Promise(resolve => setTimeout(resolve));
    }
    const kernel = await within(
      deadline - performance.now(),
      overheard(session?.kernel, asked.text, position)
    );
    request.stage = 'replied';
    if (request.wantsRefresh) {
      // Any sooner, the completer would drop this reply and start its wait anew.
      setTimeout(inquiry.query.refresh);
    }
    const offers = inquiry.offers.filter(
      ({ from }) => !splitsName(asked.text, from, position, kernel)
    );
    if (!offers.length || place.view.state.doc !== doc) {
      return none;
    }
    const mayNarrow = asked.offset === position;
    const { start, texts } = fit(
      asked.text,
      position,
      offers,
      kernel,
      mayNarrow
    );
    const markers = markOffers(place.view, offers, reason === 'hint');
    const names =
      kernel?.names.map(text => ({ text, from: kernel.start })) ?? [];
    request.leading = markers.filter((_, index) =>
      leads(offers[index], before, position, names)
    );
    if (names.length && request.leading.length) {
      this.putFirst(request);
    }
    const items = markers.map((marker, index) => {
      const item: Item = {
        label: offers[index].label,
        insertText: texts[index] + marker,
        sortText: marker,
        type: 'snippet',
        icon
      };
      item.self = { ...item, resolve: () => this.resolve(item) };
      this.offers.set(item, offers[index]);
      return item;
    });
    return {
      start: toCompleter(start, asked.text),
      end: asked.offset,
      items
    };
  }

  async resolve(item: Item): Promise<Item> {
    const offer = this.offers.get(item);
    return { ...item, documentation: offer && (await documentationFor(offer)) };
  }

  /** A prefix leads only until the user types on. */
  private putFirst(request: Request): void {
    const { place, signal } = request.inquiry.query;
    if (!request.isOrdered) {
      request.isOrdered = true;
      completerList(this.options.manager, place.view)?.putFirst(
        text =>
          isCurrent(request) && !!request.leading?.includes(text.slice(-1)),
        signal
      );
    }
  }

  private begin(place: Place, trigger?: CompletionTriggerKind): Request {
    if (this.request?.stage === 'outdated' && isCurrent(this.request)) {
      this.request.stage = 'waiting';
      return this.request;
    }
    this.end();
    const { manager, sources } = this.options;
    const reason =
      trigger === CompletionTriggerKind.TriggerCharacter ? 'hint' : 'tab';
    const host = completerList(manager, place.view);
    // A list that opens by itself would take the Tab that is meant for the next field.
    const isUnwanted = reason === 'hint' && activeField(place.view.state);
    // New rows would take the highlight from the one that the user has chosen.
    const mayRenew = (): boolean =>
      !isUnwanted && host?.completer.activeIndex === 0;
    const request: Request = {
      stage: 'waiting',
      doc: place.view.state.doc,
      inquiry: new Inquiry(sources, place, reason, {
        answered: () => {
          if (request.stage === 'replied' && mayRenew()) {
            request.stage = 'outdated';
            host?.renew(trigger);
          }
        },
        refresh: () => {
          request.wantsRefresh = request.stage === 'waiting';
          if (!request.wantsRefresh && mayRenew()) {
            host?.renew(trigger);
          }
        }
      })
    };
    const onVisibility = (): void => {
      if (host?.completer.isVisible && isUnwanted) {
        host.close();
      } else if (host?.completer.isHidden && request.stage !== 'waiting') {
        this.end();
      }
    };
    host?.completer.visibilityChanged.connect(onVisibility);
    request.inquiry.query.signal.addEventListener('abort', () =>
      host?.completer.visibilityChanged.disconnect(onVisibility)
    );
    return (this.request = request);
  }

  private end(): void {
    this.request?.inquiry.abort();
    this.request = null;
  }
}

function isCurrent({ inquiry, doc }: Request): boolean {
  const { place, position } = inquiry.query;
  const { state } = place.view;
  return state.doc === doc && state.selection.main.head === position;
}
