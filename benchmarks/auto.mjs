// What `auto` snippets cost a key that triggers none, and how many keys the maths set saves.
import { strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { PLAIN } from './hosts.mjs';
import { drawn, processorTime, settled } from './meters.mjs';
import { prefixOf } from './snippets.mjs';
import { compared, interleave } from './statistics.mjs';

/** Its last three letters are a prefix whose `when` fails, so the region is looked up too. */
const WORD = 'load zzq';

const SNIPPETS = Object.fromEntries(
  Array.from({ length: 1000 }, (_, index) => [
    index,
    {
      prefix: index ? prefixOf(index) : 'zzq',
      body: 'expanded',
      when: index ? 'code' : 'comment',
      auto: true
    }
  ])
);

const lines = (count, line) => `${line}\n`.repeat(count);

const PLACES = {
  'in a cell': lab => lab.cells(`${lines(10, 'print(x)')}‸`),
  'at the end of a 5,000-line Python file': lab =>
    lab.file('long.py', `${lines(5000, 'print("x")')}‸`),
  'at the end of a 5,000-line Markdown file': lab =>
    lab.file('long.md', `${lines(2500, 'Let $x^2$ be `y`.\n')}‸`)
};

/** Types the word at the end of the text, takes it out again, and gives ms a key. */
async function timeKeys(lab) {
  const time = await processorTime(lab, async () => {
    for (const key of WORD) {
      await lab.press(key);
      await drawn(lab);
    }
  });
  const typed = await lab.bare.evaluate(() => {
    const view = window.probe.view();
    const { from, to, text } = view.state.doc.line(view.state.doc.lines);
    view.dispatch({ changes: { from, to }, scrollIntoView: true });
    return text;
  });
  strictEqual(typed, WORD);
  await drawn(lab);
  return time / WORD.length;
}

/** Defines the snippets, and checks that they do expand. */
async function prepare(lab, settings) {
  await lab.settings({ snippets: SNIPPETS, ...settings });
  await lab.cells('# ‸');
  await settled(lab);
  await lab.type('zzq');
  await lab.expectText('# expanded');
}

export async function* auto({ hosts, rounds }) {
  const samples = await hosts.inPairs(rounds(6), async (ours, plain) => {
    await prepare(ours);
    const all = {};
    for (const [name, open] of Object.entries(PLACES)) {
      for (const lab of [ours, plain]) {
        await open(lab);
        await timeKeys(lab);
        await settled(lab);
      }
      const contenders = {
        [name]: () => timeKeys(ours),
        [`${name} ${PLAIN}`]: () => timeKeys(plain)
      };
      Object.assign(all, await interleave(contenders, 7, 0));
    }
    await ours.settings({});
    return all;
  });
  for (const name of Object.keys(PLACES)) {
    const work = `A key with 1,000 \`auto\` snippets, ${name}`;
    const plain = samples[`${name} ${PLAIN}`];
    yield compared(work, samples[name], PLAIN, plain, 1.02);
  }
}

export async function* formulas({ hosts }) {
  const lab = await hosts.tab('ours');
  await prepare(lab, { autoMath: true });
  const all = JSON.parse(
    readFileSync(new URL('formulas.json', import.meta.url))
  );
  for (const { keys, tex } of all) {
    await lab.fill({ markdown: '$‸$' });
    for (const key of keys) {
      await lab.press({ '⇥': 'Tab', '⎋': 'Escape' }[key] ?? key);
    }
    await lab.expectText(`$${tex}‸$`);
  }
  await lab.settings({});
  const count = part => all.map(each => each[part]).join('').length;
  const ratio = count('keys') / count('tex');
  yield {
    work: 'Keys for ten textbook formulas, with the maths set',
    ours: count('keys'),
    beside: `Typed out: ${count('tex')}`,
    ratio: ratio.toFixed(2),
    target: '≤ 0.5',
    met: ratio <= 0.5
  };
}
