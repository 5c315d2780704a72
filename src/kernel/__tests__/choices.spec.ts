import { fillIn } from '../../template/fill-in';
import { completions } from '../choices';

// The browser tests use a real IPython. These replies have other kernels' shapes.
function ask(text: string, field: string, requestComplete, status = 'idle') {
  const kernel = { connectionStatus: 'connected', status, requestComplete };
  return completions(kernel, fillIn(text, new Map([[1, field]]), ''));
}

const reply = (cursor_start: number, matches: string[]) => async () => ({
  content: { status: 'ok', cursor_start, matches }
});

it.each([
  ['$1\\$', 'df', 0, ['df$a', 'df$`b c`', 'other'], ['a', '`b c`']],
  ['$1.', 'df', 2, ['.a', '.a', '.b'], ['a', 'b']],
  ['$1.ar', 'np', 3, ['arange'], ['arange']],
  ["$1['", 'df', 4, ["a']", "b'", "c\\'", 'd]'], ['a', 'b', "c\\'", 'd]']],
  ["$1['", '𝑥', 3, ['a'], ['a']],
  ['"😀😀"; $1.', '𠮷', 7, ['.名前'], ['名前']],
  ['$1["😀', '𠮷', 3, ['😀x'], ['x']],
  ['$1.ชื่', 'df', 3, ['ชื่อ'], ['ชื่อ']],
  // xeus-python 0.19 gives no types.
  ['$1["', 'unknown', 9, ['%%!', '%%HTML', 'a.txt', '%alias'], []],
  ['$1["t', 'df', 4, ['t.py', '%time', '%%time'], []],
  ['$1["', 'df', 4, ['%%', 'a b', '%pct'], ['%%', 'a b', '%pct']],
  ['$1', 'ti', 0, ['title', '%time', '%%time'], ['title']]
])('reads the completions of %s', async (text, field, start, matches, want) => {
  expect(await ask(text, field, reply(start, matches))).toEqual(want);
});

it('fills fields in as text, and counts code points', async () => {
  const request = jest.fn(reply(0, []));
  await ask("${1}['", '𝑥$2', request);
  expect(request.mock.calls).toEqual([[{ code: "𝑥$2['", cursor_pos: 5 }]]);
});

it('has no choices if the kernel is absent, fails or dies', async () => {
  const failure = async () => ({ content: { status: 'error' } });
  const death = () => Promise.reject(new Error('Canceled future'));
  expect(await completions({ connectionStatus: 'connecting' }, 'a.')).toEqual(
    []
  );
  expect(await ask('a.', '', failure)).toEqual([]);
  expect(await ask('a.', '', death)).toEqual([]);
});

it.each([
  ['busy', 2900, ['b']],
  ['busy', 3100, []],
  ['idle', 3100, ['b']],
  ['idle', 5100, []]
])('from a %s kernel, after %i ms, takes %j', async (status, delay, want) => {
  jest.useFakeTimers();
  const slow = () =>
    new Promise(resolve => setTimeout(resolve, delay)).then(reply(2, ['b']));
  const choices = ask('a.', '', slow, status);
  await jest.runAllTimersAsync();
  jest.useRealTimers();
  expect(await choices).toEqual(want);
});
