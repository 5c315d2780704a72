// Reads the real snippets that "The corpus" in docs/development/testing.md describes.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { REPOSITORY } from './processes.mjs';

export const CORPUS =
  process.env.TABSTOPS_CORPUS ?? join(REPOSITORY, '../shared/corpus');
export const FRIENDLY_SNIPPETS = join(CORPUS, 'friendly-snippets');

/** A file's entries may be grouped, and one of them may be named "body". */
function entriesOf(file, group) {
  return Object.entries(group)
    .filter(([, entry]) => typeof entry === 'object')
    .flatMap(([name, entry]) =>
      typeof entry.body === 'string' || Array.isArray(entry.body)
        ? [{ file, name, body: [entry.body].flat().join('\n') }]
        : entriesOf(file, entry)
    );
}

/** Every entry of friendly-snippets, as `{file, name, body}`. */
export function corpusEntries() {
  // A fresh clone has this package only once the calling script has installed it.
  const { parse } = createRequire(import.meta.url)('jsonc-parser');
  return readdirSync(join(FRIENDLY_SNIPPETS, 'snippets'), { recursive: true })
    .filter(name => name.endsWith('.json'))
    .map(name => `snippets/${name}`)
    .flatMap(file =>
      entriesOf(
        file,
        parse(readFileSync(join(FRIENDLY_SNIPPETS, file), 'utf8'))
      )
    );
}
