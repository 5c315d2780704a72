// The first search of the user's notebooks, and the later ones.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { heap, settled } from './meters.mjs';
import { figure, quantile } from './statistics.mjs';

const CELLS = 16;
const TOPICS =
  'sales weather traffic energy prices grades loans flights crops rents tides votes clinics'.split(
    ' '
  );
const METHODS =
  'mean median sum count std nunique cumsum rank diff describe idxmax'.split(
    ' '
  );
const QUERIES = [
  'groupby',
  'weather median',
  'trafic',
  'pl',
  'energy by region rank'
];

/** No two cells have the same text, since one that was seen before is not parsed again. */
function notebook(number) {
  const cells = Array.from({ length: CELLS }, (_, at) => {
    const id = number * CELLS + at;
    const topic = TOPICS[id % TOPICS.length];
    const [first, second, third] = [1, 11, 121].map(
      step => METHODS[Math.floor(id / step) % METHODS.length]
    );
    const frame = `${topic}_${number}`;
    const source = `# The ${first} of ${topic} in step ${at}
part${at} = ${frame}[${frame}["year"] > ${id}].dropna(subset=["value"])
table = part${at}.groupby("region")["value"].${first}().${second}()
ax = table.${third}().plot(kind="bar", figsize=(8, ${at}))
ax.set_title("${topic} ${id}")`;
    const outputs = [
      {
        output_type: 'display_data',
        metadata: {},
        data: { 'image/png': 'A'.repeat(6000) }
      }
    ];
    return [
      {
        cell_type: 'markdown',
        metadata: {},
        source: `## ${topic} by region\n\nSome words.`
      },
      { cell_type: 'code', metadata: {}, execution_count: at, source, outputs }
    ];
  });
  const metadata = { language_info: { name: 'python' } };
  return JSON.stringify({
    nbformat: 4,
    nbformat_minor: 4,
    metadata,
    cells: cells.flat()
  });
}

/** Opens the picker with a word in it, and waits until it has a cell and says no more. */
async function firstSearch() {
  let longest = 0;
  new PerformanceObserver(list =>
    list
      .getEntries()
      .forEach(task => (longest = Math.max(longest, task.duration)))
  ).observe({ type: 'longtask' });
  const until = async holds => {
    while (!holds()) {
      await new Promise(done => setTimeout(done, 10));
    }
    return performance.now() - start;
  };
  const textOf = selector =>
    document.querySelector(`.jp-Tabstops-picker ${selector}`)?.textContent ??
    '';
  const start = performance.now();
  void window.jupyterapp.commands.execute('tabstops:insert');
  await until(() =>
    document.activeElement.matches('.jp-Tabstops-picker input')
  );
  document.execCommand('insertText', false, 'weather');
  const first = await until(() => textOf('[role=listbox]').includes('.ipynb'));
  // Opening a dialog is no part of reading.
  longest = 0;
  const all = await until(() => !textOf('[role=status]'));
  return { first, all, longest };
}

async function lookups(queries) {
  const services = window.probe.service('jupyterlab-tabstops:plugin');
  const { recall } = await services.hooks.recall();
  const scope = { language: 'python', path: 'scratch.ipynb' };
  return queries.map(query => {
    const start = performance.now();
    recall.search(query, { scope }, 50);
    return performance.now() - start;
  });
}

async function measure(hosts, count) {
  const lab = await hosts.tab('ours');
  await lab.cells('');
  for (let at = 0; at < count; at++) {
    lab.server.write(`work/recall/${at % 20}/${at}.ipynb`, notebook(at));
  }
  await settled(lab);
  const before = await heap(lab);
  const times = await lab.bare.evaluate(firstSearch);
  await lab.press('Escape');
  const later = await lab.bare.evaluate(lookups, Array(8).fill(QUERIES).flat());
  const megabytes = ((await heap(lab)) - before) / 2 ** 20;
  rmSync(join(lab.server.root, 'recall'), { recursive: true });
  await hosts.closeTabs();
  return { ...times, lookup: quantile(later, 0.95), megabytes };
}

export async function* recall({ hosts }) {
  const few = await measure(hosts, 200);
  const many = await measure(hosts, 2000);
  const row = (count, work, value, limit, unit = 'ms') => ({
    work: `Recall, ${count} notebooks: ${work}`,
    ours: `${figure(value)} ${unit}`,
    target: `≤ ${figure(limit)} ${unit}`,
    met: value <= limit
  });
  yield row('200', 'the first rows', few.first, 1000);
  yield row('200', 'all rows', few.all, 5000);
  yield row('200', 'a later lookup, 95th percentile', few.lookup, 50);
  yield row('2,000', 'all rows', many.all, 10 * few.all);
  yield row(
    '2,000',
    'a later lookup, 95th percentile',
    many.lookup,
    10 * few.lookup
  );
  yield row('2,000', 'memory in the page', many.megabytes, 150, 'MB');
  // The browser reports no task of under 50 ms.
  const longest = Math.max(few.longest, many.longest);
  yield {
    ...row('200 and 2,000', 'the longest task while reading', longest, 50),
    ...(!longest && { ours: 'under 50 ms' })
  };
}
