import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'jsonc-parser';

const CORPUS = resolve(__dirname, '../../../../shared/corpus');

export function describeCorpus(name, tests) {
  if (existsSync(CORPUS)) {
    describe(name, tests);
  } else {
    describe.skip(`${name} (skipped: there is no ${CORPUS})`, tests);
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
