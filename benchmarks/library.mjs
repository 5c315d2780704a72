import { heap, settled } from './meters.mjs';
import { addOffers } from './offers.mjs';
import { loadSnippets, prefixOf } from './snippets.mjs';
import { figure, interleave, median, quantile } from './statistics.mjs';

const SIZES = [1000, 10_000, 100_000];

/** Looks up 2,000 lines that end in the first 1 to 8 letters of some prefix. */
function timeLookups(lab, count) {
  const lines = Array.from({ length: 2000 }, (_, at) => {
    const typed = prefixOf((at * 7919) % count).slice(0, 1 + (at % 8));
    return at % 3 ? typed : `result = clean(frame, 3) + ${typed}`;
  });
  return lab.bare.evaluate(
    lines =>
      lines.map(line => {
        const scope = { language: 'python', path: 'scratch.ipynb' };
        const start = performance.now();
        if (!window.offers.prefixMatches(window.library, line, scope).length) {
          throw new Error(`Nothing was found for "${line}".`);
        }
        return performance.now() - start;
      }),
    lines
  );
}

async function measure(lab, count) {
  await loadSnippets(lab, 0);
  const before = await heap(lab);
  const load = await loadSnippets(lab, count);
  const lookup = quantile(await timeLookups(lab, count), 0.95);
  return { ...load, lookup, heap: (await heap(lab)) - before };
}

export async function* library({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  await lab.cells('');
  await addOffers(lab);
  await settled(lab);
  // Fetches the code that reads files, which is no part of a library's heap.
  await measure(lab, SIZES[0]);
  const samples = await interleave(
    Object.fromEntries(SIZES.map(count => [count, () => measure(lab, count)])),
    rounds(3),
    0
  );
  await loadSnippets(lab, 0);
  const of = (count, key) => median(samples[count].map(sample => sample[key]));
  const megabytes = bytes => `${figure(bytes / 1e6)} MB`;
  for (const count of SIZES) {
    const snippets = `${count.toLocaleString('en')} snippets`;
    const [lookup, time, pause, held, bytes] = [
      'lookup',
      'time',
      'pause',
      'heap',
      'bytes'
    ].map(key => of(count, key));
    yield {
      work: `Lookup in ${snippets}, 95th percentile`,
      ours: `${lookup.toFixed(1)} ms`,
      target: '≤ 2 ms',
      met: lookup <= 2
    };
    if (count > SIZES[0]) {
      const tenth = of(count / 10, 'time');
      yield {
        work: `Load ${snippets}`,
        ours: `${figure(time)} ms`,
        beside: `A tenth as many: ${figure(tenth)} ms`,
        ratio: (time / tenth).toFixed(2),
        target: 'Linear: ≤ 11',
        met: time / tenth <= 11
      };
    }
    if (count === 10_000) {
      yield {
        work: `Longest pause while loading ${snippets}`,
        ours: `${figure(pause)} ms`,
        target: '≤ 50 ms',
        met: pause <= 50
      };
    }
    yield {
      work: `Heap for ${snippets}`,
      ours: megabytes(held),
      beside: `The files: ${megabytes(bytes)}`,
      ratio: (held / bytes).toFixed(2),
      target: '< 5',
      met: held / bytes < 5
    };
  }
}
