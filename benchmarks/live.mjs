// The time from the Tab that enters a field to its list of variables, columns, values or files.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { settled } from './meters.mjs';
import { figure, interleave, median } from './statistics.mjs';

const SNIPPETS = {
  variables: { body: '$1 $2', choices: { 2: { variables: 'DataFrame' } } },
  columns: { body: '$1 wide["$2"]', choices: { 2: { columns: 'wide' } } }
};

/** Each variable is a frame, which is what costs a probe most. */
const CODE = {
  Python: {
    clear: '%reset -f',
    variables: count =>
      `import pandas as pd\nf = pd.DataFrame({"a": [1], "b": ["x"], "c": [1.5]})\nglobals().update({f"v{n}": f.copy() for n in range(${count - 1})})`,
    columns: count =>
      `import pandas as pd\nwide = pd.DataFrame([range(${count})], columns=[f"c{n}" for n in range(${count})])`
  },
  R: {
    clear: 'rm(list = ls())',
    variables: count =>
      `f <- data.frame(a = 1L, b = "x", c = 1.5); for (n in 2:${count}) assign(paste0("v", n), f); rm(n)`,
    columns: count => `wide <- as.data.frame(t(1:${count}))`
  }
};

/** Measures until the rows are laid out. The wait for the screen's next frame is not ours. */
function watchForRows() {
  window.listed = new Promise(resolve => {
    const pressed = ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        if (
          document.querySelector('.jp-tabstops-List .jp-Completer-item')
            ?.offsetHeight
        ) {
          observer.disconnect();
          resolve(performance.now() - timeStamp);
        }
      });
      observer.observe(document.body, { childList: true, subtree: true });
    };
    window.addEventListener('keydown', pressed, { capture: true, once: true });
  });
}

async function timeList(lab, name, isAfterExecution) {
  if (isAfterExecution) {
    await lab.run('1');
  }
  await lab.fill('');
  await lab.command('tabstops:insert', { name });
  await settled(lab);
  await lab.bare.evaluate(watchForRows);
  await lab.press('Tab');
  return lab.bare.evaluate(() => window.listed);
}

async function* measure(lab, language, rounds) {
  const code = CODE[language];
  for (const [count, name, limit, samples] of [
    [200, 'variables', 100, 9],
    [10_000, 'variables', 1000, 3],
    [10_000, 'columns', 1000, 3]
  ]) {
    await lab.run(code.clear);
    await lab.run(code[name](count));
    const work = `A field's list in ${language}, ${count.toLocaleString('en')} ${name}`;
    for (const [isNew, target] of count === 200
      ? [
          [true, limit],
          [false, 16]
        ]
      : [[true, limit]]) {
      const { times } = await interleave(
        { times: () => timeList(lab, name, isNew) },
        rounds(samples)
      );
      yield {
        work: isNew ? work : `${work}, from the last answer`,
        ours: `${figure(median(times))} ms`,
        target: `≤ ${figure(target)} ms`,
        met: median(times) <= target
      };
    }
  }
  await lab.run(code.clear);
}

export async function* live({ hosts, rounds }) {
  const { HAS_R, NO_R, notebookOn, R_KERNEL, shutDown } = hosts.harness;
  const lab = await hosts.tab('ours');
  await lab.settings({ snippets: SNIPPETS });
  await lab.cells('');
  yield* measure(lab, 'Python', rounds);
  if (HAS_R) {
    await notebookOn(lab, 'r', R_KERNEL);
    yield* measure(lab, 'R', rounds);
    await shutDown(lab);
  } else {
    console.error(NO_R);
  }
  await lab.settings({});
}

const LONG_FRAMES = {
  pandas: 'long = pd.DataFrame({"city": pd.Series(names).take(codes).array})',
  Polars: 'long = pl.DataFrame({"city": pl.Series(names).gather(codes)})'
};

async function timed(lab, work, name, target, samples) {
  const { times } = await interleave(
    { times: () => timeList(lab, name, true) },
    samples
  );
  return {
    work,
    ours: `${figure(median(times))} ms`,
    target: `≤ ${figure(target)} ms`,
    met: median(times) <= target
  };
}

export async function* valueLists({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  const choices = { 2: { values: 'city', of: 'long' } };
  await lab.settings({ snippets: { values: { body: '$1 $2', choices } } });
  await lab.cells('');
  for (const [library, code] of Object.entries(LONG_FRAMES)) {
    await lab.run(`import numpy as np, pandas as pd, polars as pl
names = [f"c{n}" for n in range(100)]
codes = np.random.default_rng(0).integers(100, size=50_000_000, dtype="uint32")
${code}`);
    const work = `A field's list of values in ${library}, 50 million rows`;
    yield await timed(lab, work, 'values', 200, rounds(7));
    await lab.run(CODE.Python.clear);
  }
  await lab.settings({});
}

export async function* fileLists({ hosts, rounds }) {
  const lab = await hosts.tab('ours');
  const choices = { 2: { files: ['*.csv', '*.tsv'] } };
  await lab.settings({ snippets: { files: { body: '$1 "$2"', choices } } });
  await lab.cells('');
  const folder = `${lab.server.home}/work/many`;
  mkdirSync(folder);
  try {
    for (let n = 0; n < 10_000; n++) {
      writeFileSync(`${folder}/day ${n}.csv`, '');
    }
    const work = "A field's list of files, 10,000 in a folder";
    yield await timed(lab, work, 'files', 300, rounds(7));
  } finally {
    rmSync(folder, { recursive: true });
  }
  await lab.settings({});
}
