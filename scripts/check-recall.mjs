// Asks recall for each cell of the notebooks below a folder, by its heading and a function that it calls.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { main, REPOSITORY } from './processes.mjs';
import { installNodePackages } from './setup.mjs';

const TARGET = 0.9;
const TOP = 3;
const LEAST_LINES = 3;

async function loadRecall() {
  const { build } = await import('esbuild');
  const outfile = join(REPOSITORY, 'build/recall.cjs');
  const contents = [
    'recall/catalogue',
    'recall/cells',
    'authoring/fit/code',
    'languages/list',
    'library/formats/notebook/document',
    'library/formats/work'
  ].map(name => `export * from './${name}';`);
  await build({
    stdin: {
      contents: contents.join('\n'),
      resolveDir: join(REPOSITORY, 'src')
    },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['@jupyterlab/apputils'],
    outfile
  });
  return createRequire(import.meta.url)(outfile);
}

function* notebooksIn(folder, { languageIn }) {
  for (const path of readdirSync(folder, { recursive: true }).sort()) {
    if (/\.ipynb$/.test(path) && !/(?:^|[/\\])\./.test(path)) {
      const json = JSON.parse(readFileSync(join(folder, path), 'utf8'));
      yield {
        path: path.replaceAll('\\', '/'),
        language: languageIn(json.metadata) ?? 'python',
        modified: 0,
        cells: json.cells.map(({ cell_type, source, outputs = [] }) => ({
          type: cell_type,
          source: [source].flat().join(''),
          hasFailed: outputs.some(each => each.output_type === 'error')
        }))
      };
    }
  }
}

await main(async () => {
  const given = process.argv[2];
  const folder = given && resolve(process.env.INIT_CWD ?? '', given);
  if (!folder || !existsSync(folder)) {
    throw new Error(
      'Name a folder with notebooks: npm run check:recall -- FOLDER'
    );
  }
  if (!existsSync(join(REPOSITORY, 'node_modules'))) {
    await installNodePackages();
  }
  const recall = await loadRecall();
  const notebooks = [];
  for (const text of notebooksIn(folder, recall)) {
    notebooks.push(await recall.inSlices(recall.readNotebook(text)));
  }
  const batch = await recall.inSlices(recall.batchOf(notebooks));
  const catalogue = new recall.Catalogue([batch]);

  // Each cell counts once. Its share is that of its functions by which it is found.
  let [asked, byEach, byBest] = [0, 0, 0];
  for (const cell of notebooks.flatMap(({ cells }) => cells)) {
    const { code, language } = cell.notebook;
    const text = code[cell.index];
    const { calls } = recall.analyseBody(text, recall.languageOf(language));
    const names = [...new Set(calls.map(({ name }) => name))].filter(Boolean);
    const lines = text.match(/\S.*/g).length;
    if (lines >= LEAST_LINES && cell.heading && names.length) {
      // The search is from no notebook, so that nearness gives nothing away.
      const from = { scope: { language, path: null } };
      const finding = names.filter(name =>
        catalogue
          .search(`${cell.heading} ${name}`, from, TOP)
          .some(found => found.cell.shape === cell.shape)
      );
      asked++;
      byEach += finding.length / names.length;
      byBest += Number(finding.length > 0);
    }
  }
  if (!asked) {
    throw new Error(`No cell in ${folder} has a heading and a call.`);
  }
  const percent = count => `${((100 * count) / asked).toFixed(1)}%`;
  console.log(
    `${asked} cells of ${notebooks.length} notebooks were asked for.`
  );
  console.log(
    `In the top ${TOP} by at least one function: ${percent(byBest)}.`
  );
  console.log(
    `In the top ${TOP} by a function taken at random: ${percent(byEach)}.`
  );
  if (byEach < TARGET * asked) {
    throw new Error(`That is below the target of ${100 * TARGET}%.`);
  }
});
