// Repeats a costly look through the contents API less often, as the server extension
// does with its own.
import type { Contents } from '@jupyterlab/services';
import { contentsSources } from './contents';
import type { Elsewhere, FileSource, Poll } from './source';

/** Polls rest this many times as long as the last look took. */
const REST = 100;

let last: { key: string; due: number; sources: FileSource[] } | undefined;

export async function pacedSources(
  api: Pick<Contents.IManager, 'get'>,
  { paths, folders }: Elsewhere,
  poll?: Poll
): Promise<FileSource[]> {
  const key = JSON.stringify([paths, [...folders].sort()]);
  const start = performance.now();
  if (!poll || poll.changed.length || last?.key !== key || start >= last.due) {
    const sources = await contentsSources(api, paths, folders);
    last = { key, sources, due: start + REST * (performance.now() - start) };
  }
  return last.sources;
}
