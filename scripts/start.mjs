// Installs and builds everything, and opens JupyterLab on a copy of the tour.
// Arguments go to JupyterLab: `npm start -- --no-browser --port 9000`.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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
// Help ▸ Snippets Tour uses the same name, and so opens this copy.
const NOTEBOOK = 'snippets-tour.ipynb';

/** The keys that the tour names, as new settings have them. */
const KEYS =
  process.platform === 'darwin'
    ? { complete: 'Option+Esc', keep: 'Ctrl+Shift+K' }
    : { complete: 'Ctrl+Space', keep: 'Alt+Shift+K' };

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
  if (!existsSync(join(WORK, NOTEBOOK))) {
    const text = readFileSync(
      join(REPOSITORY, 'src/ui/welcome/tour.json'),
      'utf8'
    );
    mkdirSync(WORK, { recursive: true });
    writeFileSync(
      join(WORK, NOTEBOOK),
      text.replace(
        /\{(complete|keep)}/g,
        (_, command) => `press **${KEYS[command]}**`
      )
    );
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
      `--LabApp.default_url=/lab/tree/${NOTEBOOK}`,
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
