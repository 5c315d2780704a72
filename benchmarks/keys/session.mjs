// Types the two notebooks into a tab, cell by cell, and runs them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PYTHON } from '../../scripts/setup.mjs';
import { Keyboard } from './keyboard.mjs';
import { write } from './writer.mjs';

const NOTEBOOKS = ['analysis.ipynb', 'follow-up.ipynb'];
const inHere = name => join(import.meta.dirname, name);

/** The notebooks, whose code cells are numbered from 1 through both. */
function readNotebooks() {
  let number = 0;
  return NOTEBOOKS.map(name => {
    const stored = JSON.parse(readFileSync(inHere(name), 'utf8'));
    const cells = stored.cells.map(({ cell_type, source }) => ({
      source: source.join(''),
      number: cell_type === 'code' ? ++number : null
    }));
    return { name, cells, empty: JSON.stringify({ ...stored, cells: [] }) };
  });
}

/** Runs one of this folder's scripts in the Jupyter root. */
export function python(lab, script, ...args) {
  const options = { cwd: lab.server.root, encoding: 'utf8' };
  return execFileSync(PYTHON, [inHere(script), ...args], options);
}

async function open(lab, { name, empty }) {
  lab.server.write(`work/${name}`, empty);
  await lab.show(name);
  await lab.bare.waitForFunction(
    () =>
      window.jupyterapp.shell.currentWidget.sessionContext.session?.kernel
        ?.status === 'idle',
    null,
    { timeout: 120_000 }
  );
  // A kernel's first completion can take longer than the host waits for it.
  await lab.bare.evaluate(async () => {
    const { session } = window.jupyterapp.shell.currentWidget.sessionContext;
    await session.kernel.requestComplete({ code: 'im', cursor_pos: 2 });
  });
  await lab.fill('');
}

const inEmptyCell = lab =>
  lab.bare.waitForFunction(() => {
    const { activeCell } = window.jupyterapp.shell.currentWidget.content;
    return (
      activeCell.editor?.hasFocus() && !activeCell.model.sharedModel.source
    );
  });

function setText(lab, text) {
  return lab.bare.evaluate(
    text => window.probe.editor().model.sharedModel.setSource(text),
    text
  );
}

async function typeHeading(keyboard, text) {
  const { lab } = keyboard;
  await keyboard.press('Escape', 'cells');
  await lab.bare.locator('.jp-Notebook.jp-mod-commandMode:visible').waitFor();
  await keyboard.press('m', 'cells');
  await lab.bare.locator('.jp-MarkdownCell.jp-mod-active:visible').waitFor();
  await keyboard.rows();
  await keyboard.press('Enter', 'cells');
  await lab.bare.locator('.jp-MarkdownCell .cm-content:focus').waitFor();
  await keyboard.type(text, 'cells');
  await lab.expectText(text);
  await keyboard.press('Shift+Enter', 'cells');
  await inEmptyCell(lab);
}

/** Gives the code that ran, and its error if it had one. */
async function runCell(keyboard) {
  const { lab } = keyboard;
  const index = await lab.bare.evaluate(
    () => window.jupyterapp.shell.currentWidget.content.activeCellIndex
  );
  await keyboard.press('Shift+Enter', 'cells');
  const ran = await lab.bare.waitForFunction(
    index => {
      const { model } = window.jupyterapp.shell.currentWidget.content;
      const cell = model.cells.get(index).toJSON();
      const error = cell.outputs.find(each => each.output_type === 'error');
      return (
        cell.execution_count && { typed: cell.source, error: error?.ename }
      );
    },
    index,
    { timeout: 180_000 }
  );
  await inEmptyCell(lab);
  await keyboard.rows();
  return ran.jsonValue();
}

/**
 * Gives each notebook's code cells with their counts. A heading counts for the cell below it.
 * A cell that is not wanted, or whose steps fail, is put in with no keys, for the later ones.
 *
 * @param stepsFor - Gives a cell's steps. A step that is a string is code to `write`.
 * @param done - Is called with each cell when it has run.
 */
export async function typeNotebooks(lab, { stepsFor, isWanted, done }) {
  python(lab, 'make_data.py', '.');
  const keyboard = new Keyboard(lab);
  const typeCell = async cell => {
    for (const step of stepsFor(cell)) {
      await (typeof step === 'string' ? write(keyboard, step) : step(keyboard));
    }
  };
  const notebooks = [];
  const all = readNotebooks();
  const numbers = all.flatMap(({ cells }) => cells.map(({ number }) => number));
  let left = numbers.filter(number => number && isWanted(number)).length;
  for (const notebook of all) {
    if (!left) {
      break;
    }
    await open(lab, notebook);
    await keyboard.watchLists();
    const cells = [];
    for (const cell of notebook.cells) {
      if (!left) {
        break;
      }
      if (!cell.number) {
        await typeHeading(keyboard, cell.source);
        continue;
      }
      let failure;
      if (isWanted(cell.number)) {
        left--;
        await typeCell(cell).catch(async ({ message }) => {
          failure = `${message}\n${await lab.text(true)}`;
        });
      }
      if (failure || !isWanted(cell.number)) {
        await setText(lab, cell.source);
      }
      const ran = await runCell(keyboard);
      cells.push({ ...cell, ...ran, failure, count: keyboard.takeCount() });
      await done(cells.at(-1));
    }
    notebooks.push(cells);
  }
  return notebooks;
}
