import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type * as lsp from 'vscode-languageserver-protocol';
import { within } from '../base/deadline';
import type { Place } from '../editors/place';
import type { Offer, Query, OfferSource } from '../completion/source';
import { trans } from '../base/translation';
import { reportRequestFailure } from './request-failure';
import { type ServerAnswer, Requests } from './requests';
import { typedAt } from './locate';
import type { CursorSnapshot } from './cursor-snapshot';

type Requester = 'source' | 'otherClient';

/**
 * The request for one opening of a completion list. Our `OfferSource` and the
 * provider of an `OtherClient` both need the server's answer, and share this
 * request.
 */
interface SharedRequest {
  readonly doc: Text;
  readonly offset: number;
  /** Resolves to `null` if there is no server to ask. */
  readonly answer: Promise<ServerAnswer | null>;
  /** The answer if it comes within `GRACE_MS`, or else what can be shown until it does. */
  readonly timely: Promise<{ answer: ServerAnswer | null; isLate: boolean }>;
  readonly requesters: Set<Requester>;
  isOver?: boolean;
}

/**
 * How long a list waits for a server. The completer waits for all its
 * providers, so this is only about as long as a kernel takes.
 */
const GRACE_MS = 100;
const NOTHING: ServerAnswer = { isIncomplete: false, items: [], rows: [] };

/**
 * Sends one request for each opening of a list. If the server is slow, the list
 * opens without it and is refreshed later.
 */
export class Client implements OfferSource {
  private readonly shared = new WeakMap<EditorView, SharedRequest>();
  private readonly requests = new WeakMap<EditorView, Requests>();

  constructor(
    private readonly locate: (place: Place) => Promise<CursorSnapshot | null>
  ) {}

  async offers(query: Query): Promise<readonly Offer[]> {
    if (query.reason === 'expand') {
      return [];
    }
    const request = this.join('source', query.place);
    const { answer, isLate } = await request.timely;
    if (isLate) {
      void request.answer.then(late => this.deliver(late, request, query));
    } else if (answer?.isIncomplete) {
      refreshOnTyping(query);
    }
    return answer && !request.requesters.has('otherClient')
      ? answer.rows.filter(row => row.isMatch).map(row => row.offer)
      : [];
  }

  /**
   * Gives the answer to another client's provider, which then shows the rows in our place.
   * It gives `null` if no server has the text at the cursor.
   */
  async share(
    place: Place,
    context?: lsp.CompletionContext
  ): Promise<ServerAnswer | null> {
    const request = this.join('otherClient', place, context);
    const { answer, isLate } = await request.timely;
    // A late answer reaches the list only through our `OfferSource`. If the user has
    // switched that off, the other client has to wait for the server.
    return isLate && request.requesters.has('source')
      ? (answer ?? NOTHING)
      : request.answer;
  }

  private deliver(
    late: ServerAnswer | null,
    request: SharedRequest,
    query: Query
  ) {
    if (!late || query.signal.aborted) {
      return;
    }
    const hasTyped = query.place.view.state.doc !== request.doc;
    const rows = request.requesters.has('otherClient')
      ? late.items
      : late.rows.filter(row => row.isMatch);
    if (rows.length || (late.isIncomplete && hasTyped)) {
      this.requests.get(query.place.view)?.keep();
      query.refresh();
    } else if (late.isIncomplete) {
      refreshOnTyping(query);
    }
  }

  private join(
    requester: Requester,
    place: Place,
    context?: lsp.CompletionContext
  ) {
    const open = this.shared.get(place.view);
    const { doc, selection } = place.view.state;
    const request =
      open?.doc === doc &&
      open.offset === selection.main.head &&
      !open.isOver &&
      !open.requesters.has(requester)
        ? open
        : this.begin(place, context);
    request.requesters.add(requester);
    return request;
  }

  private begin(place: Place, context?: lsp.CompletionContext): SharedRequest {
    const { view } = place;
    const requests = this.requests.get(view) ?? new Requests();
    this.requests.set(view, requests);
    let asked: CursorSnapshot | null = null;
    const answer = this.locate(place)
      .then(snapshot => (asked = snapshot) && requests.ask(snapshot, context))
      .catch(error => {
        reportRequestFailure(
          trans.__('A language server gave no snippets.'),
          error
        );
        return NOTHING;
      });
    const timely = within(
      GRACE_MS,
      answer.then(timely => ({ answer: timely, isLate: false }))
    ).then(result => {
      request.isOver = true;
      return (
        result ?? { answer: asked && requests.meanwhile(asked), isLate: true }
      );
    });
    const { doc, selection } = view.state;
    const request: SharedRequest = {
      doc,
      offset: selection.main.head,
      answer,
      timely,
      requesters: new Set()
    };
    this.shared.set(view, request);
    return request;
  }
}

/** The protocol wants an incomplete list asked for again when the word grows. */
function refreshOnTyping(query: Query) {
  const { place, position, signal } = query;
  if (signal.aborted) {
    return;
  }
  const text = place.editor.model.sharedModel;
  const { changed, source } = text;
  // This must refresh at once. If no row fits the new text, the list closes before any
  // later callback runs.
  const check = () => {
    if (typedAt(source, position, text.source)) {
      query.refresh();
    }
  };
  changed.connect(check);
  signal.addEventListener('abort', () => changed.disconnect(check));
}
