import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BUILT } from '../scripts/setup.mjs';
import { settled } from './meters.mjs';
import { figure } from './statistics.mjs';

/** All of ours that the browser has fetched by the time a notebook can be used. */
export async function* size({ hosts }) {
  const lab = await hosts.tab('ours');
  const files = new Set();
  lab.bare.on('request', request => {
    const match = /\/extensions\/jupyterlab-tabstops\/([^?]+)/.exec(
      request.url()
    );
    if (match) {
      files.add(match[1]);
    }
  });
  await lab.reload();
  await lab.cells('');
  await settled(lab);
  const kilobytes = [...files]
    .map(file => gzipSync(readFileSync(join(BUILT, file))).length / 1000)
    .reduce((sum, each) => sum + each);
  yield {
    work: 'Code loaded at start, gzipped',
    ours: `${figure(kilobytes)} KB in ${files.size} files`,
    target: '≤ 60 KB',
    met: kilobytes <= 60
  };
}
