import picomatch from 'picomatch/posix';
import { find } from '../template/regex';
import type { ScopeRefusal, Snippet } from './snippet';

/** As in VS Code: no extended patterns, and no negation. */
const OPTIONS = { dot: true, noextglob: true, nonegate: true };

/** Caches each glob's answer for the last path, since every key press asks again. */
let known = { path: '', answers: new Map<string, boolean>() };

function matches(glob: string, path: string): boolean {
  if (known.path !== path) {
    known = { path, answers: new Map() };
  }
  let answer = known.answers.get(glob);
  if (answer === undefined) {
    const pattern = glob.includes('/')
      ? glob.replace(/^\.?\//, '')
      : `**/${glob}`;
    // A glob with many stars backtracks like any regex.
    answer = !!find(picomatch.makeRe(pattern, OPTIONS).source, 'i', path);
    known.answers.set(glob, answer);
  }
  return answer;
}

/**
 * Which of `include` and `exclude` keep a snippet out of a document. A glob with no
 * slash is tried on the file's name; another on its path from the snippet's project,
 * or else from the Jupyter root. Throws for a glob that is past a limit.
 */
export function pathRefusals(
  { include, exclude, origin: { folder } }: Snippet,
  path: string | null
): ScopeRefusal[] {
  const fits = (glob: string) =>
    !!path && matches(glob, folder ? path.slice(folder.length + 1) : path);
  return [
    ...(include && !include.some(fits) ? ['not included' as const] : []),
    ...(exclude?.some(fits) ? ['excluded' as const] : [])
  ];
}
