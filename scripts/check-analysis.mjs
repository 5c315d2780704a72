// Compares our reading of Python with Python's own, on the notebooks below a folder.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { main, REPOSITORY, run } from './processes.mjs';
import { findPython, installNodePackages } from './setup.mjs';

const TARGET = 0.995;
const OUTPUT = join(REPOSITORY, 'build/analysis');

async function loadReader() {
  const { build } = await import('esbuild');
  const outfile = join(OUTPUT, 'reader.mjs');
  await build({
    entryPoints: [join(REPOSITORY, 'src/languages/python/read.ts')],
    bundle: true,
    format: 'esm',
    outfile
  });
  return (await import(pathToFileURL(outfile))).pythonReader.rest;
}

async function readCells(folder) {
  const file = join(OUTPUT, 'cells.json');
  const script = join(import.meta.dirname, 'symbol_tables.py');
  await run([findPython(), script, folder, file], { live: true });
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** The ways in which an analysis differs from the names that `symtable` gives. */
function differences({ names, defined, needed }, expected) {
  const without = (some, others) =>
    [...new Set(some)].filter(name => ![...others].includes(name));
  const used = names
    .filter(({ scope, binding }) => !scope && !binding)
    .map(({ name }) => name);
  // `symtable` knows no order, so it gives only the least and the most that is needed.
  const least = without(expected.used, expected.defined);
  const most = [...expected.used, ...expected.defined];
  return Object.entries({
    'not found as defined': without(expected.defined, defined),
    'wrongly defined': without(defined, expected.defined),
    'not found as used': without(expected.used, used),
    'wrongly used': without(used, expected.used),
    'not found as needed': without(least, needed),
    'wrongly needed': without(needed, most)
  })
    .filter(([, found]) => found.length)
    .map(([kind, found]) => `${kind}: ${found.join(', ')}`);
}

await main(async () => {
  const given = process.argv[2];
  const folder = given && resolve(process.env.INIT_CWD ?? '', given);
  if (!folder || !existsSync(folder)) {
    throw new Error(
      'Name a folder with notebooks: npm run check:analysis -- FOLDER'
    );
  }
  await installNodePackages();
  mkdirSync(OUTPUT, { recursive: true });
  const [read, cells] = await Promise.all([loadReader(), readCells(folder)]);
  let [parsed, agreed] = [0, 0];
  for (const { place, code, names } of cells) {
    // The cells that Python refuses are read too, which shows that none throws.
    const analysis = read(code);
    if (names) {
      const found = differences(analysis, names);
      parsed++;
      agreed += Number(!found.length);
      found.forEach(difference => console.log(`${place}: ${difference}`));
    }
  }
  if (!parsed) {
    throw new Error(`There is no cell of Python in a notebook in ${folder}.`);
  }
  const share = ((100 * agreed) / parsed).toFixed(2);
  console.log(`Python parses ${parsed} of ${cells.length} code cells.`);
  console.log(`The names agree in ${agreed} of them (${share}%).`);
  if (agreed < TARGET * parsed) {
    throw new Error(`That is below the target of ${100 * TARGET}%.`);
  }
});
