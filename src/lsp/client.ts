import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type * as lsp from 'vscode-languageserver-protocol';
import { within } from '../base/deadline';
import type { Place } from '../editors/place';
import type { Offer, Query, OfferSource } from '../completion/source';
import { trans } from '../base/translation';
import { reportRequestFailure } from './request-failure';
import { type Answer, Requests } from './requests';
import { type Spot, typedAt } from './spot';

type Asker = 'source' | 'neighbour';

/**
 * One opening of a completion list. Our `OfferSource` and the provider of a `Neighbour`
 * both ask for it, and they share one request.
 */
interface Round {
  readonly doc: Text;
  readonly offset: number;
  /** This gives `null` if there is no server to ask. */
  readonly answer: Promise<Answer | null>;
  /** The answer if it comes within `GRACE_MS`, or else what can be shown until it does. */
  readonly timely: Promise<{ answer: Answer | null; isLate: boolean }>;
  readonly askers: Set<Asker>;
  isOver?: boolean;
}

/**
 * The completer waits for all its providers, so we hold it up only for about as long as
 * a kernel does.
 */
const GRACE_MS = 100;
const NOTHING: Answer = { isIncomplete: false, items: [], rows: [] };

/** Asks the servers, once for each opening of a list, and keeps no list waiting. */
export class Client implements OfferSource {
  private readonly rounds = new WeakMap<EditorView, Round>();
  private readonly requests = new WeakMap<EditorView, Requests>();

  constructor(
    private readonly locate: (place: Place) => Promise<Spot | null>
  ) {}

  async offers(query: Query): Promise<readonly Offer[]> {
    if (query.reason === 'expand') {
      return [];
    }
    const round = this.join('source', query.place);
    const { answer, isLate } = await round.timely;
    if (isLate) {
      void round.answer.then(late => this.deliver(late, round, query));
    } else if (answer?.isIncomplete) {
      refreshOnTyping(query);
    }
    return answer && !round.askers.has('neighbour')
      ? answer.rows.filter(row => row.isMatch).map(row => row.offer)
      : [];
  }

  /**
   * Gives the answer to a neighbour's provider, which then shows the rows in our place.
   * It gives `null` if no server has the text at the cursor.
   */
  async share(
    place: Place,
    context?: lsp.CompletionContext
  ): Promise<Answer | null> {
    const round = this.join('neighbour', place, context);
    const { answer, isLate } = await round.timely;
    // A late answer reaches the list only through our `OfferSource`. If the user has
    // switched that off, the neighbour has to wait for the server.
    return isLate && round.askers.has('source')
      ? (answer ?? NOTHING)
      : round.answer;
  }

  private deliver(late: Answer | null, round: Round, query: Query) {
    if (!late || query.signal.aborted) {
      return;
    }
    const hasTyped = query.place.view.state.doc !== round.doc;
    const rows = round.askers.has('neighbour')
      ? late.items
      : late.rows.filter(row => row.isMatch);
    if (rows.length || (late.isIncomplete && hasTyped)) {
      this.requests.get(query.place.view)?.keep();
      query.refresh();
    } else if (late.isIncomplete) {
      refreshOnTyping(query);
    }
  }

  private join(asker: Asker, place: Place, context?: lsp.CompletionContext) {
    const open = this.rounds.get(place.view);
    const { doc, selection } = place.view.state;
    const round =
      open?.doc === doc &&
      open.offset === selection.main.head &&
      !open.isOver &&
      !open.askers.has(asker)
        ? open
        : this.begin(place, context);
    round.askers.add(asker);
    return round;
  }

  private begin(place: Place, context?: lsp.CompletionContext): Round {
    const { view } = place;
    const requests = this.requests.get(view) ?? new Requests();
    this.requests.set(view, requests);
    let asked: Spot | null = null;
    const answer = this.locate(place)
      .then(spot => (asked = spot) && requests.ask(spot, context))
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
      round.isOver = true;
      return (
        result ?? { answer: asked && requests.meanwhile(asked), isLate: true }
      );
    });
    const { doc, selection } = view.state;
    const round: Round = {
      doc,
      offset: selection.main.head,
      answer,
      timely,
      askers: new Set()
    };
    this.rounds.set(view, round);
    return round;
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
