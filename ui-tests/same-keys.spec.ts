// Types the same keys with and without the extension. The texts may differ only
// where the table under "Which row Enter takes" in docs/using-snippets.md highlights a snippet.
import { configure, loadBuiltIns, whileBusy } from './completing';
import { expect, Lab, SETTINGS_ID, test } from './harness';
import { startServer } from './harness/server';

const SEED = Number(process.env.SEED ?? 1);
const CASES = { idle: 25, busy: 4 };

const KEYWORDS = ['for', 'def', 'try', 'while', 'with', 'class', 'if'];
const ENDINGS = ['_col', '_rows_a', '_rows_b', 's'];
const LEADS = ['', '', 'n = ', 'print(', 'row.', 'for row in rows:\n    row.'];
const KEYS = [
  'Tab Enter',
  'Tab Tab',
  'Tab Tab Enter',
  'Tab Tab Tab Enter',
  'Enter Tab'
];

/** Gives a function that picks from a list, always in the same way for one seed. */
function picker(seed: number) {
  let state = seed;
  return <T>(items: readonly T[]): T => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

/** Lets `press` wait for the completer's answer, which may be to show nothing. */
function watchRequests(lab: Lab) {
  return lab.bare.evaluate(() => {
    const [handler] = window.probe
      .service('@jupyterlab/completer-extension:manager')
      ._panelHandlers.values();
    const prototype = Object.getPrototypeOf(handler);
    const request = prototype._makeRequest;
    prototype._makeRequest = function (...all: unknown[]) {
      return (window.completing = request.apply(this, all));
    };
  });
}

/** Presses a key, and gives the text and the list once they are drawn. */
async function press(lab: Lab, key: string) {
  await lab.press(key);
  return lab.bare.evaluate(async () => {
    await window.completing;
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const rows = '.jp-Completer:not(.lm-mod-hidden) .jp-Completer-item';
    const labels = (selector: string) =>
      [...document.querySelectorAll(`${selector} .jp-Completer-match`)].map(
        label => label.textContent
      );
    return {
      text: window.probe.marked(),
      rows: labels(rows),
      snippet: labels(`${rows}.jp-mod-active[title=snippet]`).at(0)
    };
  });
}

function mayHighlight(
  prefix: string,
  text: string,
  names: string[],
  isBusy: boolean
) {
  const [, lead, word] = /(.*?)(\w*)‸/.exec(text);
  if (KEYWORDS.includes(word) && prefix === word && !lead.endsWith('.')) {
    return true;
  }
  return (
    !names.some(name => name.replace(/^\./, '').startsWith(word)) &&
    (lead.trim() ? prefix === word && !isBusy : prefix.startsWith(word))
  );
}

test('ordinary keys give the text that they give without the extension', async ({
  lab,
  browser
}) => {
  test.slow();
  const server = await startServer({ disabled: ['jupyterlab-tabstops'] });
  try {
    const plain = await Lab.launch(browser, server);
    const both = <T>(step: (each: Lab) => Promise<T>) =>
      Promise.all([step(lab), step(plain)]);
    await loadBuiltIns(lab);
    const prefixes: string[] = await lab.bare.evaluate(
      id =>
        window.probe
          .service(id)
          .library.all({ language: 'python', path: null })
          .flatMap(snippet => snippet.prefixes)
          .filter(prefix => /^\w+$/.test(prefix)),
      SETTINGS_ID
    );
    const pick = picker(SEED);
    const stems = Array.from({ length: 6 }, () => pick(prefixes));
    const names = stems.flatMap(stem => [0, 1].map(() => stem + pick(ENDINGS)));
    await both(async each => {
      await configure(each);
      await each.cells('');
      await each.run(`${names.join(' = ')} = 1`);
      await watchRequests(each);
    });

    let compared = 0;
    const play = async (isBusy: boolean) => {
      const whole = pick(pick([names, stems, stems, prefixes, KEYWORDS]));
      const word = whole.slice(0, pick([2, 3, 4, Infinity, Infinity]));
      const [lead, keys] = [pick(LEADS), pick(KEYS)];
      const title = `seed ${SEED}: ${JSON.stringify(lead + word)}, ${keys}`;
      await both(async each => {
        await each.fill(`${lead}‸`);
        await each.type(word);
      });
      for (const key of keys.split(' ')) {
        const [ours, theirs] = await both(each => press(each, key));
        expect(ours.text, title).toBe(theirs.text);
        if (ours.snippet) {
          expect(
            mayHighlight(ours.snippet, ours.text, theirs.rows, isBusy),
            `${title} highlights ${ours.snippet}`
          ).toBe(true);
          return;
        }
      }
      compared++;
    };
    for (let count = 0; count < CASES.idle; count++) {
      await play(false);
    }
    await both(each => configure(each, { providerTimeout: 500 }));
    await whileBusy(lab, () =>
      whileBusy(plain, async () => {
        for (let count = 0; count < CASES.busy; count++) {
          await play(true);
        }
      })
    );
    expect(compared).toBeGreaterThan(CASES.idle / 2);
    await plain.close();
  } finally {
    await server.stop();
  }
});
