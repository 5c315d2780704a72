// What stays in the page after much use. JupyterLab keeps some things itself, so
// the same text goes into the same notebooks without us.
import { PLAIN } from './hosts.mjs';
import { drawn, heap, instances, listeners, settled } from './meters.mjs';
import { closeNotebook, openNotebook, writeNotebook } from './notebooks.mjs';
import { figure } from './statistics.mjs';

const BODY = 'for ${1:item} in ${2:items}:\n\tprint($1)\n$0';

/** Compiled code and V8's caches go on growing by about this much. */
const HEAP_NOISE = 300_000;

/** Inserts a snippet, and types in it. Without us, makes the same edits and undo steps. */
function expand(lab, times, leave) {
  return lab.bare.evaluate(
    async ({ body, times, leave }) => {
      const { commands } = window.jupyterapp;
      const hasUs = commands.hasCommand('tabstops:insert');
      const view = window.probe.view();
      const { undoManager } = window.probe.editor().model.sharedModel;
      const edit = spec => view.dispatch(spec, { userEvent: 'input.type' });
      const byHand = () => {
        undoManager.stopCapturing();
        edit({
          changes: { from: 0, insert: 'for item in items:\n    print(item)\n' }
        });
        undoManager.stopCapturing();
        edit({
          changes: [4, 29].map(from => ({ from, to: from + 4, insert: 'row' }))
        });
        undoManager.stopCapturing();
      };
      window.probe.editor().focus();
      for (let done = 0; done < times; done++) {
        if (hasUs) {
          await commands.execute('tabstops:insert', { body });
          edit(view.state.replaceSelection('row'));
        } else {
          byHand();
        }
        if (!view.state.sliceDoc().includes('print(row)')) {
          throw new Error('The mirror did not follow.');
        }
        if (leave) {
          await (hasUs && commands.execute('tabstops:exit'));
          view.dispatch({ changes: { from: 0, to: view.state.doc.length } });
        }
      }
    },
    { body: BODY, times, leave }
  );
}

async function expansions(lab, times) {
  await expand(lab, times, true);
  // The undo history is meant to grow.
  await lab.place('');
}

/** Each notebook is closed while its snippet is still being filled in. */
async function notebooks(lab, times) {
  writeNotebook(lab, 'short.ipynb', 3);
  for (let done = 0; done < times; done++) {
    await openNotebook(lab, 'short.ipynb');
    await drawn(lab);
    await expand(lab, 1, false);
    await closeNotebook(lab);
  }
}

async function census(lab) {
  await lab.show('scratch.ipynb');
  await settled(lab);
  return [
    await heap(lab),
    await listeners(lab),
    await instances(lab, 'window.probe.view().constructor.prototype')
  ];
}

async function growth(lab, work, times) {
  await lab.cells('');
  await work(lab, Math.ceil(times / 5));
  const before = await census(lab);
  await work(lab, times);
  return (await census(lab)).map((value, at) => value - before[at]);
}

function describe([bytes, listeners, editors]) {
  return `${figure(bytes / 1000)} KB, ${listeners} listeners, ${editors} editors`;
}

export async function* leaks({ hosts, rounds }) {
  const tabs = [await hosts.tab('ours'), await hosts.tab('plain')];
  for (const [work, times, name] of [
    [expansions, rounds(1000), 'expansions'],
    [notebooks, rounds(100), 'notebooks opened and closed']
  ]) {
    const [ours, plain] = await Promise.all(
      tabs.map(lab => growth(lab, work, times))
    );
    yield {
      work: `Growth after ${times.toLocaleString('en')} ${name}`,
      ours: describe(ours),
      beside: `${PLAIN}: ${describe(plain)}`,
      target: `No more, give or take ${HEAP_NOISE / 1000} KB`,
      met: [HEAP_NOISE, 0, 0].every(
        (noise, at) => ours[at] <= Math.max(plain[at], 0) + noise
      )
    };
  }
}
