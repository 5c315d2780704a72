// The time from pressing a key to the frame that shows a list's rows.
import { strictEqual } from 'node:assert';
import { PLAIN } from './hosts.mjs';
import { settled } from './meters.mjs';
import { loadSnippets, prefixOf } from './snippets.mjs';
import {
  compared,
  figure,
  interleave,
  median,
  quantile
} from './statistics.mjs';

/** The kernel has several names that start with each of these texts. Snippets match only the first. */
const WORDS = { re: 'many match', ex: 'none match' };

function watchForList(row) {
  window.listed = new Promise(resolve => {
    const pressed = ({ timeStamp }) => {
      const look = () => {
        if (
          document.querySelector(
            `.jp-Completer:not(.lm-mod-hidden) .jp-Completer-item${row}`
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

/** @param row - A selector that the awaited row must fit. */
export async function timeList(lab, word, key = 'Tab', row = '') {
  await lab.fill(word);
  await settled(lab);
  await lab.bare.evaluate(watchForList, row);
  await lab.press(key);
  const time = await lab.bare.evaluate(() => window.listed);
  await lab.press('Escape');
  return time;
}

/** How many rows Tab lists after this word. */
async function countRows(lab, word) {
  await lab.fill(word);
  await lab.press('Tab');
  await lab.rows.first().waitFor();
  await settled(lab);
  const count = await lab.rows.count();
  await lab.press('Escape');
  return count;
}

/** Adds these labels to the kernel's replies in the page, so that they cost the kernel nothing. */
function padReplies(labels) {
  const provider = window.probe
    .service('@jupyterlab/completer-extension:manager')
    .getProviders()
    .get('CompletionProvider:kernel');
  provider.fetch = async (...args) => {
    const { fetch } = Object.getPrototypeOf(provider);
    const reply = await fetch.apply(provider, args);
    const more = labels.map(label => ({ label, type: 'statement' }));
    return { ...reply, items: [...reply.items, ...more] };
  };
}

/** Samples of our list, of a plain one with as many rows, and of the plain one as it is. */
async function sampleLists(ours, plain, word) {
  const besidePlain = labels => async () => {
    await plain.bare.evaluate(padReplies, labels);
    return timeList(plain, word);
  };
  await plain.bare.evaluate(padReplies, []);
  const rows = await countRows(ours, word);
  const ownRows = await countRows(plain, word);
  const labels = Array.from(
    { length: rows - ownRows },
    (_, at) => `${word}${prefixOf(at)}`
  );
  await plain.bare.evaluate(padReplies, labels);
  strictEqual(await countRows(plain, word), rows);
  const contenders = {
    ours: () => timeList(ours, word),
    [`${PLAIN}, ${rows} rows`]: besidePlain(labels),
    ...(labels.length && {
      [`${PLAIN}, its own ${ownRows} rows`]: besidePlain([])
    })
  };
  return interleave(contenders, 15, 3);
}

export async function* list({ hosts, rounds }) {
  for (const count of [10_000, 100_000]) {
    for (const [word, matching] of Object.entries(WORDS)) {
      const { ours, ...peers } = await hosts.inPairs(
        rounds(4),
        async (ours, plain) => {
          await Promise.all([ours.cells(''), plain.cells('')]);
          // The built-ins would add rows where none is meant to match.
          await ours.settings({ builtIn: false });
          await loadSnippets(ours, count);
          const samples = await sampleLists(ours, plain, word);
          await ours.settings({});
          await loadSnippets(ours, 0);
          return samples;
        }
      );
      const work = `Tab to a list, ${count.toLocaleString('en')} snippets, ${matching}`;
      const [alike, shorter] = Object.entries(peers);
      yield compared(work, ours, ...alike, 1.05);
      if (shorter) {
        yield compared(work, ours, ...shorter);
      }
    }
  }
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
