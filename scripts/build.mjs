// Compiles the TypeScript and bundles it as a prebuilt extension.
// With --bundle-only, it bundles the `lib` that is there.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const HOST_PACKAGE =
  /^(@jupyterlab\/|@lumino\/|@codemirror\/|@lezer\/(common|highlight)$|react(-dom)?$)/;

function run(script, ...args) {
  execFileSync(process.execPath, [require.resolve(script), ...args], {
    stdio: 'inherit'
  });
}

// The builder asks the host for the versions in the core's manifest. Taken from
// an installed JupyterLab, those would shut out every older one, so the manifest
// is made from our own ranges. The build then needs no JupyterLab and no network.
function writeCoreManifest(folder) {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const host = Object.entries(dependencies).filter(([name]) =>
    HOST_PACKAGE.test(name)
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/package.json`,
    JSON.stringify({
      dependencies: Object.fromEntries(host),
      jupyterlab: { singletonPackages: host.map(([name]) => name) }
    })
  );
}

if (!process.argv.includes('--bundle-only')) {
  rmSync('lib', { recursive: true, force: true });
  run('typescript/bin/tsc');
}
writeCoreManifest('build/core');
run(
  '@jupyterlab/builder/lib/build-labextension.js',
  '--core-path',
  'build/core',
  ...process.argv.filter(argument => argument === '--development'),
  '.'
);
