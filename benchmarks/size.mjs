import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BUILT } from '../scripts/setup.mjs';
import { settled } from './meters.mjs';
import { loadSnippets } from './snippets.mjs';
import { figure } from './statistics.mjs';

/** The gzipped KB of all of ours that the browser has fetched by the time a notebook can be used. */
async function fetchedAtStart(lab) {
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
  await lab.reload();
  await lab.cells('');
  await settled(lab);
  lab.bare.off('request', note);
  return [...files]
    .map(file => gzipSync(readFileSync(join(BUILT, file))).length / 1000)
    .reduce((sum, each) => sum + each);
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
  await loadSnippets(lab, 0);
  yield {
    work: 'Code loaded at start, gzipped',
    ours: `${figure(code)} KB, and ${figure(data)} KB of built-in snippets`,
    target: '≤ 60 KB',
    met: code <= 60
  };
}
