// An ESLint rule that forbids circles of imports. The published rules pass over
// `import type`, but a circle of types also means that neither file can be read first.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];
const remembered = new Map();

/** The source files that a text imports, each with the offset of its name there. */
function importsIn(text, file) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName, pos }) => {
      const stem = resolve(dirname(file), fileName);
      const path = ENDINGS.map(ending => stem + ending).find(existsSync);
      return path ? { path, offset: pos } : [];
    });
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (remembered.get(file)?.mtimeMs !== mtimeMs) {
    const imports = importsIn(readFileSync(file, 'utf8'), file);
    remembered.set(file, { mtimeMs, imports });
  }
  return remembered.get(file).imports;
}

/** The shortest chain of imports that leads from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) {
      return chain;
    }
    for (const { path } of importsOf(file)) {
      chains.set(path, chains.get(path) ?? [...chain, path]);
    }
  }
  return null;
}

export const noImportCircles = {
  meta: { messages: { circle: 'This import leads back here: {{chain}}.' } },
  create: context => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      for (const { path, offset } of importsIn(sourceCode.text, filename)) {
        const chain = chainBetween(path, filename);
        if (chain) {
          context.report({
            loc: sourceCode.getLocFromIndex(offset),
            messageId: 'circle',
            data: { chain: chain.map(each => relative(cwd, each)).join(' → ') }
          });
        }
      }
    }
  })
};
