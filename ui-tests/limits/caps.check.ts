// Each limit of the page, at it and just past it, in a browser that a cap would kill.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { insertCells, UNDO } from '../cells-page';
import { define, labels } from '../completing';
import { expect, expectLive, type Lab, test } from '../harness';
import { launchOptions } from '../harness/browser';
import { expectRows, start } from '../live-page';
import { library, problems } from '../sources-page';

const MB = 2 ** 20;
/** docs/development/testing.md states this cap, and the time limit of a test. */
const HEAP_MB = 512;
const FILE = '.jupyter/snippets/zzcaps.code-snippets';
const NOTEBOOK = '.jupyter/snippets/zzcaps.ipynb';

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

const expectNotice = (lab: Lab, hasText: string) =>
  expect(lab.bare.locator('.jp-toast-message', { hasText })).toBeVisible();

async function expectRefused(
  lab: Lab,
  insertion: Promise<void>,
  limit: string
) {
  await insertion;
  await expectNotice(lab, limit);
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
  for (const file of [FILE, NOTEBOOK]) {
    rmSync(join(lab.server.home, file), { force: true });
  }
  await lab.command('tabstops:reload');
});

for (const [kind, piece] of [
  ['text', 'value = f(1, 2)\n'],
  ['fields that are never closed', '${2:\n']
]) {
  test(`a body of 1 MB of ${kind}`, async ({ lab }) => {
    const body = filled(MB, '${1:ab}\n', piece);
    await expectRefused(lab, lab.insert(`${body} `), 'longer than the limit');
    await lab.insert(body);
    await expectLive(lab);
    await lab.type('x');
    expect(await length(lab)).toBe(body.replace('${1:ab}', 'x').length);
  });
}

test('10,000 linked places', async ({ lab }) => {
  await lab.insert('${1:ab}' + '\n$1'.repeat(10_000));
  await lab.type('x');
  await expectLive(lab);
  expect(await lab.text()).toBe('x' + '\nx'.repeat(10_000));
});

test('a body of 1 MB of linked places', async ({ lab }) => {
  const body = filled(MB, '${1:ab}\n', '$1 $1 $1 $1\n');
  await lab.insert(body);
  await lab.type('xy');
  await expectNotice(lab, 'limit of 10,000 linked places');
  await expectLive(lab, false);
  const kept = body.replace('${1:ab}', 'xy').replaceAll('$1', 'ab');
  expect((await lab.text()) === kept).toBe(true);
});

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
  await expect(
    lab.bare.locator('.jp-toast-message', { hasText: 'stopped at the limit' })
  ).toHaveCount(1);
});

test('a regex that keeps a way back for each of 500,000 letters', async ({
  lab
}) => {
  lab.allowErrors(/stopped at the limit/);
  const text = `${'a'.repeat(99)}\n`.repeat(5000);
  await lab.insert(`\${1:${text}}\${1/((a)|(\\n))*$/x/}`);
  expect((await lab.text()) === text + text).toBe(true);
  await lab.type('a');
  await lab.expectText('a‸x');
});

function load(lab: Lab, text: string) {
  lab.server.write(FILE, text);
  return lab.command('tabstops:reload');
}

const count = (lab: Lab) => library(lab, library => library.all().length);

test('a file of 20 MB of snippets', async ({ lab }) => {
  const entries = times(200_000, n =>
    `"Name ${n}": {"prefix": "zz${n}_", "body": ["plot(\${1:x}, ${n})"], "description": "Plots"},`.padEnd(
      104
    )
  );
  const text = filled(20 * MB, `{${entries}`, ' ', '}');
  await load(lab, `${text} `);
  expect(await problems(lab)).toEqual([expect.stringContaining('20 MB')]);
  await load(lab, text);
  expect(await count(lab)).toBe(200_000);
  await lab.type('zz123456');
  await lab.press('Control+Space');
  await expect(labels(lab).first()).toHaveText('zz123456_');
  await lab.press('Enter');
  await lab.expectText('plot(«x», 123456)');
});

const TOO_MANY = 'over the limit of 200,000 entries';
/** An entry whose body is a list of this piece, and a good one after it. */
const longList = (piece: string) =>
  filled(20 * MB, '{"a": {"body": [', piece, ']}, "z": {"body": "z"}}');

for (const { kind, text, snippets, listed, first } of [
  {
    kind: 'faulty entries',
    text: () => `{${times(1_800_000, n => `"${n}":0,`)}}`,
    snippets: 0,
    listed: 102,
    first: TOO_MANY
  },
  {
    kind: 'tiny snippets',
    text: () => `{${times(950_000, n => `"${n}":{"body":"a"},`)}}`,
    snippets: 200_000,
    listed: 1,
    first: TOO_MANY
  },
  {
    kind: 'empty objects',
    text: () => longList('{},'),
    snippets: 1,
    listed: 1,
    first: '“a” is left out: it is over the limit of 1,000,000 objects'
  },
  {
    kind: 'entries that keep 990,000 objects each',
    text: () =>
      `{${times(7, n => `"${n}": {"body": "a", "x": [${'{},'.repeat(990_000)}]},`)}}`,
    snippets: 7,
    listed: 0
  },
  {
    kind: 'missing commas',
    text: () => longList('""\n'),
    snippets: 1,
    listed: 1,
    first: '“a” is left out: its body is over the limit of 1 MB'
  }
]) {
  test(`a file of 20 MB of ${kind}`, async ({ lab }) => {
    await lab.type('unsaved ');
    const written = text().padEnd(20 * MB);
    await load(lab, written);
    expect(await count(lab)).toBe(snippets);
    const found = await problems(lab);
    expect(found.at(0)).toEqual(first && expect.stringContaining(first));
    expect(found).toHaveLength(listed);
    await lab.insert('${1:a}');
    await lab.expectText('unsaved «a»');
    const stored = readFileSync(join(lab.server.home, FILE), 'utf8');
    expect(stored === written).toBe(true);
  });
}

const cell = (type: string, source: string) =>
  JSON.stringify({ cell_type: type, metadata: {}, source: [source] });
const section = (heading: string) =>
  `${cell('markdown', heading)},${cell('code', 'plot(x)')}`;

for (const [kind, cells, snippets] of [
  ['sections', () => times(150_000, n => `${section(`# zz${n}`)},`), 150_001],
  ['headings', () => `${section('#a\n'.repeat(5_200_000))},`, 2]
] as const) {
  test(`a notebook of 20 MB of ${kind}`, async ({ lab }) => {
    const text = `{"cells": [${cells()}${section('# zzlast')}]}`;
    lab.server.write(NOTEBOOK, text.padEnd(20 * MB));
    await lab.command('tabstops:reload');
    expect(await problems(lab)).toEqual([]);
    expect(await count(lab)).toBe(snippets);
    await lab.command('tabstops:insert', { name: 'zzlast' });
    await lab.expectText('plot(x)‸');
  });
}

test('20,000 variables, and as many columns', async ({ lab }) => {
  await define(lab, { zzcol: '${1:df}["${2:column}"]' });
  await lab.run(`import pandas as pd
small = pd.DataFrame({"a": [1]})
globals().update({f"v{n}": small for n in range(20_001)})
wide = pd.DataFrame([range(20_001)], columns=[f"c{n}" for n in range(20_001)])`);
  await start(lab, 'zzcol');
  await expect(lab.rows).toHaveCount(200);
  const note = lab.bare.locator('.jp-tabstops-Note');
  // The kernel has variables of its own, whose number depends on its version.
  await expect(note).toHaveText(
    /^200 of 20,000\. Type to narrow\. \d+ more left unread\.$/
  );
  await lab.type('wide');
  await lab.press('Tab');
  await expect(lab.rows).toHaveCount(200);
  await expect(note).toHaveText(
    '200 of 20,000. Type to narrow. 1 more left unread.'
  );
  await lab.type('c19999');
  await expectRows(lab, { c19999: 'int64' });
  await lab.press('Tab');
  await lab.expectText('wide["c19999"]‸');
});
