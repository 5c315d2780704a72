// The time from pressing a key to the frame that shows a list's rows.
import { PLAIN } from './hosts.mjs';
import { settled } from './meters.mjs';
import { loadSnippets } from './snippets.mjs';
import {
  compared,
  figure,
  interleave,
  median,
  quantile
} from './statistics.mjs';

/** The kernel has several names that start with each of these texts. Snippets match only the first. */
const WORDS = { re: 'many match', ex: 'none match' };

function watchForList() {
  window.listed = new Promise(resolve => {
    const pressed = ({ timeStamp }) => {
      const look = () => {
        if (
          document.querySelector(
            '.jp-Completer:not(.lm-mod-hidden) .jp-Completer-item'
          )
        ) {
          setTimeout(() => resolve(performance.now() - timeStamp));
        } else {
          requestAnimationFrame(look);
        }
      };
      requestAnimationFrame(look);
    };
    window.addEventListener('keydown', pressed, { capture: true, once: true });
  });
}

async function timeList(lab, word, key = 'Tab') {
  await lab.fill(word);
  await settled(lab);
  await lab.bare.evaluate(watchForList);
  await lab.press(key);
  const time = await lab.bare.evaluate(() => window.listed);
  await lab.press('Escape');
  return time;
}

export async function* list({ hosts, rounds }) {
  const ours = await hosts.tab('ours');
  const plain = await hosts.tab('plain');
  await Promise.all([ours.cells(''), plain.cells('')]);
  for (const count of [10_000, 100_000]) {
    await loadSnippets(ours, count);
    for (const [word, matching] of Object.entries(WORDS)) {
      const times = await interleave(
        {
          ours: () => timeList(ours, word),
          plain: () => timeList(plain, word)
        },
        rounds(24),
        2
      );
      const work = `Tab to a list, ${count.toLocaleString('en')} snippets, ${matching}`;
      yield compared(work, times.ours, PLAIN, times.plain, 1.05);
    }
  }
  await loadSnippets(ours, 0);
}

export async function* busy({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  await lab.cells('');
  await loadSnippets(lab, 10_000);
  const sleeping = lab.run('import time; time.sleep(600)').catch(() => null);
  const { times } = await interleave(
    { times: () => timeList(lab, 're', 'Control+Space') },
    rounds(40)
  );
  await lab.command('notebook:interrupt-kernel');
  await sleeping;
  await loadSnippets(lab, 0);
  const slow = quantile(times, 0.95);
  yield {
    work: 'Ctrl+Space to a list, 10,000 snippets, busy kernel',
    ours: `${figure(median(times))} ms; 95th percentile ${figure(slow)} ms`,
    target: '< 50 ms',
    met: slow < 50
  };
}
