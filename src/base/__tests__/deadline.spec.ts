import { deadlineIn, within } from '../deadline';

const never = new Promise(() => undefined);

beforeEach(() => jest.useFakeTimers());

it('gives what comes in time, and leaves no timer', async () => {
  expect(await within(10, Promise.resolve('rows'))).toBe('rows');
  await expect(within(10, Promise.reject(Error('no')))).rejects.toThrow('no');
  await jest.advanceTimersByTimeAsync(0);
  expect(jest.getTimerCount()).toBe(0);
});

it('gives null once the signal is aborted, also if it was before', async () => {
  const wanted = new AbortController();
  const waiting = within(10, never, wanted.signal);
  wanted.abort();
  expect(await waiting).toBeNull();
  expect(await within(10, never, wanted.signal)).toBeNull();
  expect(jest.getTimerCount()).toBe(0);
});

it('shares one time limit among several waits', async () => {
  const deadline = deadlineIn(100);
  await jest.advanceTimersByTimeAsync(60);
  expect(deadline.isOver).toBe(false);
  const waiting = deadline.wait(never);
  await jest.advanceTimersByTimeAsync(40);
  expect(await waiting).toBeNull();
  expect(deadline.isOver).toBe(true);
});
