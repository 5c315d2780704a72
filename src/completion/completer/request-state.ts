// The completer asks each provider once, and then only filters the rows that it has. To
// change them we must have it ask again, but not before we have replied, since it would
// drop that reply and wait anew. This file says when it may ask again, and when a request is over.

/**
 * Why the rows of an open list are out of date.
 *
 * - `late rows`: a slow source has answered, so the sources need not be asked again.
 * - `refresh`: a source wants to be asked again.
 * - `typing`: the list was cut short, and the user has typed on.
 */
export type Renewal = 'late rows' | 'refresh' | 'typing';

export type RequestState =
  /** The completer waits for our reply, which is out of date already if a renewal is `due`. */
  | {
      readonly stage: 'waiting';
      readonly cause: 'user' | Renewal;
      readonly due?: Renewal;
    }
  | { readonly stage: 'replied' }
  /** We have told the completer to ask again. */
  | { readonly stage: 'renewing'; readonly cause: Renewal }
  /** The list is to be closed as soon as it shows. */
  | { readonly stage: 'unwanted' }
  | { readonly stage: 'ended' };

export type RequestEvent =
  | {
      readonly type: 'outdated';
      readonly cause: Renewal;
      /** It is false if new rows would take the highlight from the user's choice. */
      readonly mayRenew: boolean;
    }
  /** `left`: the user has gone on with no list open, or a new request has come. */
  | { readonly type: 'replied' | 'escape' | 'shown' | 'hidden' | 'left' };

export type RequestEffect =
  | { readonly type: 'renew' | 'close' }
  /** Sends `outdated` again, once the completer has taken our reply. */
  | { readonly type: 'retry'; readonly cause: Renewal };

export interface Transition {
  readonly state: RequestState;
  readonly effect?: RequestEffect;
}

const ENDED: RequestState = { stage: 'ended' };

/**
 * The state in which a request starts, after one that is in the state `previous`.
 *
 * @param isHintInField - A list that opens by itself in a field would take the Tab that is
 * meant for the next field.
 */
export function firstState(
  previous: RequestState | undefined,
  isHintInField: boolean
): RequestState {
  const cause = previous?.stage === 'renewing' ? previous.cause : 'user';
  return isHintInField ? { stage: 'unwanted' } : { stage: 'waiting', cause };
}

export function transition(
  state: RequestState,
  event: RequestEvent
): Transition {
  if (event.type === 'left') {
    return { state: ENDED };
  }
  switch (state.stage) {
    case 'waiting':
      return whileWaiting(state, event);
    case 'replied':
    case 'renewing':
      return afterReply(state, event);
    case 'unwanted':
      return event.type === 'shown'
        ? { state: ENDED, effect: { type: 'close' } }
        : { state };
    case 'ended':
      return { state };
  }
}

/** A list that hides now is that of an earlier reply, so it does not end this request. */
function whileWaiting(
  state: Extract<RequestState, { stage: 'waiting' }>,
  event: RequestEvent
): Transition {
  if (event.type === 'replied') {
    const effect = state.due && ({ type: 'retry', cause: state.due } as const);
    return { state: { stage: 'replied' }, effect };
  }
  // Late rows need no renewal, since the reply will have them.
  if (event.type === 'outdated' && event.cause !== 'late rows') {
    const due = state.due === 'typing' ? state.due : event.cause;
    return { state: { ...state, due } };
  }
  // A list that the user has closed must not come back because we renewed it.
  return event.type === 'escape' && state.cause !== 'user'
    ? { state: { stage: 'unwanted' } }
    : { state };
}

function afterReply(state: RequestState, event: RequestEvent): Transition {
  if (event.type === 'hidden') {
    return { state: ENDED };
  }
  if (
    event.type !== 'outdated' ||
    !event.mayRenew ||
    (state.stage === 'renewing' && event.cause === 'late rows')
  ) {
    return { state };
  }
  return {
    state: { stage: 'renewing', cause: event.cause },
    effect: { type: 'renew' }
  };
}
