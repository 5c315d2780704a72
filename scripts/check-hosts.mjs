// Runs a choice of the browser tests on both ends of the declared range of JupyterLab
// and Notebook, and tests of their own on JupyterHub, on JupyterLite and in WebKit.
// npm run check:hosts -- [--python PATH] [--dist FOLDER] [--keep] [lab-oldest] [lite] …
import {
  makeEnvironment,
  runChecks,
  testInBrowser,
  versions
} from './environments.mjs';
import { main, NPM, run } from './processes.mjs';
import { installWebKit, OLDEST_LAB, pipInstall } from './setup.mjs';

const COMPLETER_SPECS = ['main-job', 'offsets', 'habits', 'finding'];
const SPECS = [
  ...COMPLETER_SPECS,
  ...['editing-cases', 'editing-keys', 'choices', 'list', 'auto'],
  ...['cells-keys', 'cells', 'notebook-libraries', 'live-data', 'welcome']
];
const LAB_SPECS = [...SPECS, 'templates'];
// Notebook opens a template in another browser tab, and `notebook7` follows it there.
const NOTEBOOK_SPECS = [...SPECS, 'notebook7'];

/** Of the other files, each host runs the tests that have this in their titles. */
const TAG = '@hosts';

/** What the tests import in the kernel. */
const LIBRARIES = ['matplotlib', 'pandas', 'polars'];

async function install({ basePython, folder, wheel }, requirements) {
  const python = await makeEnvironment(basePython, folder);
  // Most of these modules are never imported, and compiling them takes a minute.
  await pipInstall(python, ['--no-compile', wheel, ...requirements]);
  return python;
}

function host(app, requirement, specs) {
  return async context => {
    const python = await install(context, [requirement, ...LIBRARIES]);
    const files = `(^| )(${specs.join('|')})\\.spec\\.ts `;
    await testInBrowser(python, [`--grep=${files}|${TAG}`, context.output], {
      TABSTOPS_APP: app
    });
    return versions(python, app === 'lab' ? 'jupyterlab' : 'notebook');
  };
}

async function hub(context) {
  const python = await install(context, ['jupyterhub']);
  await run([
    ...[...NPM, 'install', '--no-audit', '--no-fund'],
    ...['--prefix', context.folder, 'configurable-http-proxy']
  ]);
  await testInBrowser(python, ['-c', 'ui-tests/hub', context.output]);
  return versions(python, 'jupyterhub', 'jupyterlab');
}

async function lite(context) {
  // This kernel is part of the site. Pyodide would be fetched from a CDN.
  const python = await install(context, [
    'jupyterlite-core',
    'jupyterlite-javascript-kernel'
  ]);
  await testInBrowser(python, ['-c', 'ui-tests/lite', context.output]);
  return versions(python, 'jupyterlite-core');
}

async function webkit(context) {
  if (!(await installWebKit())) {
    throw new Error(
      'This check needs WebKitWebDriver and Xvfb on your PATH. Debian has them in webkit2gtk-driver and xvfb.'
    );
  }
  const python = await install(context, ['pandas']);
  await testInBrowser(python, ['-c', 'ui-tests/webkit', context.output]);
  return versions(python, 'jupyterlab');
}

await main(() =>
  runChecks({
    'lab-oldest': host('lab', OLDEST_LAB, LAB_SPECS),
    // The last release whose completer counts code points.
    'lab-4.6': host('lab', 'jupyterlab==4.6.6', COMPLETER_SPECS),
    'lab-newest': host('lab', 'jupyterlab', LAB_SPECS),
    'notebook-oldest': host('notebook', 'notebook==7.3.0', NOTEBOOK_SPECS),
    'notebook-newest': host('notebook', 'notebook', NOTEBOOK_SPECS),
    hub,
    lite,
    webkit
  })
);
