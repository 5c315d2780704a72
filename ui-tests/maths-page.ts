import { expect, type Lab, SETTINGS_ID } from './harness';

/** The names of the maths set's entries that are in the library now. */
export function mathsEntries(lab: Lab): Promise<string[]> {
  return lab.bare.evaluate(
    id =>
      window.probe
        .service(id)
        .library.all()
        .filter(({ origin }) => origin.label === 'Maths')
        .map(({ name }) => name),
    SETTINGS_ID
  );
}

/** The set loads after the code of `auto`, and again in each page that Notebook opens. */
export async function mathsLoaded(lab: Lab) {
  await expect.poll(() => mathsEntries(lab)).not.toEqual([]);
}

export async function switchMathsOn(lab: Lab, snippets: object = {}) {
  await lab.settings({ builtIn: false, autoMath: true, snippets });
  await mathsLoaded(lab);
}
