import type { Text } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import { CompletionTriggerKind } from '@jupyterlab/completer';
import { Signal } from '@lumino/signaling';
import type { Place } from '../../editors/place';
import { activeField } from '../../fields/status';
import { lastWord } from '../../languages/words';
import { Inquiry } from '../inquiry';
import type { OfferSource } from '../source';
import { textBefore } from '../words';
import { highlighterOf } from './highlighter';
import { type CompleterList, isCompleterOpen } from './list';
import {
  firstState,
  type Renewal,
  type RequestEvent,
  type RequestState,
  transition
} from './request-state';

interface RequestOptions {
  readonly sources: readonly OfferSource[];
  readonly place: Place;
  readonly list: CompleterList | null;
  readonly trigger?: CompletionTriggerKind;
}

/** One request of the completer. This feeds events to `request-state.ts`, and runs their effects. */
export class CompleterRequest {
  readonly inquiry: Inquiry;
  private readonly doc: Text;

  /** Ends the previous request and starts a new one, unless that one has only come back for its late rows. */
  static after(
    previous: CompleterRequest | null,
    options: RequestOptions
  ): CompleterRequest {
    const { place, trigger } = options;
    const isHint = trigger === CompletionTriggerKind.TriggerCharacter;
    const isHintInField = isHint && !!activeField(place.view.state);
    const state = firstState(previous?.state, isHintInField);
    const isForLateRows = 'cause' in state && state.cause === 'late rows';
    if (isForLateRows && previous?.isCurrent) {
      previous.state = state;
      return previous;
    }
    previous?.send({ type: 'left' });
    return new CompleterRequest(options, isHint ? 'hint' : 'tab', state);
  }

  private constructor(
    private readonly options: RequestOptions,
    reason: 'hint' | 'tab',
    private state: RequestState
  ) {
    const { sources, place, list } = options;
    this.doc = place.view.state.doc;
    this.inquiry = new Inquiry(sources, place, reason, {
      answered: () => this.outdate('late rows'),
      refresh: () => this.outdate('refresh')
    });
    list?.completer.visibilityChanged.connect(
      ({ isHidden }) => this.send({ type: isHidden ? 'hidden' : 'shown' }),
      this
    );
  }

  /** Whether the text and the cursor are as they were. */
  get isCurrent(): boolean {
    const { place, position } = this.inquiry.query;
    const { doc, selection } = place.view.state;
    return doc === this.doc && selection.main.head === position;
  }

  /** Whether this waits for the reply to a Tab. If that finds nothing, loose matches follow. */
  get followsTab(): boolean {
    const { state, inquiry } = this;
    return (
      inquiry.query.reason === 'tab' &&
      state.stage === 'waiting' &&
      state.cause !== 'typing'
    );
  }

  send(event: RequestEvent): void {
    const { list, trigger } = this.options;
    const { state, effect } = transition(this.state, event);
    this.state = state;
    if (state.stage === 'ended') {
      Signal.disconnectReceiver(this);
      this.inquiry.abort();
    }
    if (effect?.type === 'retry') {
      setTimeout(() => this.outdate(effect.cause));
    } else if (effect?.type === 'renew') {
      list?.renew?.(trigger);
    } else if (effect?.type === 'close') {
      list?.close();
    }
  }

  /** Takes each update of any editor. */
  onUpdate({ view, state, transactions }: ViewUpdate): void {
    if (view !== this.options.place.view) {
      return;
    }
    if (!isCompleterOpen(view)) {
      if (!view.hasFocus || !this.isCurrent) {
        this.send({ type: 'left' });
      }
    } else if (
      transactions.some(each => each.isUserEvent('input.type')) &&
      lastWord(textBefore(state, state.selection.main.head)) &&
      this.isCutShort
    ) {
      // The completer must take in the typed letter first.
      queueMicrotask(() => this.outdate('typing'));
    }
  }

  /** Whether the open list lacks rows. It still does while the rows that replace it are on their way. */
  private get isCutShort(): boolean {
    const { state, inquiry } = this;
    return (
      ('cause' in state && state.cause === 'typing') ||
      inquiry.offers.some(
        ({ snippet, column, isOfMany }) => (snippet ?? column) && isOfMany
      )
    );
  }

  private outdate(cause: Renewal): void {
    const { list } = this.options;
    const mayRenew = !!list?.renew && !highlighterOf(list.completer).isMoved;
    this.send({ type: 'outdated', cause, mayRenew });
  }
}
