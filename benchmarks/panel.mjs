// The time from a step in the side panel to the frame that shows its result.
import { loadSnippets } from './snippets.mjs';
import { figure, median, quantile } from './statistics.mjs';

const COUNT = 10_000;
const LIMIT = 50;

function watchForFrame() {
  window.drawn = new Promise(resolve => {
    const pressed = ({ timeStamp }) =>
      requestAnimationFrame(() =>
        setTimeout(() => resolve(performance.now() - timeStamp))
      );
    window.addEventListener('keydown', pressed, { capture: true, once: true });
  });
}

async function timeKeys(lab, keys, rounds) {
  const times = [];
  for (const key of Array(rounds).fill(keys).flat()) {
    await lab.bare.evaluate(watchForFrame);
    await lab.press(key);
    times.push(await lab.bare.evaluate(() => window.drawn));
  }
  return times;
}

/** Each frame scrolls so far that every row is a new one. */
async function timeFrames(list, count) {
  const times = [];
  let last = await new Promise(requestAnimationFrame);
  while (times.length < count) {
    list.scrollTop += 3 * list.clientHeight;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

function row(work, times) {
  const slow = quantile(times, 0.95);
  return {
    work: `Side panel, ${COUNT.toLocaleString('en')} snippets: ${work}`,
    ours: `${figure(median(times))} ms; 95th percentile ${figure(slow)} ms`,
    target: `≤ ${LIMIT} ms`,
    met: slow <= LIMIT
  };
}

export async function* panel({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  await lab.cells('');
  await loadSnippets(lab, COUNT);
  await lab.command('tabstops:open-panel');
  const list = lab.bare.getByRole('tree', { name: 'Snippets' });
  await list.waitFor();
  const typing = [...'plot s', ...Array(6).fill('Backspace')];
  yield row('a key in the search', await timeKeys(lab, typing, rounds(10)));
  yield row('the next row', await timeKeys(lab, ['ArrowDown'], rounds(60)));
  yield row('a frame of scrolling', await list.evaluate(timeFrames, 120));
  await loadSnippets(lab, 0);
}
