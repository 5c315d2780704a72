import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BUILT } from '../scripts/setup.mjs';
import { settled } from './meters.mjs';
import { loadSnippets } from './snippets.mjs';
import { figure } from './statistics.mjs';

/** The gzipped KB of the files of ours that the browser fetches while `work` runs. */
async function fetchedBy(lab, work) {
  const files = new Set();
  const note = request => {
    const match = /\/extensions\/jupyterlab-tabstops\/([^?]+)/.exec(
      request.url()
    );
    if (match) {
      files.add(match[1]);
    }
  };
  lab.bare.on('request', note);
  await work();
  await settled(lab);
  lab.bare.off('request', note);
  return [...files]
    .map(file => gzipSync(readFileSync(join(BUILT, file))).length / 1000)
    .reduce((sum, each) => sum + each);
}

/** Counts until a notebook is open, with the cursor in a cell. */
function fetchedAtStart(lab) {
  return fetchedBy(lab, async () => {
    await lab.reload();
    await lab.cells('');
  });
}

/**
 * Measures with snippet files present, so that the code that reads them is counted.
 * The built-in set is data, so its size is given apart.
 */
export async function* size({ hosts }) {
  const lab = await hosts.tab('ours');
  await loadSnippets(lab, 1000);
  await lab.settings({ builtIn: false });
  const code = await fetchedAtStart(lab);
  await lab.settings({});
  const data = (await fetchedAtStart(lab)) - code;
  const editing = await fetchedBy(lab, () => lab.press('a'));
  await loadSnippets(lab, 0);
  yield {
    work: 'Code loaded at start, gzipped',
    ours: `${figure(code)} KB, and ${figure(data)} KB of built-in snippets`,
    target: '≤ 60 KB',
    met: code <= 60
  };
  yield {
    work: 'Code loaded at the first key or click, gzipped',
    ours: `${figure(editing)} KB`
  };
}
