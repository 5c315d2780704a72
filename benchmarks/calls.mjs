// What the rows of calls cost the host's list, and the time from a pick to its fields.
import { timeList } from './list.mjs';
import { settled } from './meters.mjs';
import { compared, figure, interleave, median } from './statistics.mjs';

const SET_UP = 'import pandas as pd\nsales = pd.DataFrame({"a": [1]})';
const PICKS = {
  'a function': 'pd.read_cs',
  'a method': 'sales.merg',
  'a class': 'pd.ExcelWrit'
};
const PICK_MS = 150;

function watchForField() {
  window.inserted = new Promise(resolve => {
    const pressed = ({ key, timeStamp }) => {
      if (key !== 'Enter') {
        return;
      }
      window.removeEventListener('keydown', pressed, true);
      const look = () =>
        document.querySelector('.jp-tabstops-field')
          ? resolve(performance.now() - timeStamp)
          : setTimeout(look);
      look();
    };
    window.addEventListener('keydown', pressed, true);
  });
}

/** Enter follows the arrow at once, so the preview has had no time to ask the kernel. */
async function timePick(lab, word) {
  await lab.fill(word);
  await lab.press('Tab');
  await lab.rows.filter({ hasText: '(…)' }).waitFor();
  await settled(lab);
  await lab.bare.evaluate(watchForField);
  await lab.press('ArrowDown', 'Enter');
  return lab.bare.evaluate(() => window.inserted);
}

export async function* calls({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  await lab.cells('');
  await lab.run(SET_UP);
  const listWith = isOn => async () => {
    await lab.settings({ builtIn: false, calls: isOn });
    return timeList(lab, 'pd.read_sq');
  };
  const { on, off } = await interleave(
    { on: listWith(true), off: listWith(false) },
    rounds(25),
    2
  );
  yield compared(
    'Tab to a list with three calls',
    on,
    'Without them',
    off,
    1.05
  );

  await lab.settings({ builtIn: false });
  for (const [what, word] of Object.entries(PICKS)) {
    const { times } = await interleave(
      { times: () => timePick(lab, word) },
      rounds(5)
    );
    yield {
      work: `From the pick of ${what} to its fields`,
      ours: `${figure(median(times))} ms`,
      target: `≤ ${PICK_MS} ms`,
      met: median(times) <= PICK_MS
    };
  }
  await lab.settings({});
}
