// Types the Markdown cells of the notebooks below a folder with the maths set on, and
// checks that their prose and their typeset formulas stay the same.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { main, REPOSITORY } from './processes.mjs';
import { installNodePackages } from './setup.mjs';

const ENTRY = `
export { libraryOf, typeIn } from './src/completion/auto/__tests__/typing';
export { removeMath } from '@jupyterlab/rendermime/lib/latex';
export { renderToString } from 'katex';`;
const DELIMITERS = /^(?:\$\$?|\\\\[([])|(?:\$\$?|\\\\[)\]])$/g;
const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

async function loadTools() {
  const { build } = await import('esbuild');
  const outfile = join(REPOSITORY, 'build/maths/tools.cjs');
  await build({
    stdin: { contents: ENTRY, resolveDir: REPOSITORY },
    bundle: true,
    platform: 'node',
    // Only the code for kernels and notifications needs these, and it is never loaded.
    external: ['@jupyterlab/apputils', '@jupyterlab/services'],
    // JupyterLab's code asks which browser it is in.
    define: { navigator: 'undefined' },
    outfile
  });
  return createRequire(import.meta.url)(outfile);
}

function* markdownCells(folder) {
  const names = readdirSync(folder, { recursive: true }).sort();
  for (const name of names.filter(each => each.endsWith('.ipynb'))) {
    let cells;
    try {
      ({ cells = [] } = JSON.parse(readFileSync(join(folder, name), 'utf8')));
    } catch (error) {
      console.log(`${name} is left out: ${error.message}`);
      continue;
    }
    for (const [index, { cell_type, source }] of cells.entries()) {
      if (cell_type === 'markdown') {
        const text = [source].flat().join('').replace(/\r\n?/g, '\n');
        yield { place: `${name}, cell ${index + 1}`, text };
      }
    }
  }
}

/** The MathML of a formula that `removeMath` has found, or `null` if it has a fault. */
function typeset(formula, { renderToString }) {
  const tex = formula
    .replace(DELIMITERS, '')
    .replace(/&(?:amp|lt|gt);/g, entity => ENTITIES[entity]);
  const options = { output: 'mathml', displayMode: true, strict: false };
  try {
    return renderToString(tex, options).replace(/<annotation.*/s, '');
  } catch {
    return null;
  }
}

/** The symbols of some MathML, without those that a fraction makes needless. */
function symbols(mathml) {
  return mathml?.replace(/<[^>]*>|[/()]/g, '');
}

/** The ways in which a typed text differs from the cell, and whether each is a fault. */
function* differences(text, typed, tools) {
  const [before, after] = [text, typed].map(each => tools.removeMath(each));
  if (before.text !== after.text) {
    yield { kind: 'the prose differs', was: text, is: typed, isFault: true };
    return;
  }
  for (const [index, was] of before.math.entries()) {
    const is = after.math[index];
    const [old, now] = [was, is].map(each => typeset(each, tools));
    if (was !== is && (!old || old !== now)) {
      const isFraction =
        !!old && was.includes('/') && symbols(old) === symbols(now);
      const kind = isFraction ? 'a slash is a fraction' : 'a formula differs';
      yield { kind, was, is, isFault: !isFraction };
    }
  }
}

await main(async () => {
  const given = process.argv[2];
  const folder = given && resolve(process.env.INIT_CWD ?? '', given);
  if (!folder || !existsSync(folder)) {
    throw new Error(
      'Name a folder with notebooks: npm run check:maths -- FOLDER'
    );
  }
  await installNodePackages();
  const tools = await loadTools();
  const library = tools.libraryOf();
  let [cells, keys, formulas, same, faults] = [0, 0, 0, 0, 0];
  for (const { place, text } of markdownCells(folder)) {
    const typed = tools.typeIn(library, 'markdown', '‸', text).replace('‸', '');
    cells++;
    keys += text.length;
    formulas += tools.removeMath(text).math.length;
    same += Number(typed === text);
    for (const { kind, was, is, isFault } of differences(text, typed, tools)) {
      faults += Number(isFault);
      console.log(`${place}: ${kind}`);
      console.log(`  was ${JSON.stringify(was)}\n  is  ${JSON.stringify(is)}`);
    }
  }
  if (!cells) {
    throw new Error(`There is no Markdown cell in a notebook in ${folder}.`);
  }
  console.log(`Typed ${cells} cells: ${keys} keys and ${formulas} formulas.`);
  console.log(`${same} of them came out character for character.`);
  if (faults) {
    throw new Error(`Typing changed the prose or a formula ${faults} times.`);
  }
});
