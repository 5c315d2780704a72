// Loads libraries that are notebooks, with the outputs that their last run left.
import { randomBytes } from 'node:crypto';
import { settled } from './meters.mjs';
import { loadDraft, prefixOf } from './snippets.mjs';
import { figure, median } from './statistics.mjs';

const SECTIONS = 50;

/** Each is 20 KB in its file. A table's many short lines cost more than a picture. */
const PICTURE = { 'image/png': randomBytes(15_000).toString('base64') };
const TABLE = {
  'text/html': Array(400).fill('      <td class="n">[0.1234]</td>\n')
};

function section(index) {
  const prefix = prefixOf(index);
  const data = index % 2 ? PICTURE : TABLE;
  return [
    {
      cell_type: 'markdown',
      metadata: {},
      source: [`## ${prefix}\n`, '\n', `Shows the ${prefix} of a frame.`]
    },
    {
      cell_type: 'code',
      execution_count: index,
      metadata: {},
      outputs: [{ data, metadata: {}, output_type: 'display_data' }],
      source: [`n = ${index}  #@param\n`, `${prefix}(frame["price"], n=n)`]
    }
  ];
}

function load(lab, notebooks) {
  for (let book = 0; book < notebooks; book++) {
    const notebook = {
      cells: Array.from({ length: SECTIONS }, (_, at) =>
        section(book * SECTIONS + at)
      ).flat(),
      metadata: { language_info: { name: 'python' } },
      nbformat: 4,
      nbformat_minor: 4
    };
    lab.server.write(`draft/${book}.ipynb`, JSON.stringify(notebook, null, 1));
  }
  return loadDraft(lab, notebooks * SECTIONS);
}

export async function* sections({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  await lab.cells('');
  await settled(lab);
  const samples = [];
  for (let round = 0; round < rounds(3); round++) {
    samples.push(await load(lab, 100));
    await load(lab, 0);
  }
  const large = await load(lab, 1000);
  await load(lab, 0);
  const [time, pause] = ['time', 'pause'].map(key =>
    median(samples.map(sample => sample[key]))
  );
  yield {
    work: 'Load 100 notebooks of 50 sections, with 100 MB of outputs',
    ours: `${figure(time)} ms`,
    target: '< 3,000 ms',
    met: time < 3000
  };
  yield {
    work: 'Longest pause while loading them',
    ours: `${figure(pause)} ms`,
    target: '≤ 50 ms',
    met: pause <= 50
  };
  yield {
    work: 'Load 1,000 such notebooks, with 1 GB of outputs',
    ours: `${figure(large.time)} ms; longest pause ${figure(large.pause)} ms`,
    beside: `A tenth as many: ${figure(time)} ms`,
    ratio: (large.time / time).toFixed(2),
    target: 'Linear: ≤ 11',
    met: large.time / time <= 11
  };
}
