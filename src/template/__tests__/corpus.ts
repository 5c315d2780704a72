import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'jsonc-parser';

/** The folder of other people's snippets that tests read. It is not committed. */
export const CORPUS = resolve(
  process.env.TABSTOPS_CORPUS ?? resolve(__dirname, '../../../../shared/corpus')
);

/** Says how to get a part of the corpus that is absent. Gives '' if it is there. */
export function whyNoCorpus(part = 'friendly-snippets') {
  return existsSync(resolve(CORPUS, part))
    ? ''
    : `${CORPUS} has no ${part}. Get it as "The corpus" in docs/development/testing.md says, and set TABSTOPS_CORPUS to its folder`;
}

export function describeCorpus(name, tests, part?: string) {
  const reason = whyNoCorpus() || whyNoCorpus(part);
  if (!reason) {
    describe(name, tests);
  } else {
    describe.skip(`${name} (skipped: ${reason})`, tests);
  }
}

/** Every body, by `file: name`. */
export function corpusBodies() {
  const root = `${CORPUS}/friendly-snippets`;
  const bodies = new Map();
  const add = (file, entries) => {
    for (const [name, entry] of Object.entries(entries)) {
      if (entry.body !== undefined) {
        bodies.set(`${file}: ${name}`, [entry.body].flat().join('\n'));
      } else if (typeof entry === 'object') {
        add(file, entry);
      }
    }
  };
  for (const file of readdirSync(`${root}/snippets`, { recursive: true })) {
    if (file.endsWith('.json')) {
      const path = `snippets/${file}`;
      add(path, parse(readFileSync(`${root}/${path}`, 'utf8')));
    }
  }
  return bodies;
}

export function corpusRows() {
  return readFileSync(`${CORPUS}/expansions.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line));
}
