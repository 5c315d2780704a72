// The time from Tab in a string to a frame's columns, beside the host's own list there.
import { PLAIN } from './hosts.mjs';
import { timeList } from './list.mjs';
import { compared, interleave } from './statistics.mjs';

const FRAME = `import pandas as pd
tips = pd.DataFrame([range(7)], columns="total_bill tip sex smoker day time size".split())`;

/** The kernel lists the frame's keys at the first text, and its magics at the second. */
const TEXTS = ['tips["t', 'tips.dropna().groupby("t'];

export async function* columns({ hosts, rounds }) {
  const [ours, plain] = [await hosts.tab('ours'), await hosts.tab('plain')];
  for (const lab of [ours, plain]) {
    await lab.cells('');
    await lab.run(FRAME);
  }
  for (const text of TEXTS) {
    for (const isAfterExecution of [false, true]) {
      const sample = (lab, row) => async () => {
        if (isAfterExecution) {
          await lab.run('1');
        }
        return timeList(lab, text, 'Tab', row);
      };
      const times = await interleave(
        { ours: sample(ours, '[title=column]'), plain: sample(plain) },
        rounds(10),
        1
      );
      const when = isAfterExecution
        ? 'just after a cell has run'
        : 'from the last answer';
      yield compared(
        `Tab to columns at \`${text}\`, ${when}`,
        times.ours,
        PLAIN,
        times.plain,
        1.1
      );
    }
  }
}
