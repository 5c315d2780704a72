// A made-up library of any size, in the user's snippets folder.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = '.jupyter/snippets';
const PER_FILE = 1000;

const WORDS = `array axis bar bin cache class count date drop encode filter fit
frame group hist index join key label load log map mean merge model norm open
parse path pivot plot query range read resample round sample scale sort split
sum table test time unique value walk window write zip`.split(/\s+/);

export function prefixOf(index) {
  const word = place =>
    WORDS[Math.floor(index / WORDS.length ** place) % WORDS.length];
  return `${word(0)}_${word(1)}_${word(2)}`;
}

function entry(index) {
  const prefix = prefixOf(index);
  const words = prefix.replaceAll('_', ' ');
  const body = [
    `for \${1:item} in ${prefix}(\${2:data}, n=\${3:${index}}):`,
    '\t${4:result}.append($1)',
    '$0'
  ];
  return [
    `The ${words}`,
    { prefix, body, description: `Loop over the ${words}.` }
  ];
}

/**
 * Makes the folder hold `count` snippets, and loads it into `window.library`. Gives
 * the files' `bytes`, the load's `time`, and the longest `pause` of the page.
 */
export async function loadSnippets(lab, count) {
  let bytes = 0;
  for (let first = 0; first < count; first += PER_FILE) {
    const entries = Array.from({ length: PER_FILE }, (_, at) =>
      entry(first + at)
    );
    const text = JSON.stringify(Object.fromEntries(entries), null, 2);
    lab.server.write(`draft/python/${first}.json`, text);
    bytes += text.length;
  }
  return { bytes, ...(await loadDraft(lab, count)) };
}

/** Moves the folder `draft`, with `count` snippets, to the user's, and times its load. */
export async function loadDraft(lab, count) {
  rmSync(join(lab.server.home, FOLDER), { recursive: true, force: true });
  if (count) {
    // The files appear all at once, so that the extension's polling cannot load only some.
    renameSync(join(lab.server.home, 'draft'), join(lab.server.home, FOLDER));
  }
  const { found, ...times } = await lab.bare.evaluate(async () => {
    window.library = window.probe.service('jupyterlab-tabstops:plugin').library;
    let pause = 0;
    const start = performance.now();
    let tick = start;
    const note = () => {
      pause = Math.max(pause, performance.now() - tick);
      tick = performance.now();
    };
    const timer = setInterval(note);
    await window.jupyterapp.commands.execute('tabstops:reload');
    // The first lookup may have an index to build.
    window.library.lookup('a', { language: 'python', path: null });
    note();
    clearInterval(timer);
    const time = performance.now() - start;
    const own = window.library
      .all()
      .filter(each => each.origin.kind === 'user');
    return { time, pause, found: own.length };
  });
  if (found !== count) {
    throw new Error(`${found} of ${count} snippets were loaded.`);
  }
  return times;
}
