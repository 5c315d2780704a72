import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A Chromium on PATH if there is one, else Playwright's own. */
export function launchOptions() {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap(folder =>
      ['chromium', 'chromium-browser'].map(name => join(folder, name))
    )
    .find(path => existsSync(path));
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
