import { PLAIN } from './hosts.mjs';
import { settled } from './meters.mjs';
import { compared, interleave } from './statistics.mjs';

/** Loads the page again, and gives the ms until its layout is restored. */
export async function timeStart(lab) {
  await lab.bare.reload({ waitUntil: 'commit' });
  await lab.bare.waitForFunction(() => window.jupyterapp);
  const time = await lab.bare.evaluate(async () => {
    await window.jupyterapp.restored;
    return performance.now();
  });
  // What loads later must not slow the next sample.
  await settled(lab);
  return time;
}

export async function* start({ hosts, rounds }) {
  const { ours, plain } = await hosts.inPairs(rounds(4), (...labs) =>
    interleave(
      { ours: () => timeStart(labs[0]), plain: () => timeStart(labs[1]) },
      8
    )
  );
  yield compared(
    'Start, until the layout is restored',
    ours,
    PLAIN,
    plain,
    1.02
  );
}
