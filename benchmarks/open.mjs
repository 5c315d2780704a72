import { PLAIN } from './hosts.mjs';
import { processorTime, settled } from './meters.mjs';
import { closeNotebook, openNotebook, writeNotebook } from './notebooks.mjs';
import { compared } from './statistics.mjs';

const PATH = 'long.ipynb';

/** Counts until the page rests, since JupyterLab makes most editors when idle. */
async function timeOpening(lab) {
  await lab.cdp.send('HeapProfiler.collectGarbage');
  return processorTime(lab, async () => {
    await openNotebook(lab, PATH);
    await settled(lab);
  });
}

/** A sample takes so long that the machine's speed changes, so both tabs work at once. */
async function timeBoth(labs) {
  const times = await Promise.all(labs.map(timeOpening));
  await Promise.all(labs.map(closeNotebook));
  await Promise.all(labs.map(settled));
  return times;
}

export async function* open({ hosts, rounds }) {
  const { ours, plain } = await hosts.inPairs(rounds(10), async (...labs) => {
    labs.forEach(lab => writeNotebook(lab, PATH, 500));
    await timeBoth(labs);
    const samples = { ours: [], plain: [] };
    for (let round = 0; round < 3; round++) {
      const [ours, plain] = await timeBoth(labs);
      samples.ours.push(ours);
      samples.plain.push(plain);
    }
    return samples;
  });
  yield compared('Open a notebook of 500 cells', ours, PLAIN, plain, 1.02);
}
