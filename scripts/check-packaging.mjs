// Installs the package in each supported way into a new environment outside the
// checkout, and runs the main job's browser tests there. The wheel also gets the tour's.
// npm run check:packaging -- [--python PATH] [--dist FOLDER] [--keep] [wheel] [sdist] [git] [folder] [uninstall]
import { deepStrictEqual, ok } from 'node:assert';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  makeEnvironment,
  runChecks,
  testInBrowser,
  versions
} from './environments.mjs';
import { attempt, main, REPOSITORY, run } from './processes.mjs';
import { pipInstall } from './setup.mjs';

/** A PATH with nothing on it but the environment, and so no Node. */
const withoutNode = python => ({ env: { PATH: dirname(python) } });

/** A check that installs by `install(python, context)`. */
function installing(install, moreSpecs = []) {
  return async context => {
    const python = await makeEnvironment(
      context.basePython,
      join(context.folder, 'venv')
    );
    await install(python, context);
    const { output } = await attempt(
      [python, '-m', 'jupyter', 'server', 'extension', 'list'],
      { cwd: context.folder }
    );
    ok(
      /jupyterlab_tabstops.*OK/.test(output),
      `The install left the server extension off:\n${output}`
    );
    const listed = await attempt(
      [python, '-m', 'jupyter', 'tabstops', 'list'],
      { cwd: context.folder }
    );
    ok(
      listed.output.includes('Looked for'),
      `"jupyter tabstops list" does not work:\n${listed.output}`
    );
    await testInBrowser(python, [
      'main-job.spec.ts',
      ...moreSpecs,
      context.output
    ]);
    return versions(python, 'jupyterlab');
  };
}

function filesOf(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile() && !entry.name.endsWith('.pyc'))
    .map(entry => join(entry.parentPath, entry.name))
    .sort();
}

async function uninstall({ basePython, folder, wheel }) {
  const python = await makeEnvironment(basePython, folder);
  await pipInstall(python, ['jupyterlab']);
  const before = filesOf(folder);
  await pipInstall(python, [wheel]);
  await run([python, '-m', 'pip', 'uninstall', '--yes', 'jupyterlab-tabstops']);
  deepStrictEqual(filesOf(folder), before);
  await testInBrowser(python, ['disabled.spec.ts']);
  return 'no file is left';
}

await main(() =>
  runChecks({
    wheel: installing(
      // The tour imports pandas.
      (python, { wheel }) =>
        pipInstall(python, [wheel, 'pandas'], withoutNode(python)),
      ['welcome.spec.ts']
    ),
    sdist: installing((python, { sdist }) =>
      pipInstall(python, [sdist], withoutNode(python))
    ),
    // These two take the last commit, as a user's clone would.
    git: installing(python =>
      pipInstall(python, [`git+${pathToFileURL(REPOSITORY)}`])
    ),
    folder: installing(async (python, { folder }) => {
      const clone = join(folder, 'clone');
      await run(['git', 'clone', '--quiet', REPOSITORY, clone]);
      await pipInstall(python, ['.'], { cwd: clone });
    }),
    uninstall
  })
);
