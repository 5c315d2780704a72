// What open tabs cost the server while no snippet file changes.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { figure } from './statistics.mjs';

const TABS = 3;
const INTERVAL_MS = 4000;
const FOLDERS = {
  '.jupyter/snippets': 5000,
  'work/team': 5000,
  'work/huge': 21_000
};

/** Linux counts a process's time in hundredths of a second. */
function processorMs(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ');
  return 10 * (Number(fields[13]) + Number(fields[14]));
}

export async function* polls({ hosts, rounds }) {
  const server = await hosts.harness.startServer({});
  try {
    for (const [folder, count] of Object.entries(FOLDERS)) {
      for (let n = 0; n < count; n++) {
        server.write(`${folder}/${n % 50}/${n}.json`, '{}');
      }
    }
    const ask = async tab => {
      const query = `poll=1&elsewhere=1&path=team&path=huge&path=absent&folder=${tab}`;
      const answer = await fetch(`${server.url}/tabstops/sources?${query}`, {
        headers: { Authorization: `token ${server.token}` }
      });
      if ((await answer.json()).sources.length < 3) {
        throw new Error('The folders were not found.');
      }
    };
    await ask(0);
    const before = processorMs(server.pid());
    const start = performance.now();
    for (let n = 0; n < TABS * rounds(45); n++) {
      await sleep(INTERVAL_MS / TABS);
      await ask(n % TABS);
    }
    const used = processorMs(server.pid()) - before;
    const percent = (100 * used) / (performance.now() - start);
    yield {
      work: `The server while ${TABS} tabs poll 31,000 files`,
      ours: `${figure(percent)}% of a core`,
      target: '≤ 1%',
      met: percent <= 1
    };
  } finally {
    await server.stop();
  }
}
