// Finds the files in a document's folder and below, for a field that lists them.
import { PageConfig } from '@jupyterlab/coreutils';
import type { Contents } from '@jupyterlab/services';
import { globMatcher } from '../globs';
import { hostFiles } from './host';
import { askServer } from './server';

export interface NearbyFiles {
  /** From the folder, with those that lie nearest first. */
  readonly paths: readonly string[];
  /** Whether the walk has ended at a limit. */
  readonly isCut: boolean;
  /** Where the folder and the Jupyter root are on the server's disk, if we know. */
  readonly disk?: { readonly folder: string; readonly root: string };
}

/** These two are those of `nearby.py`. A test holds them together. */
export const SKIPPED = [
  'node_modules',
  '__pycache__',
  '__macosx',
  'site-packages',
  'renv'
];
export const ENVIRONMENT_MARKS = ['pyvenv.cfg', 'conda-meta'];
/** Without the server extension, each folder costs a request. */
const MAX_FOLDERS = 30;

async function throughContents(
  contents: Pick<Contents.IManager, 'get'>,
  top: string,
  signal: AbortSignal
): Promise<NearbyFiles> {
  const paths: string[] = [];
  const list = async (below: string): Promise<string[]> => {
    const path = [top, below.slice(0, -1)].filter(Boolean).join('/');
    const listing = contents.get(path, { content: true });
    // A folder below that cannot be read has nothing to offer.
    const model = await (below ? listing.catch(() => null) : listing);
    const entries = ((model?.content ?? []) as Contents.IModel[]).filter(
      ({ name }) =>
        !/^\.|~$/.test(name) && !SKIPPED.includes(name.toLowerCase())
    );
    if (below && entries.some(({ name }) => ENVIRONMENT_MARKS.includes(name))) {
      return [];
    }
    return entries.flatMap(({ name, type }) => {
      if (type === 'directory') {
        return `${below}${name}/`;
      }
      paths.push(below + name);
      return [];
    });
  };
  let [waiting, left] = [[''], MAX_FOLDERS];
  while (waiting.length && left && !signal.aborted) {
    const level = waiting.splice(0, left);
    left -= level.length;
    waiting = [...waiting, ...(await Promise.all(level.map(list))).flat()];
  }
  return { paths, isCut: waiting.length > 0 };
}

/** The files that match any of these globs, or `null` if the host has no files. */
export async function nearbyFiles(
  folder: string,
  globs: readonly string[],
  signal: AbortSignal
): Promise<NearbyFiles | null> {
  const { services } = hostFiles;
  if (!services) {
    return null;
  }
  let found: NearbyFiles | null = null;
  if (PageConfig.getOption('tabstopsServer') === 'true') {
    // The server knows no globs. It only leaves out the files that end in another way.
    const endings = globs.map(glob => ['ending', /[\w.-]*$/.exec(glob)![0]]);
    const query = [['folder', folder], ...endings];
    const response = await askServer(services.serverSettings, 'nearby', query);
    found = (await response.json()) as NearbyFiles | null;
  }
  found ??= await throughContents(services.contents, folder, signal);
  const matchers = globs.map(globMatcher);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const paths = found.paths
    .filter(path => matchers.some(matches => matches(path)))
    .map(path => ({ path, depth: path.split('/').length }))
    .sort((a, b) => a.depth - b.depth || compare(a.path, b.path))
    .map(({ path }) => path);
  return { ...found, paths };
}
