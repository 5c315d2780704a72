// The time from pressing Tab to the frame that shows the completer's rows.
import { PLAIN } from './hosts.mjs';
import { settled } from './meters.mjs';
import { loadSnippets } from './snippets.mjs';
import { compared, interleave } from './statistics.mjs';

/** The kernel has several names for each. Only the first begins our prefixes. */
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

async function timeList(lab, word) {
  await lab.cells(word);
  await settled(lab);
  await lab.bare.evaluate(watchForList);
  await lab.press('Tab');
  const time = await lab.bare.evaluate(() => window.listed);
  await lab.press('Escape');
  return time;
}

export async function* list({ hosts, rounds }) {
  const ours = await hosts.tab('ours');
  const plain = await hosts.tab('plain');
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
