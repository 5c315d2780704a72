// Matches `include` and `exclude` by VS Code's rules. Glob libraries differ from those:
// they give a meaning to `(`, `|` and `{1..3}`, and none to `{a}`.
import { PageConfig } from '@jupyterlab/coreutils';
import { find } from '../template/regex';
import type { ScopeRefusal, Snippet } from './snippet';

const PART =
  /(?<folders>(?<=^|[/{,])\*\*(?:\/|(?=$|[,}])))|\*+|\[(?<not>[!^]?)(?<set>[^][^\]]*)\]|\\?[^]/g;

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function patternOf(glob: string): string {
  let braces = 0;
  const parts = [...glob.matchAll(PART)].map(({ 0: part, index, groups }) => {
    const { folders, not, set } = groups!;
    if (folders) {
      return folders.endsWith('/') ? '(?:.*/)?' : '.*';
    }
    if (set) {
      return `[${not && '^/'}${literal(set)}]`;
    }
    if (part === '{' && glob.includes('}', index)) {
      braces++;
      return '(?:';
    }
    if (braces && ',}'.includes(part)) {
      braces -= Number(part === '}');
      return part === ',' ? '|' : ')';
    }
    return part[0] === '*'
      ? '[^/]*'
      : part === '?'
        ? '[^/]'
        : literal(part.slice(-1));
  });
  return `^${parts.join('')}${')'.repeat(braces)}$`;
}

/** Tests many paths against one glob. A glob with no slash is tried on a file's name. */
export function globMatcher(written: string): (path: string) => boolean {
  const glob = written.trim().replace(/^\.?\//, '');
  const pattern = patternOf(glob);
  // With one star a pattern hardly backtracks, so the browser's quick matcher is safe.
  const quick =
    /^[^*{[]*\*?[^*{[]*(?:\{[^*{[]*)?$/.test(glob) && new RegExp(pattern, 'i');
  return path => {
    const text = glob.includes('/')
      ? path
      : path.slice(path.lastIndexOf('/') + 1);
    return quick ? quick.test(text) : !!find(pattern, 'i', text);
  };
}

/** Caches each glob's answer for the last path, since every key press asks again. */
let known = { path: '', answers: new Map<string, boolean>() };

function matches(written: string, path: string, folder = ''): boolean {
  if (known.path !== path) {
    known = { path, answers: new Map() };
  }
  const key = `${folder.length} ${written}`;
  let answer = known.answers.get(key);
  if (answer === undefined) {
    const glob = written.trim();
    // A glob with many stars backtracks like any regex.
    const test = (pattern: string, text: string) =>
      !!find(patternOf(pattern), 'i', text);
    const root = PageConfig.getOption('tabstopsRoot').replace(/\/$/, '');
    answer = glob.includes('/')
      ? test(
          glob.replace(/^\.?\//, ''),
          folder ? path.slice(folder.length + 1) : path
        ) || test(glob, `${root}/${path}`)
      : test(glob, path.slice(path.lastIndexOf('/') + 1));
    known.answers.set(key, answer);
  }
  return answer;
}

/**
 * Which of `include` and `exclude` keep a snippet out of a document. A glob with no
 * slash is tried on the file's name. Another is tried on its absolute path, and on its
 * path from the snippet's project, or else from the Jupyter root. Throws for a glob
 * that is past a limit.
 */
export function pathRefusals(
  { include, exclude, origin: { folder } }: Snippet,
  path: string | null
): ScopeRefusal[] {
  const fits = (glob: string) => !!path && matches(glob, path, folder);
  return [
    ...(include && !include.some(fits) ? ['not included' as const] : []),
    ...(exclude?.some(fits) ? ['excluded' as const] : [])
  ];
}
