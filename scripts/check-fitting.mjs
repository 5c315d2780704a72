// Makes a snippet of every code cell of the notebooks below a folder, and checks that
// expanding it with its defaults gives the cell back.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { main, REPOSITORY } from './processes.mjs';

const OUTPUT = join(REPOSITORY, 'build/fitting');

async function loadChecker() {
  if (!existsSync(join(REPOSITORY, 'node_modules'))) {
    await (await import('./setup.mjs')).installNodePackages();
  }
  const { build } = await import('esbuild');
  const outfile = join(OUTPUT, 'round-trip.cjs');
  mkdirSync(OUTPUT, { recursive: true });
  await build({
    entryPoints: [join(REPOSITORY, 'src/authoring/__tests__/round-trip.ts')],
    bundle: true,
    platform: 'node',
    outfile
  });
  return createRequire(import.meta.url)(outfile).roundTrip;
}

/** A notebook's language and its code cells. Format 3 has them in a worksheet. */
function readNotebook(file) {
  const { cells, worksheets, metadata } = JSON.parse(
    readFileSync(file, 'utf8')
  );
  return {
    language: (metadata?.kernelspec?.language ?? 'python').toLowerCase(),
    cells: (cells ?? worksheets[0].cells)
      .filter(({ cell_type }) => cell_type === 'code')
      .map(({ source, input }) => [source ?? input].flat().join(''))
  };
}

await main(async () => {
  const given = process.argv[2];
  const folder = given && resolve(process.env.INIT_CWD ?? '', given);
  if (!folder || !existsSync(folder)) {
    throw new Error(
      'Name a folder with notebooks: npm run check:fitting -- FOLDER'
    );
  }
  const roundTrip = await loadChecker();
  const count = { cells: 0, failed: 0, fields: 0, secrets: 0, moved: 0 };
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!name.endsWith('.ipynb')) {
      continue;
    }
    let notebook;
    try {
      notebook = readNotebook(join(folder, name));
    } catch (error) {
      console.log(`${name} is skipped: ${error.message}`);
      continue;
    }
    const { cells, language } = notebook;
    cells.forEach((code, index) => {
      if (code.trim()) {
        const result = roundTrip(cells, index, language);
        count.cells++;
        count.failed += Number(result.faults.length > 0);
        count.fields += Number(result.hasFields);
        count.secrets += Number(result.hasSecrets);
        count.moved += Number(result.hasMovedImports);
        for (const fault of result.faults) {
          console.log(`${name}, code cell ${index + 1}: ${fault}`);
        }
      }
    });
  }
  if (!count.cells) {
    throw new Error(`There is no code cell in a notebook in ${folder}.`);
  }
  console.log(
    `${count.cells - count.failed} of ${count.cells} cells come back as they were.`
  );
  console.log(
    `${count.fields} have fields, ${count.secrets} lose a secret, and ${count.moved} give up imports when they are kept.`
  );
  if (count.failed) {
    throw new Error('Every cell must come back.');
  }
});
