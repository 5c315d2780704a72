// Compares this extension with other implementations, and with plain JupyterLab.
// The method is in docs/development/performance.md.
// npm run bench -- [--short] [--as-built] [parse] [mirrors] …
// `keys` also takes [--side ours|plain] [--cells 3,23-30] [--show-code].
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openHarness } from '../scripts/harness.mjs';
import { chosen, main } from '../scripts/processes.mjs';
import { build, installForTests } from '../scripts/setup.mjs';
import { calls } from './calls.mjs';
import { cells } from './cells.mjs';
import { columns } from './columns.mjs';
import { auto, formulas } from './auto.mjs';
import { extensions } from './extensions.mjs';
import { Hosts } from './hosts.mjs';
import { keys } from './keys.mjs';
import { leaks } from './leaks.mjs';
import { library } from './library.mjs';
import { busy, list } from './list.mjs';
import { fileLists, live, valueLists } from './live.mjs';
import { open } from './open.mjs';
import { panel } from './panel.mjs';
import { parse } from './parse.mjs';
import { polls } from './polls.mjs';
import { recall } from './recall.mjs';
import { search } from './search.mjs';
import { sections } from './sections.mjs';
import { size } from './size.mjs';
import { start } from './start.mjs';
import { idle, mirrors } from './typing.mjs';

const BENCHMARKS = {
  parse,
  mirrors,
  cells,
  idle,
  auto,
  formulas,
  keys,
  start,
  open,
  list,
  busy,
  live,
  values: valueLists,
  files: fileLists,
  columns,
  calls,
  library,
  search,
  sections,
  recall,
  extensions,
  polls,
  panel,
  size,
  leaks
};

function printRow(cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      short: { type: 'boolean' },
      'as-built': { type: 'boolean' },
      side: { type: 'string' },
      cells: { type: 'string' },
      'show-code': { type: 'boolean' }
    }
  });
  const names = chosen(positionals, Object.keys(BENCHMARKS));
  if (!values['as-built']) {
    await installForTests();
    await build();
  }
  const harness = await openHarness();
  const hosts = new Hosts(harness);
  const context = {
    hosts,
    options: values,
    browser: harness.browser,
    rounds: full => (values.short ? Math.ceil(full / 5) : full)
  };
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Chromium ${harness.browser.version()}\n`
  );
  const header = ['Work', 'Ours', 'Beside', 'Ratio', 'Target', 'Met'];
  printRow(header);
  printRow(header.map(() => '---'));
  try {
    for (const name of names) {
      for await (const row of BENCHMARKS[name](context)) {
        const { work, ours, beside = '', ratio = '', target, met } = row;
        const verdict = target ? [target, met ? 'yes' : '**no**'] : ['', ''];
        printRow([work, ours, beside, ratio, ...verdict]);
      }
      await hosts.closeTabs();
    }
  } finally {
    await harness.browser.close();
    await hosts.stop();
  }
});
