import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type {
  Completer,
  CompletionHandler,
  CompletionTriggerKind,
  ICompletionContext
} from '@jupyterlab/completer';
import { type Deadline, deadlineIn, within } from '../base/deadline';
import { logFault } from '../base/failures';
import { viewOf } from '../editors/locate';
import { definedAbove } from '../editors/notebook-code';
import { activeField } from '../fields/status';
import { languageOf } from '../languages/list';
import { lastName } from '../languages/words';
import { showCaptions } from './completer/captions';
import { fit, splitsName } from './completer/fit';
import { highlighterOf } from './completer/highlighter';
import { completerList, isCompleterOpen } from './completer/list';
import { markedOffer, markOffers } from './completer/markers';
import { toCompleter } from './completer/offsets';
import { noRows, providersOf, type RowProvider } from './completer/registered';
import { haveRows, kernelNames, wrapProviders } from './completer/replies';
import { CompleterRequest } from './completer/request';
import type { CompletionContext } from './context';
import { documentationFor } from './documentation';
import { rowIcon } from './icon';
import type { Inquiry } from './inquiry';
import { phraseBefore } from './phrase';
import type { Offer, Query } from './source';

/** How long a slow source may hold up the list. Later rows join it once it is open. */
const GRACE_MS = 30;
/** How long an awaited source may hold it up after the kernel has answered. */
const AWAITED_MS = 250;
/** How many loose matches of several words join a list that has rows for the last word. */
const PHRASE_ROWS = 5;

interface SnippetItem extends CompletionHandler.ICompletionItem {
  /** jupyterlab-lsp's model sorts by this. */
  readonly sortText: string;
  /** That model escapes a label twice, unless it finds the bare item here. */
  self?: SnippetItem;
}

/** Puts the rows of every source into JupyterLab's completer. */
export class SnippetProvider implements RowProvider {
  private request: CompleterRequest | null = null;
  private readonly offers = new WeakMap<SnippetItem, Offer>();

  readonly extension: Extension = EditorView.updateListener.of(update =>
    this.request?.onUpdate(update)
  );

  /** @param guess - Lists loose matches, if the query still `stands` when they are ready. */
  constructor(
    private readonly context: CompletionContext,
    private readonly guess: (
      query: Query,
      stands: () => boolean
    ) => Promise<void>
  ) {}

  /** The completer calls this before it asks any provider. */
  async isApplicable(): Promise<boolean> {
    wrapProviders(providersOf(this.context.manager).values());
    return true;
  }

  async fetch(
    asked: CompletionHandler.IRequest,
    { editor }: ICompletionContext,
    trigger?: CompletionTriggerKind
  ): Promise<CompletionHandler.ICompletionItemsReply<SnippetItem>> {
    const { editors, settings, manager, sources } = this.context;
    const place = editor && editors.placeOf(editor);
    if (!place) {
      return noRows(asked);
    }
    const { view } = place;
    const { doc } = view.state;
    const timeout = deadlineIn(settings.timeout);
    // A provider that misses the timeout loses its rows, so we reply a little sooner.
    const patience = settings.timeout * 0.9;
    const deadline = deadlineIn(patience);
    const list = completerList(manager, view);
    const options = { sources, place, list, trigger };
    const request = CompleterRequest.after(this.request, options);
    this.request = request;
    if (list) {
      highlighterOf(list.completer);
      this.addAside(list.completer);
    }

    const { inquiry } = request;
    const { position } = inquiry.query;
    const reason = inquiry.query.reason === 'hint' ? 'hint' : 'tab';
    const afterKey = new Promise(resolve => setTimeout(resolve));
    await within(Math.min(GRACE_MS, patience), inquiry.settled);
    if (inquiry.offers.length) {
      // In Notebook 7, a list that opened within the key press would take that Tab too.
      await afterKey;
    }
    const answer = await deadline.wait(
      kernelNames(asked).then(names => ({ names }))
    );
    const kernel = answer?.names ?? null;
    if (kernel) {
      await deadline.wait(within(AWAITED_MS, inquiry.awaited));
    }
    if (request.followsTab && !inquiry.offers.length) {
      this.guessIfNoRows(request, asked, timeout).catch(error =>
        logFault('Loose matches were not listed.', error)
      );
    }
    request.send({ type: 'replied' });

    // In a list that we cannot reach, we could not keep Tab and Enter from these rows.
    const isInTheWay = ({ isSupplied }: Offer) =>
      !list && (isSupplied || (reason === 'hint' && activeField(view.state)));
    const hasRows = inquiry.offers.length || kernel?.names.length;
    const guesses =
      reason === 'tab' && hasRows ? this.phraseOffers(inquiry) : [];
    const offers = [...inquiry.offers, ...guesses].filter(
      offer =>
        !isInTheWay(offer) &&
        !splitsName(asked.text, offer.from, position, kernel)
    );
    if (!offers.length || view.state.doc !== doc) {
      return noRows(asked);
    }
    const mayNarrow = asked.offset === position;
    const fitted = fit(asked.text, position, offers, kernel, mayNarrow);
    const markers = markOffers(view, offers, {
      reason,
      keywords: languageOf(place.language).keywords,
      knownNames:
        kernel?.names.map(text => ({ text, from: kernel.start })) ?? [],
      isKernelSilent: !answer,
      isInColumnName: offers.some(({ column }) => column?.isInString),
      definedAbove: answer
        ? []
        : definedAbove(place, lastName(inquiry.query.before))
    });
    return {
      start: toCompleter(fitted.start, asked.text),
      end: asked.offset,
      items: offers.map((offer, index) =>
        this.itemFor(offer, fitted.texts[index], markers[index])
      )
    };
  }

  async resolve(
    item: SnippetItem,
    _context?: unknown,
    patch?: Completer.IPatch | null
  ): Promise<SnippetItem> {
    const offer = this.offers.get(item);
    return {
      ...item,
      // The completer copies every key over its own row, whose text it may have cut to
      // the later start of another provider. The patch has the text as it is now.
      insertText: patch?.value ?? item.insertText,
      documentation: offer && (await documentationFor(offer))
    };
  }

  onEscape(): void {
    this.request?.send({ type: 'escape' });
  }

  private itemFor(offer: Offer, text: string, marker: string): SnippetItem {
    const item: SnippetItem = {
      label: offer.label,
      insertText: text + marker,
      sortText: marker,
      ...(offer.column
        ? { type: offer.column.role ?? 'column' }
        : { type: 'snippet', icon: rowIcon })
    };
    item.self = { ...item, resolve: () => this.resolve(item) };
    this.offers.set(item, offer);
    return item;
  }

  /** A prefix or a name that starts with `data` must not hide what `load survey data` asks for. */
  private phraseOffers({ query, offers }: Inquiry): Offer[] {
    const { isSeveral } = phraseBefore(query);
    return (isSeveral ? this.context.guesses(query, offers).rows : [])
      .filter(({ offer }) => !offers.some(o => o.snippet === offer.snippet))
      .slice(0, PHRASE_ROWS)
      .map(({ offer }) => ({ ...offer, isSupplied: true, isOfMany: false }));
  }

  /** Lists loose matches if no provider and no source has a row by the deadline. */
  private async guessIfNoRows(
    request: CompleterRequest,
    asked: CompletionHandler.IRequest,
    deadline: Deadline
  ): Promise<void> {
    const { inquiry } = request;
    const { place, signal } = inquiry.query;
    const [replies] = await Promise.all([
      Promise.all(haveRows(asked).map(reply => deadline.wait(reply))),
      deadline.wait(inquiry.settled)
    ]);
    await this.guess(
      inquiry.query,
      () =>
        !replies.includes(true) &&
        !inquiry.offers.length &&
        !signal.aborted &&
        request.isCurrent &&
        !isCompleterOpen(place.view) &&
        !this.context.lists.shownIn(place.view)
    );
  }

  private addAside(completer: Completer): void {
    const offerOf = (text = '') => {
      const view = viewOf(completer.editor ?? null);
      return view ? markedOffer(view, text)?.offer : undefined;
    };
    showCaptions(completer, offerOf);
    this.context.addAside(completer, {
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
}
