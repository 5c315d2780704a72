// Runs the browser tests of the main job and of editing on both ends of the
// declared range of JupyterLab and Notebook, and a short test on JupyterLite.
// npm run check:hosts -- [--python PATH] [lab-oldest] [lite] …
import {
  makeEnvironment,
  runChecks,
  testInBrowser,
  versions
} from './environments.mjs';
import { main } from './processes.mjs';
import { pipInstall } from './setup.mjs';

const SPECS = [
  'main-job',
  'cells-keys',
  'offsets',
  'habits',
  'editing-cases',
  'editing-keys',
  'choices',
  'list.spec'
];

function host(app, requirement) {
  return async ({ basePython, folder, wheel }) => {
    const python = await makeEnvironment(basePython, folder);
    await pipInstall(python, [wheel, requirement]);
    await testInBrowser(python, SPECS, { TABSTOPS_APP: app });
    return versions(python, app === 'lab' ? 'jupyterlab' : 'notebook');
  };
}

async function lite({ basePython, folder, wheel }) {
  const python = await makeEnvironment(basePython, folder);
  // This kernel is part of the site. Pyodide would be fetched from a CDN.
  await pipInstall(python, [
    wheel,
    'jupyterlite-core',
    'jupyterlite-javascript-kernel'
  ]);
  await testInBrowser(python, ['-c', 'ui-tests/lite']);
  return versions(python, 'jupyterlite-core');
}

await main(() =>
  runChecks({
    'lab-oldest': host('lab', 'jupyterlab==4.3.0'),
    // The last release whose completer counts code points.
    'lab-4.6': host('lab', 'jupyterlab==4.6.6'),
    'lab-newest': host('lab', 'jupyterlab'),
    'notebook-oldest': host('notebook', 'notebook==7.3.0'),
    'notebook-newest': host('notebook', 'notebook'),
    lite
  })
);
