import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const REPOSITORY = resolve(__dirname, '../..');

/** The Python whose Jupyter is tested. */
export const PYTHON =
  process.env.TABSTOPS_PYTHON ??
  join(
    REPOSITORY,
    '.venv',
    process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python'
  );

function python(...args: string[]) {
  return execFileSync(PYTHON, args, { encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Has `fill` make a folder, unless it is there. Nobody sees it half made. */
function makeOnce(folder: string, fill: (draft: string) => void) {
  if (!existsSync(folder)) {
    const draft = mkdtempSync(`${folder}-`);
    try {
      fill(draft);
      // Another worker may have finished the same folder meanwhile.
      if (!existsSync(folder)) {
        renameSync(draft, folder);
      }
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
}

const WARM_UP = `
import os, sys
os.environ["XDG_CACHE_HOME"] = sys.argv[1]
import jedi
for code in "re", "zi", "pr", "fo", "''.fo", "import os; os.pa":
    for completion in jedi.Interpreter(code, [{}]).complete():
        completion.get_signatures()
`;

/** A cache folder as Jedi leaves it. Filling it would cost each new kernel some seconds. */
export function warmCache() {
  const folder = join(dirname(dirname(PYTHON)), 'jedi-cache');
  makeOnce(folder, draft => python('-c', WARM_UP, draft));
  return folder;
}

/**
 * Installs `ui-tests/extras/<name>.txt` beside the environment, so that only the
 * servers that ask for it see it. Gives the folders to put on their paths.
 */
export function extra(name: string) {
  const requirements = join(REPOSITORY, 'ui-tests/extras', `${name}.txt`);
  const digest = createHash('sha1')
    .update(readFileSync(requirements))
    .digest('hex');
  const environment = dirname(dirname(PYTHON));
  const prefix = join(environment, `extra-${name}-${digest.slice(0, 8)}`);
  makeOnce(prefix, draft =>
    python(
      '-m',
      'pip',
      'install',
      '--quiet',
      '--prefix',
      draft,
      '-r',
      requirements
    )
  );
  return {
    packages: python(
      '-c',
      'import sys, sysconfig; print(sysconfig.get_path("purelib", vars={"base": sys.argv[1]}))',
      prefix
    ),
    data: join(prefix, 'share/jupyter'),
    config: join(prefix, 'etc/jupyter')
  };
}
