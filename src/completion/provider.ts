import type { Extension, Text as Doc } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import {
  type CompletionHandler,
  CompletionTriggerKind,
  type ICompletionContext
} from '@jupyterlab/completer';

import type { Place } from '../editors/place';
import { logFault } from '../base/failures';
import { activeField } from '../fields/status';
import type { Completion } from './completion';
import { documentationFor } from './documentation';
import { fit } from './completer/fit';
import { highlighterOf } from './completer/highlighter';
import {
  type CompleterList,
  completerList,
  isCompleterOpen
} from './completer/list';
import { viewOf } from '../editors/locate';
import { rowIcon } from './icon';
import { Inquiry } from './inquiry';
import { overhear, overheard } from '../kernel/overheard';
import { markedOffer, markOffers } from './completer/markers';
import type { RowProvider } from './completer/registered';
import { overhearReplies, repliesTo } from './completer/replies';
import { toCompleter } from './completer/offsets';
import type { Offer } from './source';
import { languageOf } from '../languages/list';
import { lastWord } from '../languages/words';
import { within } from '../base/deadline';
import { splitsName, textBefore } from './words';

/** How long a slow source may hold up the list. Later rows join it once it is open. */
const GRACE_MS = 30;

interface SnippetItem extends CompletionHandler.ICompletionItem {
  /** jupyterlab-lsp's model sorts by this. */
  readonly sortText: string;
  /** That model escapes a label twice, unless it finds the bare item here. */
  self?: SnippetItem;
}

interface ListRequest {
  readonly inquiry: Inquiry;
  readonly doc: Doc;
  /** A request is `outdated` when rows have come since its reply, and the next reply is for them. */
  stage: 'waiting' | 'replied' | 'outdated';
  /** A source has asked for a refresh before the reply. */
  wantsRefresh?: boolean;
  /** The list had rows left out, and is asked for anew since the user typed on. */
  readonly isRefill: boolean;
  /** The user has closed that list while it was being asked for. */
  isDismissed?: boolean;
}

/** Puts the rows of every source into JupyterLab's completer. */
export class SnippetProvider implements RowProvider {
  private request: ListRequest | null = null;
  private isRefilling = false;
  private readonly offers = new WeakMap<SnippetItem, Offer>();

  /** Tells the sources when the user has moved on before any list opened. */
  readonly extension: Extension = EditorView.updateListener.of(update => {
    const { view, transactions } = update;
    const inquiry = this.request?.inquiry;
    if (
      inquiry?.query.place.view === view &&
      isCompleterOpen(view) &&
      transactions.some(each => each.isUserEvent('input.type')) &&
      lastWord(textBefore(update.state, update.state.selection.main.head)) &&
      inquiry.offers.some(offer => offer.snippet && offer.isOfMany)
    ) {
      // The completer only filters the rows that it has, and some were left out.
      this.isRefilling = true;
      queueMicrotask(inquiry.query.refresh);
      setTimeout(() => (this.isRefilling = false));
    }
    if (
      this.request?.inquiry.query.place.view === view &&
      !isCompleterOpen(view) &&
      (!view.hasFocus || !isCurrent(this.request))
    ) {
      this.end();
    }
  });

  constructor(private readonly completion: Completion) {}

  async isApplicable({ session }: ICompletionContext): Promise<boolean> {
    if (session?.kernel) {
      overhear(session.kernel);
    }
    overhearReplies(this.completion.otherProviders);
    return true;
  }

  async fetch(
    asked: CompletionHandler.IRequest,
    { editor, session }: ICompletionContext,
    trigger?: CompletionTriggerKind
  ): Promise<CompletionHandler.ICompletionItemsReply<SnippetItem>> {
    const { editors, settings } = this.completion;
    const none = { start: asked.offset, end: asked.offset, items: [] };
    const place = editor && editors.placeOf(editor);
    if (!place) {
      return none;
    }
    // A provider that misses the timeout loses its rows.
    const patience = settings.timeout * 0.9;
    const deadline = performance.now() + patience;
    const request = this.begin(place, trigger);
    const { inquiry, doc } = request;
    const { position, reason } = inquiry.query;
    await within(Math.min(GRACE_MS, patience), inquiry.settled);
    if (inquiry.offers.length) {
      // In Notebook 7, a list that opened within the key press would take that Tab too.
      await new Promise(resolve => setTimeout(resolve));
    }
    const answer = await within(
      deadline - performance.now(),
      overheard(session?.kernel, asked.text, position).then(names => ({
        names
      }))
    );
    const kernel = answer?.names ?? null;
    request.stage = 'replied';
    if (request.wantsRefresh) {
      // If we refreshed before replying, the completer would drop this reply and wait anew.
      setTimeout(inquiry.query.refresh);
    }
    const offers = inquiry.offers.filter(
      ({ from }) => !splitsName(asked.text, from, position, kernel)
    );
    if (reason === 'tab' && !inquiry.offers.length && !request.isRefill) {
      this.guess(request, asked, deadline + patience / 9).catch(error =>
        logFault('Loose matches were not listed.', error)
      );
    }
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
    const markers = markOffers(place.view, offers, {
      reason: reason === 'hint' ? 'hint' : 'tab',
      keywords: languageOf(place.language).keywords,
      knownNames:
        kernel?.names.map(text => ({ text, from: kernel.start })) ?? [],
      isKernelSilent: !answer
    });
    const items = markers.map((marker, index) => {
      const item: SnippetItem = {
        label: offers[index].label,
        insertText: texts[index] + marker,
        sortText: marker,
        type: 'snippet',
        icon: rowIcon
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

  async resolve(item: SnippetItem): Promise<SnippetItem> {
    const offer = this.offers.get(item);
    return { ...item, documentation: offer && (await documentationFor(offer)) };
  }

  /** Lists loose matches if no provider and no source has a row by the deadline. */
  private async guess(
    request: ListRequest,
    asked: CompletionHandler.IRequest,
    deadline: number
  ): Promise<void> {
    const { inquiry } = request;
    const { place, signal } = inquiry.query;
    const inTime = <T>(promise: Promise<T>) =>
      within(deadline - performance.now(), promise);
    const [replies] = await Promise.all([
      Promise.all(repliesTo(asked).map(inTime)),
      inTime(inquiry.settled)
    ]);
    await this.completion.guess(
      inquiry.query,
      () =>
        !replies.includes(true) &&
        !inquiry.offers.length &&
        !signal.aborted &&
        isCurrent(request) &&
        !isCompleterOpen(place.view) &&
        !this.completion.lists.shownIn(place.view)
    );
  }

  private begin(place: Place, trigger?: CompletionTriggerKind): ListRequest {
    if (this.request?.stage === 'outdated' && isCurrent(this.request)) {
      this.request.stage = 'waiting';
      return this.request;
    }
    this.end();
    const { manager, sources } = this.completion;
    const reason =
      trigger === CompletionTriggerKind.TriggerCharacter ? 'hint' : 'tab';
    const list = completerList(manager, place.view);
    const highlighter = list && highlighterOf(list.completer);
    // A list that opens by itself would take the Tab that is meant for the next field.
    const isUnwanted = reason === 'hint' && activeField(place.view.state);
    // New rows would take the highlight from the one that the user has chosen.
    const mayRenew = (): boolean =>
      !isUnwanted && !!highlighter && !highlighter.isMoved;
    const request: ListRequest = {
      stage: 'waiting',
      isRefill: this.isRefilling,
      doc: place.view.state.doc,
      inquiry: new Inquiry(sources, place, reason, {
        answered: () => {
          if (request.stage === 'replied' && mayRenew()) {
            request.stage = 'outdated';
            list?.renew(trigger);
          }
        },
        refresh: () => {
          request.wantsRefresh = request.stage === 'waiting';
          if (!request.wantsRefresh && mayRenew()) {
            list?.renew(trigger);
          }
        }
      })
    };
    if (list) {
      this.addAside(list);
    }
    if (request.isRefill) {
      window.addEventListener(
        'keydown',
        ({ key }) => void (request.isDismissed ||= key === 'Escape'),
        { capture: true, signal: request.inquiry.query.signal }
      );
    }
    const onVisibility = (): void => {
      if (list?.completer.isVisible && (isUnwanted || request.isDismissed)) {
        list.close();
      } else if (list?.completer.isHidden && request.stage !== 'waiting') {
        this.end();
      }
    };
    list?.completer.visibilityChanged.connect(onVisibility);
    request.inquiry.query.signal.addEventListener('abort', () =>
      list?.completer.visibilityChanged.disconnect(onVisibility)
    );
    return (this.request = request);
  }

  private addAside({ completer }: CompleterList): void {
    const offerOf = (text = '') => {
      const view = viewOf(completer.editor ?? null);
      return view ? markedOffer(view, text)?.offer : undefined;
    };
    this.completion.addAside(completer, {
      language: () => this.request?.inquiry.query.place.language ?? '',
      offerOf(text) {
        const offer = offerOf(text);
        // The completer's own panel is showing a language server's documentation.
        return completer.showDocsPanel && !offer?.snippet ? undefined : offer;
      },
      offers: () =>
        completer.model
          ?.completionItems()
          .map(({ insertText }) => offerOf(insertText)) ?? []
    });
  }

  private end(): void {
    this.request?.inquiry.abort();
    this.request = null;
  }
}

function isCurrent({ inquiry, doc }: ListRequest): boolean {
  const { place, position } = inquiry.query;
  const { state } = place.view;
  return state.doc === doc && state.selection.main.head === position;
}
