// Installs and builds everything, and opens JupyterLab on a copy of the tour.
// Arguments go to JupyterLab: `npm start -- --no-browser --port 9000`.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  writeFileSync
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { main, REPOSITORY, run } from './processes.mjs';
import {
  build,
  installNodePackages,
  installPythonPackages,
  PYTHON
} from './setup.mjs';

// The tour has settings of its own, so that the user's stay as they are.
const TOUR = join(REPOSITORY, 'build/tour');
const WORK = join(TOUR, 'work');
const SETTINGS = join(TOUR, 'settings');

const FIRST_SETTINGS = {
  '@jupyterlab/lsp-extension/plugin': {
    activate: 'on',
    languageServers: {
      // At equal rank, the tests' jedi-language-server would be chosen.
      pylsp: {
        rank: 60,
        configuration: { 'pylsp.plugins.jedi_completion.include_params': true }
      }
    }
  },

  '@jupyterlab/apputils-extension/notification': { fetchNews: 'false' }
};

/** What the user saved in an earlier tour is kept. */
function layOutTour() {
  for (const [plugin, values] of Object.entries(FIRST_SETTINGS)) {
    const file = join(SETTINGS, `${plugin}.jupyterlab-settings`);
    if (!existsSync(file)) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, JSON.stringify(values, null, 2));
    }
  }
  const examples = join(REPOSITORY, 'examples');
  for (const name of readdirSync(examples)) {
    if (name.startsWith('tour')) {
      cpSync(join(examples, name), join(WORK, name), {
        recursive: true,
        force: false
      });
    }
  }
}

await main(async () => {
  await Promise.all([
    installNodePackages(),
    installPythonPackages(['lsp', 'tour'])
  ]);
  await build();
  layOutTour();
  // Ctrl+C reaches Jupyter too, which asks before it stops.
  process.on('SIGINT', () => {});
  await run(
    [
      ...[PYTHON, '-m', 'jupyterlab'],
      `--ServerApp.root_dir=${WORK}`,
      '--LabApp.default_url=/lab/tree/tour.ipynb',
      ...(process.getuid?.() === 0 ? ['--allow-root'] : []),
      ...process.argv.slice(2)
    ],
    {
      live: true,
      cwd: WORK,
      env: {
        PATH: dirname(PYTHON) + delimiter + process.env.PATH,
        JUPYTERLAB_SETTINGS_DIR: SETTINGS,
        JUPYTERLAB_WORKSPACES_DIR: join(TOUR, 'workspaces')
      }
    }
  );
});
