import { PLAIN } from './hosts.mjs';
import { processorTime, settled } from './meters.mjs';
import { closeNotebook, openNotebook, writeNotebook } from './notebooks.mjs';
import { compared, interleave } from './statistics.mjs';

const PATH = 'long.ipynb';

/** Counts until the page rests, since JupyterLab makes most editors when idle. */
async function timeOpening(lab) {
  await lab.cdp.send('HeapProfiler.collectGarbage');
  const time = await processorTime(lab, async () => {
    await openNotebook(lab, PATH);
    await settled(lab);
  });
  await closeNotebook(lab);
  await settled(lab);
  return time;
}

export async function* open({ hosts, rounds }) {
  const { ours, plain } = await hosts.inPairs(rounds(2), (ours, plain) => {
    [ours, plain].forEach(lab => writeNotebook(lab, PATH, 500));
    return interleave(
      { ours: () => timeOpening(ours), plain: () => timeOpening(plain) },
      4
    );
  });
  yield compared('Open a notebook of 500 cells', ours, PLAIN, plain, 1.02);
}
