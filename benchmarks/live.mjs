// The time from the Tab that enters a field to its list of variables or columns.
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
