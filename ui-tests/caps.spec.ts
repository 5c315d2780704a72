// Each limit of the page, at it and just past it, in a browser that a cap would kill.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { insertCells, UNDO } from './cells-page';
import { define, labels } from './completing';
import { expect, expectLive, type Lab, test } from './harness';
import { launchOptions } from './harness/browser';
import { expectRows, start } from './live-page';
import { library, problems } from './sources-page';

const MB = 2 ** 20;
/** docs/limits.md states this cap, and the time limit of a test. */
const HEAP_MB = 512;
const FILE = '.jupyter/snippets/zzcaps.json';

const options = launchOptions();
test.use({
  launchOptions: {
    ...options,
    args: [...options.args, `--js-flags=--max-old-space-size=${HEAP_MB}`]
  }
});
test.skip(
  ({ browserName }) => browserName !== 'chromium',
  'The cap is a flag of V8.'
);

const times = (count: number, piece: (number: number) => string) =>
  Array.from({ length: count }, (_, at) => piece(at + 1)).join('');

/** Exactly so many characters: lines of a piece, between a start and an end. */
const filled = (length: number, start: string, piece: string, end = '') =>
  (
    start + piece.repeat((length - start.length - end.length) / piece.length)
  ).padEnd(length - end.length) + end;

const length = (lab: Lab) =>
  lab.bare.evaluate(() => window.probe.view().state.doc.length);

async function expectRefused(
  lab: Lab,
  insertion: Promise<void>,
  limit: string
) {
  await insertion;
  await expect(
    lab.bare.locator('.jp-toast-message', { hasText: limit })
  ).toBeVisible();
  await lab.expectText('‸');
}

test.beforeEach(async ({ lab }) => {
  const heap = await lab.bare.evaluate(
    () => performance.memory.jsHeapSizeLimit
  );
  // The rest is the young generation's.
  expect(heap).toBeLessThan(1.5 * HEAP_MB * MB);
  await define(lab, {});
  await lab.cells('');
});

test.afterEach(async ({ lab }) => {
  rmSync(join(lab.server.home, FILE), { force: true });
  await lab.command('tabstops:reload');
});

for (const [kind, piece] of [
  ['text', 'value = f(1, 2)\n'],
  ['linked places', '$1 $1 $1 $1\n'],
  ['fields that are never closed', '${2:\n']
]) {
  test(`a body of 1 MB of ${kind}`, async ({ lab }) => {
    const body = filled(MB, '${1:ab}\n', piece);
    await expectRefused(lab, lab.insert(`${body} `), 'longer than the limit');
    await lab.insert(body);
    await expectLive(lab);
    await lab.type('x');
    expect(await length(lab)).toBe(
      body.replace('${1:ab}', 'x').replaceAll('$1', 'x').length
    );
  });
}

test('a body of 1 MB of different fields', async ({ lab }) => {
  await lab.insert(
    times(100_000, n => `\${${n}:a}\n`)
      .replace(/\$[^$]*$/, '')
      .slice(0, MB)
  );
  await lab.type('x');
  await lab.press('Tab');
  await lab.type('y');
  expect((await lab.text()).slice(0, 6)).toBe('x\ny\na\n');
});

test('an expansion of 1 MB', async ({ lab }) => {
  const doubling = '${1:a\n}' + times(18, n => `\${${n + 1}:$${n}$${n}}`);
  await expectRefused(lab, lab.insert(`${doubling}abc`), 'insert more');
  await lab.insert(`${doubling}ab`);
  expect(await length(lab)).toBe(MB);
  await lab.type('x');
  expect(await length(lab)).toBe(MB / 2 + 1);
});

test('typing in a field that doubles 98 times', async ({ lab }) => {
  await lab.insert('$1' + times(98, n => `\${${n + 1}:$${n}$${n}}`));
  await expectLive(lab);
  await lab.type('xy');
  expect(await lab.text()).toMatch(/^xy/);
  expect(await length(lab)).toBeLessThanOrEqual(MB);
});

test('100 levels', async ({ lab }) => {
  const nested = (depth: number) =>
    times(depth, n => `\${${n}:(`) + times(depth, () => ')}');
  await expectRefused(lab, lab.insert(nested(101)), '100 levels');
  await lab.insert(nested(100));
  await lab.press('Tab', 'Tab');
  await lab.type('x');
  await lab.expectText('((x‸))');
});

test('1,000 cells', async ({ lab }) => {
  const cells = (count: number) => times(count, n => `# %%\n\${1:a} = ${n}\n`);
  const sources = () =>
    lab.bare.evaluate(() =>
      window.jupyterapp.shell.currentWidget.model.sharedModel.cells.map(cell =>
        cell.source.trim()
      )
    );
  await expectRefused(lab, insertCells(lab, cells(1001)), '1,000 cells');
  await insertCells(lab, cells(1000));
  await expectLive(lab);
  await lab.type('x');
  expect((await sources()).join()).toBe(times(1000, n => `,x = ${n}`).slice(1));
  await lab.press(UNDO, UNDO);
  await expect.poll(sources).toEqual(['']);
});

test('1,000 regexes that each use up the budget', async ({ lab }) => {
  lab.allowErrors(/stopped at the limit/);
  await lab.insert('$1' + times(1000, n => `\n\${1/(a+)+${n}/x/}`));
  const hard = 'a'.repeat(60);
  await lab.bare.keyboard.insertText(hard);
  await lab.type('aa');
  expect(await lab.text()).toBe(Array(1001).fill(`${hard}aa`).join('\n'));
});

test('a regex that keeps a way back for each of 1 MB of letters', async ({
  lab
}) => {
  lab.allowErrors(/stopped at the limit/);
  const text = `${'a'.repeat(99)}\n`.repeat(10_000);
  await lab.insert(`\${1:${text}}\${1/((a)|(\\n))*$/x/}`);
  expect((await lab.text()).startsWith(text)).toBe(true);
  await lab.type('a');
  await lab.expectText('a‸x');
});

const count = (lab: Lab) => library(lab, library => library.all().length);

test('a file of 20 MB of snippets', async ({ lab }) => {
  const entries = times(200_000, n =>
    `"Name ${n}": {"prefix": "zz${n}_", "body": ["plot(\${1:x}, ${n})"], "description": "Plots"},`.padEnd(
      104
    )
  );
  const text = filled(20 * MB, `{${entries}`, ' ', '}');
  lab.server.write(FILE, `${text} `);
  await lab.command('tabstops:reload');
  expect(await problems(lab)).toEqual([expect.stringContaining('20 MB')]);
  lab.server.write(FILE, text);
  await lab.command('tabstops:reload');
  expect(await count(lab)).toBe(200_000);
  await lab.type('zz123456');
  await lab.press('Control+Space');
  await expect(labels(lab).first()).toHaveText('zz123456_');
  await lab.press('Enter');
  await lab.expectText('plot(«x», 123456)');
});

for (const [kind, text] of [
  ['faulty entries', () => `{${times(1_600_000, n => `"${n}":{},`)}}`],
  ['tiny snippets', () => `{${times(900_000, n => `"${n}":{"body":"a"},`)}}`],
  ['empty objects', () => filled(20 * MB, '{"a": {"body": [', '{},', ']}}')],
  ['missing commas', () => filled(20 * MB, '{"a": {"body": [', '""\n', ']}}')]
] as const) {
  test(`a file of 20 MB of ${kind}`, async ({ lab }) => {
    lab.server.write(FILE, text());
    await lab.command('tabstops:reload');
    console.log(
      kind,
      await library(lab, l => [
        l.all().length,
        l.problems.length,
        l.problems[0]?.message,
        performance.memory.usedJSHeapSize / 1e6
      ])
    );
    await lab.insert('${1:a}');
    await lab.expectText('«a»');
  });
}

test('20,000 variables, and as many columns', async ({ lab }) => {
  await define(lab, { zzcol: '${1:df}["${2:column}"]' });
  await lab.run(`import pandas as pd
wide = pd.DataFrame([range(20_001)], columns=[f"c{n}" for n in range(20_001)])
small = pd.DataFrame({"a": [1]})
globals().update({f"v{n}": small for n in range(20_001)})`);
  await start(lab, 'zzcol');
  await expect(lab.rows).toHaveCount(200);
  console.log(await lab.bare.locator('.jp-tabstops-List-footer').textContent());
  await lab.type('wide');
  await lab.press('Tab');
  await expect(lab.rows).toHaveCount(200);
  console.log(await lab.bare.locator('.jp-tabstops-List-footer').textContent());
  await lab.type('c19999');
  await expectRows(lab, { c19999: 'int64' });
});
