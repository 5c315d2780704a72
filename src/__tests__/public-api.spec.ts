import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const SOURCE = resolve(__dirname, '..');
const REPOSITORY = dirname(SOURCE);

/** Other extensions rely on each of these. Add to it; never take one away. */
const PROMISED = {
  SnippetBuilder: 'text placeholder choice variable finalStop toString',
  ITabstops: 'addSnippets addSource addVariable insert state stateChanged',
  IEntry:
    'body prefix description scope include exclude isFileTemplate format tags cells imports postfix match when auto choices',
  IContext: 'editor before language path kernel',
  IInsertOptions: 'format cells range fields',
  IField: 'default choices transform',
  IState: 'live hasNext hasPrevious',
  IEditGroups: 'text groups end',
  Content: '',
  Format: '',
  Entries: '',
  ComputedEntries: '',
  Source: ''
};

/** The declarations of a module and of all ours that they lead to, by module. */
function declarations(name, found = new Map()) {
  const source = readFileSync(join(SOURCE, `${name}.ts`), 'utf8');
  const { outputText } = ts.transpileDeclaration(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022 }
  });
  found.set(
    name,
    ts.createSourceFile(name, outputText, ts.ScriptTarget.ES2022)
  );
  for (const [, path] of outputText.matchAll(/from '(\.[^']*)'/g)) {
    const next = relative(SOURCE, join(SOURCE, dirname(name), path));
    declarations(next.replaceAll('\\', '/'), found);
  }
  return found;
}

describe('the public API', () => {
  const modules = declarations('index');

  it('has these exports', () => {
    const names = modules
      .get('index')
      .statements.flatMap(statement =>
        ts.isExportAssignment(statement)
          ? 'default'
          : (statement.exportClause?.elements.map(each => each.name.text) ?? [])
      );
    expect(names.sort()).toEqual(['ITabstops', 'SnippetBuilder', 'default']);
  });

  it('has these types and members', () => {
    const listing = {};
    const visit = node => {
      if (
        ts.isClassLike(node) ||
        ts.isInterfaceDeclaration(node) ||
        ts.isTypeAliasDeclaration(node)
      ) {
        listing[node.name.text] = (node.members ?? [])
          .map(member => member.name.text)
          .filter(name => !name.startsWith('#'))
          .join(' ');
      }
      ts.forEachChild(node, visit);
    };
    modules.forEach(visit);
    expect(listing).toEqual(PROMISED);
  });

  it('is declared without our inner types', () => {
    expect([...modules.keys()].sort()).toEqual([
      'index',
      'template/builder',
      'template/edit-groups',
      'tokens'
    ]);
  });

  it('is documented with code from the example extension', () => {
    const dense = text => text.replace(/\s+/g, '');
    const folder = join(REPOSITORY, 'examples/extension/src');
    const example = readdirSync(folder)
      .map(name => readFileSync(join(folder, name), 'utf8'))
      .join('');
    const page = readFileSync(
      join(REPOSITORY, 'docs/reference/api.md'),
      'utf8'
    );
    const blocks = [...page.matchAll(/```ts\r?\n([^]*?)```/g)];
    expect(blocks.length).toBeGreaterThan(5);
    for (const [, code] of blocks) {
      expect(dense(example)).toContain(dense(code));
    }
  });
});
