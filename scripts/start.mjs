// Installs and builds everything, and opens JupyterLab on a copy of the tour.
// Arguments go to JupyterLab: `npm start -- --no-browser --port 9000`.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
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
const DEFAULTS = join(TOUR, 'defaults');

const OVERRIDES = {
  '@jupyterlab/lsp-extension:plugin': {
    activate: 'on',
    languageServers: {
      pylsp: {
        configuration: { 'pylsp.plugins.jedi_completion.include_params': true }
      }
    }
  },
  '@jupyterlab/apputils-extension:notification': { fetchNews: 'false' }
};

function layOutTour() {
  mkdirSync(DEFAULTS, { recursive: true });
  writeFileSync(join(DEFAULTS, 'overrides.json'), JSON.stringify(OVERRIDES));
  const examples = join(REPOSITORY, 'examples');
  for (const name of readdirSync(examples)) {
    if (name.startsWith('tour')) {
      // What the user saved in an earlier tour is kept.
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
      `--LabApp.app_settings_dir=${DEFAULTS}`,
      '--LabApp.default_url=/lab/tree/tour.ipynb',
      ...(process.getuid?.() === 0 ? ['--allow-root'] : []),
      ...process.argv.slice(2)
    ],
    {
      live: true,
      cwd: WORK,
      env: {
        PATH: dirname(PYTHON) + delimiter + process.env.PATH,
        JUPYTERLAB_SETTINGS_DIR: join(TOUR, 'settings'),
        JUPYTERLAB_WORKSPACES_DIR: join(TOUR, 'workspaces')
      }
    }
  );
});
