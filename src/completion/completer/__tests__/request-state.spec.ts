import {
  firstState,
  type Renewal,
  type RequestEvent,
  type RequestState,
  transition
} from '../request-state';

type Step = Renewal | Exclude<RequestEvent['type'], 'outdated'>;

const RENEWALS: readonly string[] = ['late rows', 'refresh', 'typing'];
const AFTER_TAB = firstState(undefined, false);
const AFTER_TYPING = firstState({ stage: 'renewing', cause: 'typing' }, false);

/** The effects of these steps, and then the last stage. */
function play(from: RequestState, steps: Step[], mayRenew = true): string {
  let state = from;
  const effects = steps.flatMap(step => {
    const event = RENEWALS.includes(step)
      ? { type: 'outdated', cause: step, mayRenew }
      : { type: step };
    const next = transition(state, event as RequestEvent);
    state = next.state;
    return next.effect ? Object.values(next.effect).join(' ') : [];
  });
  return [...effects, state.stage].join(', ');
}

it('lasts until its list hides, or the user leaves', () => {
  expect(play(AFTER_TAB, ['replied', 'shown'])).toBe('replied');
  expect(play(AFTER_TAB, ['replied', 'shown', 'hidden'])).toBe('ended');
  expect(play(AFTER_TAB, ['left'])).toBe('ended');
});

it('outlives the list of an earlier reply', () => {
  expect(play(AFTER_TYPING, ['hidden', 'replied'])).toBe('replied');
});

it('renews the list for rows that come after the reply, once', () => {
  expect(play(AFTER_TAB, ['late rows', 'replied'])).toBe('replied');
  expect(play(AFTER_TAB, ['replied', 'late rows', 'late rows'])).toBe(
    'renew, renewing'
  );
});

it('puts a renewal off until it has replied', () => {
  expect(play(AFTER_TAB, ['refresh'])).toBe('waiting');
  expect(play(AFTER_TAB, ['refresh', 'refresh', 'replied'])).toBe(
    'retry refresh, replied'
  );
  expect(play(AFTER_TAB, ['typing', 'refresh', 'replied'])).toBe(
    'retry typing, replied'
  );
});

it('leaves a list alone in which the user has moved', () => {
  expect(
    play(AFTER_TAB, ['replied', 'late rows', 'refresh', 'typing'], false)
  ).toBe('replied');
});

it('tells the next request why it was made', () => {
  expect(AFTER_TYPING).toEqual({ stage: 'waiting', cause: 'typing' });
  expect(firstState({ stage: 'replied' }, false)).toEqual(AFTER_TAB);
});

it('does not bring back a list that was closed while we renewed it', () => {
  const steps: Step[] = ['escape', 'hidden', 'replied', 'shown'];
  expect(play(AFTER_TYPING, steps)).toBe('close, ended');
  expect(play(AFTER_TAB, steps)).toBe('replied');
});

it('closes a list that opens by itself in a field', () => {
  expect(
    play(firstState(undefined, true), ['replied', 'late rows', 'shown'])
  ).toBe('close, ended');
});

it('does nothing once it has ended', () => {
  expect(
    play(AFTER_TAB, ['refresh', 'left', 'replied', 'typing', 'shown'])
  ).toBe('ended');
});
