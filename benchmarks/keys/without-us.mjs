// A typist who never misses a completion of the host's that saves a key. Finding those takes
// a look at the list for every word, so each cell's marked lines are kept in without-us.json.
// Delete a cell there to have it searched again.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StringExt } from '@lumino/algorithm';
import { wayTo } from './keyboard.mjs';
import { complete, gainOf, write } from './writer.mjs';

const FOUND = join(import.meta.dirname, 'without-us.json');
const readFound = () => JSON.parse(readFileSync(FOUND, 'utf8'));

/** Runs in the page. Gives the rows that Tab would list after these letters, and leaves no trace. */
async function rowsAfter(letters) {
  const manager = window.probe.service(
    '@jupyterlab/completer-extension:manager'
  );
  const handler = manager._panelHandlers.get(
    window.jupyterapp.shell.currentWidget.id
  );
  const [editor, view] = [window.probe.editor(), window.probe.view()];
  const { from } = view.state.selection.main;
  view.dispatch(view.state.replaceSelection(letters));
  const reply = await handler._reconciliator.fetch(
    handler._composeRequest(editor, editor.getCursorPosition())
  );
  view.dispatch({ changes: { from, to: from + letters.length } });
  return (reply?.items ?? []).map(({ label }) => ({ label }));
}

/** The host's own order for a list that letters have narrowed. */
function narrowed(rows, query) {
  return rows
    .map(row => ({ row, ...StringExt.matchSumOfSquares(row.label, query) }))
    .filter(({ indices }) => indices)
    .sort((a, b) => a.score - b.score || a.row.label.localeCompare(b.row.label))
    .map(({ row }) => row);
}

/** The ways to a row of a list that was opened after `start` letters. */
function* waysTo(row, rows, text, start) {
  const lead = row.label.slice(0, -text.length);
  for (let letters = start; letters < text.length - 2; letters++) {
    const typed = text.slice(0, letters);
    const stem = (lead + typed).toLowerCase();
    const listed = rows.filter(
      ({ label }) => letters === start || label.toLowerCase().startsWith(stem)
    );
    const way = (more, shown) => {
      const marked = shown.map((_, at) => ({ isActive: !at }));
      const arrows = wayTo(marked, shown.indexOf(row)).count;
      const saved = text.length - (letters + more.length + arrows + 2);
      return { text, typed, more, saved };
    };
    yield way('', listed);
    const initials = text.slice(letters).match(/(?<=_)[a-z\d]/g) ?? [];
    for (let count = 1; count <= initials.length; count++) {
      const more = initials.slice(0, count).join('');
      yield way(more, narrowed(listed, lead + typed + more));
    }
  }
}

/** The completion that saves the most keys at the start of the wanted text, if one saves any. */
async function bestWay(keyboard, wanted) {
  // A letter, Tab and Enter are three keys.
  if (!/^[a-z][\w/.=-]{3}/i.test(wanted)) {
    return null;
  }
  const { before } = await keyboard.cursor();
  const ways = [];
  // After a quote or a slash, the list can be short enough with no letter.
  for (const start of /(?:\["|\/)$/.test(before) ? [0, 1] : [1]) {
    const rows = await keyboard.lab.bare.evaluate(
      rowsAfter,
      wanted.slice(0, start)
    );
    for (const row of rows) {
      ways.push(...waysTo(row, rows, gainOf(row, before, wanted), start));
    }
  }
  const [best] = ways.sort(
    (a, b) => b.saved - a.saved || a.more.length - b.more.length
  );
  return best?.saved > 0 ? best : null;
}

/** Writes a line, and gives it with its marks. */
async function searchLine(keyboard, line) {
  let [marked, rest] = ['', line];
  while (rest) {
    const way = await bestWay(keyboard, rest);
    const [plain] = /^(?:\w+|\W+)/.exec(rest);
    await (way ? complete(keyboard, way) : keyboard.type(plain));
    marked += way
      ? `‹${way.text}|${way.typed}${way.more && '|'}${way.more}›`
      : plain;
    rest = rest.slice((way?.text ?? plain).length);
  }
  return marked;
}

export function stepsWithoutUs({ number, source }) {
  const known = readFound()[number];
  const search = async keyboard => {
    const indents = source.split('\n').map(line => /^ */.exec(line)[0]);
    const lines = [];
    await write(keyboard, source, async (_, line) => {
      lines.push(indents[lines.length] + (await searchLine(keyboard, line)));
    });
    const all = { ...readFound(), [number]: lines };
    writeFileSync(FOUND, `${JSON.stringify(all, null, 2)}\n`);
  };
  return [known?.join('\n') ?? search];
}
