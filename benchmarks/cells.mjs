// A snippet of 20 cells: inserting it, and a key in a field that is linked over them all.
import { deepStrictEqual } from 'node:assert';
import { processorTime, settled } from './meters.mjs';
import { compared, interleave } from './statistics.mjs';
import { timeKeys, WORD } from './typing.mjs';

const COUNT = 20;

const sources = name => Array(COUNT).fill(`print(${name})`);
const BODY = sources('${1:x}')
  .map(source => `# %%\n${source}`)
  .join('\n');

async function expectCells(lab, expected) {
  const actual = await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.model.sharedModel.cells.map(
      cell => cell.source
    )
  );
  deepStrictEqual(actual, expected);
}

/** The host makes most editors when it is idle, so the time runs until all are there. */
async function finished(lab) {
  await lab.bare.evaluate(() =>
    Promise.all(
      window.jupyterapp.shell.currentWidget.content.widgets.map(
        cell => cell.ready
      )
    )
  );
  await settled(lab);
}

export async function* cells({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  const insert = () =>
    lab.command('tabstops:insert', { body: BODY, cells: true });
  await lab.cells(...sources('x'));
  await lab.command('notebook:select-all');
  await lab.command('notebook:copy-cell');

  const adding = add => async () => {
    await lab.fill('top‸');
    await finished(lab);
    const time = await processorTime(lab, async () => {
      await add();
      await finished(lab);
    });
    await expectCells(lab, ['top', ...sources('x')]);
    return time;
  };
  const added = await interleave(
    {
      ours: adding(insert),
      pasted: adding(() => lab.command('notebook:paste-cell-below'))
    },
    rounds(10)
  );
  yield compared(
    `Insert ${COUNT} cells`,
    added.ours,
    'Pasting them',
    added.pasted,
    1.1
  );

  const typed = await interleave(
    {
      async ours() {
        await lab.fill('‸');
        await insert();
        await finished(lab);
        const time = await timeKeys(lab, `print(${WORD})`);
        await expectCells(lab, sources(WORD));
        return time;
      },
      async plain() {
        await lab.fill('print(«x»)', ...sources('x').slice(1));
        await finished(lab);
        return timeKeys(lab, `print(${WORD})`);
      }
    },
    rounds(7)
  );
  yield compared(
    `A key in a field linked over ${COUNT} cells`,
    typed.ours,
    'A plain key',
    typed.plain,
    1.5
  );
}
