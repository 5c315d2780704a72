// The main thread's time for a real key press in a cell, its frame included.
import { strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PLAIN } from './hosts.mjs';
import { drawn, processorTime, settled } from './meters.mjs';
import { compared, interleave } from './statistics.mjs';

export const WORD = 'temperature';

const lines = (count, name) => Array(count).fill(`print(${name})`).join('\n');

/** Types the word, checks that the cell then holds `expected`, and gives ms a key. */
export async function timeKeys(lab, expected) {
  await drawn(lab);
  await drawn(lab);
  const time = await processorTime(lab, async () => {
    for (const key of WORD) {
      await lab.press(key);
      await drawn(lab);
    }
  });
  strictEqual(await lab.text(), expected);
  return time / WORD.length;
}

/** Defines `window.autocomplete`, on JupyterLab's own copy of CodeMirror. */
async function loadAutocomplete(lab) {
  await lab.bare.addInitScript(() => {
    window._JUPYTERLAB = new Proxy(
      {},
      {
        get: (containers, name) =>
          containers[name] && {
            get: containers[name].get,
            init: scope => containers[name].init((window.shared = scope))
          }
      }
    );
  });
  await lab.reload();
  const path = createRequire(import.meta.url).resolve(
    '@codemirror/autocomplete'
  );
  await lab.bare.evaluate(
    async source => {
      const modules = {};
      for (const [, name] of source.matchAll(/require\('(.*?)'\)/g)) {
        modules[name] = (await Object.values(window.shared[name])[0].get())();
      }
      window.autocomplete = {};
      new Function('exports', 'require', source)(
        window.autocomplete,
        name => modules[name]
      );
    },
    readFileSync(path, 'utf8')
  );
}

export async function* mirrors({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  await loadAutocomplete(lab);
  await lab.cells('');
  await settled(lab);
  for (const count of [1, 10, 100]) {
    const text = name => lines(count + 1, name);
    const after = prepare => async () => {
      await prepare();
      return timeKeys(lab, text(WORD));
    };
    const { ours, snippet, cursors } = await interleave(
      {
        ours: after(async () => {
          await lab.fill('');
          await lab.insert(text('${1:x}'));
        }),
        snippet: after(async () => {
          await lab.fill('');
          await lab.bare.evaluate(
            body =>
              window.autocomplete.snippet(body)(
                window.probe.view(),
                null,
                0,
                0
              ),
            `${text('${x}')}\${}`
          );
        }),
        cursors: after(() => lab.fill(text('«x»')))
      },
      rounds(15),
      2
    );
    const work = `A key in a field with ${count} mirror${count > 1 ? 's' : ''}`;
    yield compared(work, ours, "CodeMirror's `snippet()`", snippet, 1);
    yield compared(work, ours, `${count + 1} cursors`, cursors, 1.2);
  }
}

export async function* idle({ hosts, rounds }) {
  const code = lines(10, 'x');
  const typeIn = lab => async () => {
    await lab.fill(`${code}\n‸`);
    return timeKeys(lab, `${code}\n${WORD}`);
  };
  const { ours, plain } = await hosts.inPairs(
    rounds(4),
    async (ours, plain) => {
      for (const lab of [ours, plain]) {
        await lab.cells('');
        await settled(lab);
      }
      return interleave({ ours: typeIn(ours), plain: typeIn(plain) }, 14, 3);
    }
  );
  yield compared('A key with no live snippet', ours, PLAIN, plain, 1.02);
}
