import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { settled } from './meters.mjs';
import { timeStart } from './start.mjs';
import {
  compared,
  figure,
  interleave,
  median,
  quantile
} from './statistics.mjs';

const COUNT = 200;
const FOLDER = '.vscode/extensions';

/** Every extension has a large manifest and two files of snippets, as few really do. */
function install(server) {
  const commands = Array.from({ length: 200 }, (_, at) => ({
    command: `some.command${at}`,
    title: `The title of command ${at}`
  }));
  const snippets = ['python', 'r'].map(language => ({
    language,
    path: `./snippets/${language}.json`
  }));
  for (let at = 0; at < COUNT; at++) {
    const write = (path, value) =>
      server.write(
        `${FOLDER}/some.e${at}-1.0.0/${path}`,
        JSON.stringify(value)
      );
    write('package.json', {
      name: `e${at}`,
      contributes: { commands, snippets }
    });
    const entries = Array.from({ length: 10 }, (_, n) => [
      `zz${at}_${n}`,
      { prefix: `zz${at}_${n}`, body: `f${n}($1)` }
    ]);
    snippets.forEach(({ path }) => write(path, Object.fromEntries(entries)));
  }
}

/** Repeats the page's own poll, with the ETag of the last answer. */
async function timePolls(lab, count) {
  const request = await lab.bare.waitForRequest(/tabstops\/sources/);
  return lab.bare.evaluate(
    async ([url, count]) => {
      const answer = await fetch(url, { cache: 'no-store' });
      if (!(await answer.json()).sources.some(source => source.installed)) {
        throw new Error('The extensions were not found.');
      }
      const headers = { 'If-None-Match': answer.headers.get('ETag') };
      const times = [];
      while (times.length < count) {
        const start = performance.now();
        const { status } = await fetch(url, { headers, cache: 'no-store' });
        times.push(performance.now() - start);
        if (status !== 304) {
          throw new Error(`A poll with no change was answered ${status}.`);
        }
      }
      return times;
    },
    [request.url(), count]
  );
}

export async function* extensions({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  const folder = join(lab.server.home, FOLDER);
  const aside = `${folder}-aside`;
  install(lab.server);
  await lab.command('tabstops:reload');
  await settled(lab);
  const polls = await timePolls(lab, rounds(200));
  yield {
    work: `A poll with no change, ${COUNT} VS Code extensions`,
    ours: `${figure(median(polls))} ms; 95th percentile ${figure(quantile(polls, 0.95))} ms`,
    target: '< 20 ms',
    met: median(polls) < 20
  };
  const start = () => timeStart(lab);
  const times = await interleave(
    {
      with: start,
      async without() {
        renameSync(folder, aside);
        return start().finally(() => renameSync(aside, folder));
      }
    },
    rounds(8)
  );
  rmSync(folder, { recursive: true });
  const work = `Start with ${COUNT} VS Code extensions`;
  yield compared(work, times.with, 'With none', times.without, 1.05);
}
