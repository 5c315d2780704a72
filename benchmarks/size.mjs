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

/** Runs in the page. Our code then never finds the host idle, and waits for a key. */
function neverIdle() {
  const request = window.requestIdleCallback.bind(window);
  window.requestIdleCallback = (...args) =>
    new Error().stack.includes('/extensions/jupyterlab-tabstops/')
      ? 0
      : request(...args);
}

/** Counts until a notebook is open, with the cursor in a cell. */
function fetchedAtStart(lab) {
  return fetchedBy(lab, async () => {
    await lab.reload({ waitsForCode: false });
    await lab.cells('');
  });
}

/**
 * Measures with snippet files present, so that the code that reads them is counted.
 * The built-in set is data, so its size is given apart.
 */
export async function* size({ hosts }) {
  const lab = await hosts.tab('ours');
  await lab.cdp.send('Page.enable');
  const script = await lab.cdp.send('Page.addScriptToEvaluateOnNewDocument', {
    source: `(${neverIdle})()`
  });
  await loadSnippets(lab, 1000);
  await lab.settings({ builtIn: false });
  const code = await fetchedAtStart(lab);
  await lab.settings({});
  const data = (await fetchedAtStart(lab)) - code;
  const editing = await fetchedBy(lab, () =>
    lab.bare.evaluate(() => window.probe.codeLoaded())
  );
  await lab.cdp.send('Page.removeScriptToEvaluateOnNewDocument', script);
  await loadSnippets(lab, 0);
  yield {
    work: 'Code loaded at start, gzipped',
    ours: `${figure(code)} KB, and ${figure(data)} KB of built-in snippets`,
    target: '≤ 60 KB',
    met: code <= 60
  };
  yield {
    work: 'Code loaded once the host is idle, gzipped',
    ours: `${figure(editing)} KB`
  };
}
