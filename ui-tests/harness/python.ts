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
  if (!existsSync(prefix)) {
    const draft = mkdtempSync(`${prefix}-`);
    try {
      python(
        '-m',
        'pip',
        'install',
        '--quiet',
        '--prefix',
        draft,
        '-r',
        requirements
      );
      // Another worker may have finished the same install meanwhile.
      if (!existsSync(prefix)) {
        renameSync(draft, prefix);
      }
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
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
