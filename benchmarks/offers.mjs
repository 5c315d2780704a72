// The extension exports nothing that looks rows up, so this builds that code for the page.
import { REPOSITORY } from '../scripts/processes.mjs';

const ENTRY = `
export { indexerOf } from './src/library/finding/indexer';
export { prefixMatches } from './src/offers/matches';
export { searchAmong, searchLibrary } from './src/offers/search';`;

/** Gives the page `window.offers`, whose functions take the extension's own library. */
export async function addOffers(lab) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: REPOSITORY },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'offers',
    // Only the report of a failure needs these.
    external: ['@jupyterlab/*']
  });
  await lab.bare.addScriptTag({ content: outputFiles[0].text });
}
