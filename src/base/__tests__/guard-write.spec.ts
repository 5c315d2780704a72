/** @jest-environment jsdom */
import { guardWrite } from '../guard-write';

/** Whether an event gets through to the page. */
function arrives(event: Event): boolean {
  const listener = jest.fn();
  document.body.addEventListener(event.type, listener, { once: true });
  document.body.dispatchEvent(event);
  return listener.mock.calls.length > 0;
}
const mouse = (type, detail) => arrives(new MouseEvent(type, { detail }));
const held = key =>
  arrives(new KeyboardEvent('keydown', { key, repeat: true }));

describe('the guard of writes', () => {
  it('drops only the same action, and only while that runs', async () => {
    const runs = [];
    const run = key => guardWrite(key, async () => runs.push(key));
    await Promise.all([run('a'), run('a'), run('b')]);
    await expect(guardWrite('a', () => Promise.reject('no'))).rejects.toBe(
      'no'
    );
    await run('a');
    expect(runs).toEqual(['a', 'b', 'a']);
  });

  it('ignores the rest of a double click, and not the next one', async () => {
    await guardWrite('a', async () => undefined);
    expect([mouse('mousedown', 2), mouse('click', 2)]).toEqual([false, false]);
    expect([mouse('mousedown', 1), mouse('click', 2)]).toEqual([true, true]);
  });

  it('ignores a held Enter, and no other key', async () => {
    await guardWrite('a', async () => undefined);
    expect([held('Enter'), held('x')]).toEqual([false, true]);
  });
});
