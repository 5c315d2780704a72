import { readFileSync } from 'node:fs';
import { hostFiles } from '../files/host';
import { ENVIRONMENT_MARKS, nearbyFiles, SKIPPED } from '../files/nearby';

/** Lists through a contents API that has these files below `top`. */
function listed(files, globs) {
  const get = async folder => {
    const below = files
      .map(path => `top/${path}`)
      .filter(path => path.startsWith(`${folder}/`))
      .map(path => path.slice(folder.length + 1).split('/'));
    const types = new Map(
      below.map(([name, more]) => [name, more ? 'directory' : 'file'])
    );
    return { content: [...types].map(([name, type]) => ({ name, type })) };
  };
  hostFiles.services = { contents: { get } };
  return nearbyFiles('top', globs, new AbortController().signal);
}

it('walks without the server extension, past hidden folders and environments', async () => {
  const files =
    'd/a.CSV b10.csv b9.tsv c.txt .git/a.csv env/pyvenv.cfg env/a.csv node_modules/a.csv'.split(
      ' '
    );
  expect(await listed(files, ['*.{csv,tsv}'])).toEqual({
    paths: ['b9.tsv', 'b10.csv', 'd/a.CSV'],
    isCut: false
  });
  expect((await listed(files, ['d/*', '*c*t'])).paths).toEqual([
    'c.txt',
    'd/a.CSV'
  ]);
});

it('ends the walk after 30 folders', async () => {
  const files = Array.from({ length: 40 }, (_, at) => `${at}/a.csv`);
  const { paths, isCut } = await listed(files, ['*']);
  expect([paths.length, isCut]).toEqual([29, true]);
});

it('skips what the server skips', () => {
  const source = readFileSync(
    `${__dirname}/../../../jupyterlab_tabstops/nearby.py`,
    'utf8'
  );
  for (const [name, list] of Object.entries({ SKIPPED, ENVIRONMENT_MARKS })) {
    expect(source).toContain(`${name} = ["${list.join('", "')}"]`);
  }
});
