// Installs what the other scripts need. What is up to date is left alone.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { attempt, NPM, REPOSITORY, run, succeeds, tool } from './processes.mjs';

const VENV = join(REPOSITORY, '.venv');
export const BUILT = join(REPOSITORY, 'jupyterlab_tabstops/labextension');
const OLDEST_VENV = join(VENV, 'lab-oldest');

/** The oldest JupyterLab that `pyproject.toml` allows. */
export const OLDEST_LAB = 'jupyterlab==4.3.0';
export const PYTHON = pythonOf(VENV);
export const OLDEST_PYTHON = pythonOf(OLDEST_VENV);

export function pythonOf(environment) {
  return join(
    environment,
    process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python'
  );
}

export function pipInstall(python, args, options) {
  const pip = [python, '-m', 'pip', '--disable-pip-version-check'];
  return run([...pip, 'install', '--quiet', ...args], options);
}

/** Calls `install`, unless it has succeeded for these files as they are now. */
async function whenChanged(stamp, files, install) {
  const hash = createHash('sha256');
  files.forEach(file => hash.update(readFileSync(join(REPOSITORY, file))));
  const digest = hash.digest('hex');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
    await install();
    writeFileSync(stamp, digest);
  }
}

export function installNodePackages() {
  const stamp = join(REPOSITORY, 'node_modules/.installed');
  return whenChanged(stamp, ['package-lock.json'], () => {
    console.log('Installing the npm packages…');
    return run([...NPM, 'ci', '--include=dev', '--no-audit', '--no-fund']);
  });
}

export function findPython() {
  const check = 'import sys; sys.exit(sys.version_info < (3, 10))';
  const python = ['python3', 'python', 'py'].find(name =>
    succeeds([name, '-c', check])
  );
  if (!python) {
    throw new Error('Python 3.10 or newer is needed, and none is on PATH.');
  }
  return python;
}

/** Makes an environment with what pip's arguments name, and with links to our sources and build. */
async function installLinked(folder, stamp, args) {
  const python = pythonOf(folder);
  const installed = join(
    folder,
    'share/jupyter/labextensions/jupyterlab-tabstops'
  );
  if (!succeeds([python, '-m', 'pip', '--version'])) {
    await run([findPython(), '-m', 'venv', '--clear', folder]);
  }
  const config = 'jupyter-config/jupyter_server_config.d';
  const files = readdirSync(join(REPOSITORY, config)).map(name =>
    join(config, name)
  );
  const inputs = ['pyproject.toml', ...files];
  await whenChanged(join(folder, `.installed-${stamp}`), inputs, async () => {
    console.log(
      `Installing the Python packages into ${relative(REPOSITORY, folder)}…`
    );
    // pip would follow the link, and delete the build.
    rmSync(installed, { recursive: true, force: true });
    mkdirSync(BUILT, { recursive: true });
    await pipInstall(python, args, { env: { SKIP_JUPYTER_BUILDER: '1' } });
  });
  // Even an editable install copies the build. A link stays current after each new build.
  rmSync(installed, { recursive: true, force: true });
  mkdirSync(dirname(installed), { recursive: true });
  symlinkSync(BUILT, installed, 'junction');
}

/** Makes `.venv`, with these extras. */
export function installPythonPackages(extras) {
  return installLinked(VENV, extras.join('-'), ['--editable', `.[${extras}]`]);
}

/** Makes a small environment inside `.venv`, which must be there. */
export function installOldestLab() {
  return installLinked(OLDEST_VENV, OLDEST_LAB, [
    '--editable',
    '.',
    OLDEST_LAB
  ]);
}

function hasChromium() {
  return ['chromium-headless-shell', 'chromium', 'chromium-browser'].some(
    name => succeeds([name, '--version'])
  );
}

/** Installs packages with apt, if we are root. The caller checks whether that worked. */
async function installFromDebian(what, packages) {
  if (process.getuid?.() !== 0) {
    return;
  }
  console.log(`Installing Debian's ${what}…`);
  await attempt(['apt-get', 'update']);
  const { ok, output } = await attempt(
    ['apt-get', 'install', '--yes', '--no-install-recommends', ...packages],
    { env: { DEBIAN_FRONTEND: 'noninteractive' } }
  );
  if (!ok) {
    console.log(output);
  }
}

/** Unless Chromium is on PATH, installs Debian's as root, and Playwright's otherwise. */
async function installBrowser() {
  if (!hasChromium()) {
    await installFromDebian('Chromium', ['chromium-headless-shell']);
  }
  if (!hasChromium()) {
    await run([...playwright(), 'install', 'chromium'], { live: true });
  }
}

function hasFirefox() {
  return ['firefox-esr', 'firefox'].some(name => succeeds([name, '--version']));
}

/** Unless Firefox is on PATH, installs Debian's as root. Gives whether there is one now. */
export async function installFirefox() {
  if (!hasFirefox()) {
    await installFromDebian('Firefox', ['firefox-esr']);
  }
  return hasFirefox();
}

function hasWebKit() {
  return ['WebKitWebDriver', 'Xvfb'].every(name =>
    succeeds(['sh', '-c', `command -v ${name}`])
  );
}

/** Like `installFirefox`, for WebKitGTK's driver and the virtual display that it needs. */
export async function installWebKit() {
  if (!hasWebKit()) {
    await installFromDebian('WebKit', ['webkit2gtk-driver', 'xvfb']);
  }
  return hasWebKit();
}

/** Debian's packages of R's kernel, and of the R libraries that the tests use. */
const R_PACKAGES = {
  IRkernel: 'r-cran-irkernel',
  tidyverse: 'r-cran-tidyverse',
  'data.table': 'r-cran-data.table'
};

function hasR() {
  const names = Object.keys(R_PACKAGES).map(name => `'${name}'`);
  return succeeds([
    'Rscript',
    '-e',
    `find.package(c(${names}))[[${names.length}]]`
  ]);
}

/** Installs R as root on Debian. Where that fails, the tests that need R are skipped. */
async function installR() {
  if (!hasR()) {
    await installFromDebian('R', Object.values(R_PACKAGES));
  }
  if (!hasR()) {
    console.log(
      `The tests of R will be skipped. To run them, install R with these packages: ${Object.keys(R_PACKAGES).join(', ')}.`
    );
  }
}

export function playwright() {
  return tool('playwright', '@playwright/test');
}

/** What every run of the tests needs, but the build. */
export function installForTests() {
  return Promise.all([
    installNodePackages().then(installBrowser).then(installR),
    installPythonPackages(['lsp', 'tour', 'test'])
  ]);
}

export function build() {
  console.log('Building the extension…');
  return run([process.execPath, 'scripts/build.mjs']);
}
