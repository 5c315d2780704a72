import { PathExt } from '@jupyterlab/coreutils';
import { trans } from '../../base/translation';
import { type Collector, isObject } from '../entries';
import { attempt, JsonFault, JsonReader, sentence } from '../formats/json';
import type { Work } from '../formats/work';

/** What a VS Code extension's `package.json` says of its snippets. */
export interface Manifest {
  /** The pack's name and version. */
  readonly label?: string;
  /** The languages of each file, by its path from the manifest's folder. */
  readonly files: ReadonlyMap<string, string[]>;
}

/**
 * Reads a `package.json`. Returns `null` if it is not a VS Code extension's, or
 * is too broken to tell. In the second case, the collector is marked
 * `incomplete`.
 */
export function* readManifest(
  text: string,
  exists: (path: string) => boolean,
  collector: Collector
): Work<Manifest | null> {
  const json = new JsonReader(text);
  const root = yield* attempt(json.whole());
  if (root instanceof JsonFault) {
    collector.fail(sentence(root), json.lineAt(root.offset));
    return null;
  }
  if (!isObject(root) || !isObject(root.contributes)) {
    return null;
  }
  const { snippets } = root.contributes;
  if (!Array.isArray(snippets)) {
    collector.complain(
      trans.__('This extension has no list "contributes.snippets".')
    );
  }
  const files = new Map<string, string[]>();
  for (const item of Array.isArray(snippets) ? snippets : []) {
    const complain = (message: string) =>
      collector.complain(message, json.lineAt(json.starts.get(item) ?? 0));
    const { path, language } = isObject(item) ? item : ({} as typeof root);
    const languages = [language ?? []].flat();
    if (
      typeof path !== 'string' ||
      !languages.every(name => typeof name === 'string')
    ) {
      complain(
        trans.__(
          'Each of "snippets" must have a "path", and may name languages.'
        )
      );
      continue;
    }
    const name = PathExt.normalize(path.replaceAll('\\', '/'));
    if (exists(name)) {
      files.set(name, [...(files.get(name) ?? []), ...languages]);
    } else {
      complain(trans.__('“%1” is not a snippet file in this pack.', path));
    }
    yield;
  }
  const label = [root.name, root.version].filter(v => typeof v === 'string');
  return {
    label: typeof root.name === 'string' ? label.join(' ') : undefined,
    files
  };
}
