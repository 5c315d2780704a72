import { join } from 'node:path';
import { filesIn } from '../src/library/__tests__/disk';
import type { Library } from '../src/library/library';
import { expect, type Lab, SETTINGS_ID } from './harness';

export const FIXTURE = join(__dirname, 'fixtures/0.1');

/** A home folder with snippets of every source. */
export const home = (folder = '') => filesIn(join(FIXTURE, 'home', folder));

/** Runs a function on the library, in the page. */
export async function library<T>(lab: Lab, use: (library: Library) => T) {
  const handle = await lab.bare.evaluateHandle(
    id => window.probe.service(id).library,
    SETTINGS_ID
  );
  return handle.evaluate(use);
}

export const names = (lab: Lab) =>
  library(lab, async library => {
    await library.load();
    return library.all().map(snippet => snippet.name);
  });

export const problems = (lab: Lab) =>
  library(lab, library =>
    library.problems.map(
      ({ source, line, message }) =>
        `${source}${line ? `:${line}` : ''}: ${message}`
    )
  );

/** Types a prefix, and takes its one row from the list. */
export async function expand(lab: Lab, prefix: string, text: string) {
  await lab.type(prefix);
  await lab.press('Tab');
  await expect(lab.rows).toHaveCount(1);
  await lab.press('Enter');
  await lab.expectText(text);
}
