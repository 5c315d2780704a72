// Loose matching: how often it finds what is meant, and how fast.
import { readFileSync } from 'node:fs';
import { settled } from './meters.mjs';
import { addOffers } from './offers.mjs';
import { loadSnippets, prefixOf } from './snippets.mjs';
import { figure, interleave, median, quantile } from './statistics.mjs';

const LIMITS = { 10_000: 16, 100_000: 100 };
const PAUSE = 50;

/** Gives the longest pause of the page while it indexes. */
async function index() {
  const { library } = window.probe.service('jupyterlab-tabstops:plugin');
  let pause = 0;
  let tick = performance.now();
  const note = () => {
    pause = Math.max(pause, performance.now() - tick);
    tick = performance.now();
  };
  const timer = setInterval(note);
  window.offers.searchLibrary(library, 'plot', { limit: 51 });
  await window.offers.indexerOf(library).pending;
  note();
  clearInterval(timer);
  return pause;
}

/** A new page has no index, and the first search starts on all snippets at once. */
async function indexAnew(lab, count) {
  await loadSnippets(lab, 0);
  await lab.reload();
  await addOffers(lab);
  await loadSnippets(lab, count);
  await settled(lab);
  return lab.bare.evaluate(index);
}

/** Whole words, starts, initials, slips, two words, and a word that all snippets have. */
function wordsFor(count) {
  return Array.from({ length: 300 }, (_, at) => {
    const words = prefixOf((at * 7919) % count).split('_');
    const [first, second] = words;
    const long = words.find(word => word.length > 4) ?? 'resample';
    return [
      second,
      second.slice(0, 2),
      words.map(word => word[0]).join(''),
      long[0] + long[2] + long[1] + long.slice(3),
      `${second}_${first.slice(0, 2)}`,
      'loop'
    ][at % 6];
  });
}

function timeLookups(words) {
  const scope = { language: 'python', path: 'scratch.ipynb' };
  const { library, offers } = window;
  const options = { scope, wanted: library.offeredIn(scope), limit: 51 };
  return words.map(word => {
    const start = performance.now();
    if (!offers.searchLibrary(library, word, options).length) {
      throw new Error(`Nothing was found for "${word}".`);
    }
    return performance.now() - start;
  });
}

async function placesOfWanted(questions) {
  const { library } = window.probe.service('jupyterlab-tabstops:plugin');
  await library.load();
  await window.offers.indexerOf(library).pending;
  return questions.map(({ language = 'python', imports, query, wanted }) => {
    const scope = { language, path: null, imported: () => new Set(imports) };
    return window.offers
      .searchAmong(library, library.all(scope), query, scope)
      .findIndex(({ name }) => wanted.includes(name));
  });
}

function read(file) {
  return JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
}

/** Gives the function that counts the questions whose answer is among so many rows. */
async function counterFor(lab, questions) {
  const places = await lab.bare.evaluate(placesOfWanted, questions);
  return top => places.filter(at => at >= 0 && at < top).length;
}

export async function* search({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  await lab.cells('');
  for (const [key, limit] of Object.entries(LIMITS)) {
    const count = Number(key);
    const snippets = `${count.toLocaleString('en')} snippets`;
    const { pauses } = await interleave(
      { pauses: () => indexAnew(lab, count) },
      rounds(5),
      0
    );
    yield {
      work: `Longest pause while indexing ${snippets}`,
      ours: `${figure(median(pauses))} ms; worst ${figure(Math.max(...pauses))} ms`,
      target: `≤ ${PAUSE} ms`,
      met: median(pauses) <= PAUSE
    };
    const times = await lab.bare.evaluate(timeLookups, wordsFor(count));
    const slow = quantile(times, 0.95);
    yield {
      work: `Loose lookup in ${snippets}, 95th percentile`,
      ours: `${slow.toFixed(1)} ms`,
      target: `≤ ${limit} ms`,
      met: slow <= limit
    };
    await loadSnippets(lab, 0);
  }
  const queries = read('queries.json').documents.flatMap(
    ({ language, imports, queries }) =>
      Object.entries(queries).map(([query, name]) => ({
        language,
        imports,
        query,
        wanted: [name]
      }))
  );
  const within = await counterFor(lab, queries);
  yield {
    work: 'The wanted built-in is in the top three',
    ours: `${within(3)} of ${queries.length} queries; first for ${within(1)}`,
    target: '≥ 90%',
    met: within(3) >= 0.9 * queries.length
  };
  const { heldOut } = read('questions.json');
  const questions = heldOut.filter(({ wanted }) => wanted.length);
  const answered = await counterFor(lab, questions);
  for (const [top, where, percent] of [
    [1, 'the first row', 85],
    [3, 'one of the top three', 95]
  ]) {
    yield {
      work: `A newcomer's question is answered by ${where}`,
      ours: `${answered(top)} of ${questions.length}; no built-in answers ${heldOut.length - questions.length} more`,
      target: `≥ ${percent}%`,
      met: 100 * answered(top) >= percent * questions.length
    };
  }
}
