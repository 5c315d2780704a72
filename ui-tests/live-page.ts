import { spawnSync } from 'node:child_process';
import { labels } from './completing';
import { expect, type Lab } from './harness';

export const HAS_R =
  spawnSync('Rscript', [
    '-e',
    'find.package(c("IRkernel", "tibble", "data.table"))[[3]]'
  ]).status === 0;

export const NO_R =
  'R with IRkernel, tibble and data.table is not installed. See docs/development/testing.md.';

export const R_KERNEL = {
  language: 'R',
  argv: 'R --slave -e IRkernel::main() --args {connection_file}'.split(' ')
};

export const SALES = `import pandas as pd
sales = pd.DataFrame({"region": ["north"], "unit price": [2.5], "day": pd.to_datetime(["2026-01-01"]), "units": [3]})
`;

/** Opens a new notebook on a kernel of this description, and waits until that is idle. */
export async function notebookOn(
  lab: Lab,
  name: string,
  spec: { language: string; argv: string[] }
) {
  lab.server.write(
    `.local/share/jupyter/kernels/${name}/kernel.json`,
    JSON.stringify({ display_name: name, ...spec })
  );
  const kernelspec = { name, display_name: name, language: spec.language };
  lab.server.write(
    `work/${name}.ipynb`,
    JSON.stringify({
      nbformat: 4,
      nbformat_minor: 5,
      metadata: { kernelspec },
      cells: []
    })
  );
  await lab.bare.evaluate(() =>
    window.jupyterapp.serviceManager.kernelspecs.refreshSpecs()
  );
  await lab.show(`${name}.ipynb`);
  await idle(lab);
  await lab.fill('');
}

export function shutDown(lab: Lab) {
  return lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.sessionContext.shutdown()
  );
}

function idle(lab: Lab) {
  return lab.bare.waitForFunction(
    () => {
      const { session } = window.jupyterapp.shell.currentWidget.sessionContext;
      const kernel = session?.kernel;
      return (
        kernel?.status === 'idle' && kernel.connectionStatus === 'connected'
      );
    },
    null,
    { timeout: 60_000 }
  );
}

/** Inserts the snippet of this name into a new cell, below these. */
export async function start(lab: Lab, name: string, ...above: string[]) {
  await lab.fill(...above, '');
  await lab.command('tabstops:insert', { name });
}

/** Waits for a list with these rows, each as its label and its note. */
export async function expectRows(lab: Lab, rows: Record<string, string>) {
  await expect(labels(lab)).toHaveText(Object.keys(rows));
  await expect(lab.rows.locator('.jp-Completer-typeExtended')).toHaveText(
    Object.values(rows)
  );
}

/**
 * Notes the silent requests to the current kernel from now on. The function that it
 * gives waits until an idle kernel has answered them, and gives their contents.
 */
export async function watchProbes(lab: Lab) {
  await lab.bare.evaluate(() => {
    const { kernel } =
      window.jupyterapp.shell.currentWidget.sessionContext.session;
    const probes = (window.probes = []);
    kernel.anyMessage.connect((_, { msg }) => {
      if (msg.header.msg_type === 'execute_request' && msg.content.silent) {
        probes.push(JSON.stringify(msg.content));
      }
    });
  });
  return (kernelIs: 'idle' | 'busy' = 'idle'): Promise<string[]> =>
    lab.bare.evaluate(async kernelIs => {
      const { kernel } =
        window.jupyterapp.shell.currentWidget.sessionContext.session;
      // A probe may wait for the end of the first round trip.
      for (let trips = kernelIs === 'idle' ? 2 : 0; trips; trips--) {
        await kernel.requestIsComplete({ code: '' });
      }
      return window.probes;
    }, kernelIs);
}

/** Keeps a Python kernel busy until the function that this gives is called. */
export async function occupy(lab: Lab, then = '') {
  const gate = `gate-${Date.now()}`;
  const path = JSON.stringify(`${lab.server.home}/${gate}`);
  const running = lab
    .run(
      `import os, time\nwhile not os.path.exists(${path}): time.sleep(0.02)\nos.remove(${path})\n${then}`
    )
    .catch(() => 'The kernel has ended.');
  await lab.bare.waitForFunction(
    () =>
      window.jupyterapp.shell.currentWidget.sessionContext.session.kernel
        .status === 'busy'
  );
  return () => {
    lab.server.write(gate, '');
    return running;
  };
}
