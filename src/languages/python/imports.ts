import type { ImportItem, ImportStatement } from '../analysis';
import { parse, type PythonNode, splitAt } from './parse';
import { statementsOf } from './statements';

/** Further imports are not read, so that the page never hangs. */
const MOST = 2000;

/** What an `ImportStatement` node brings in, each with the node of the name it binds. */
export function importedBy(
  code: string,
  { children }: PythonNode
): { item: ImportItem; bound?: PythonNode }[] {
  const textOf = (nodes: readonly PythonNode[]) =>
    nodes.map(({ from, to }) => code.slice(from, to)).join('');
  const keyword = children.findIndex(({ type }) => type === 'import');
  if (keyword < 0) {
    return [];
  }
  const source = keyword ? textOf(children.slice(1, keyword)) : '';
  const list = children
    .slice(keyword + 1)
    .filter(({ type }) => !['(', ')', '⚠'].includes(type));
  return splitAt(list, ',').flatMap(nodes => {
    const [path, alias] = [0, 1].map(index => splitAt(nodes, 'as').at(index));
    if (!path) {
      return [];
    }
    const imported = textOf(path);
    const bound = imported === '*' ? undefined : (alias ?? path)[0];
    const name = bound && textOf([bound]);
    const line = `import ${imported}${alias ? ` as ${name}` : ''}`;
    const item = source
      ? { line: `from ${source} ${line}`, module: source, member: imported }
      : { line, module: imported };
    return { item: name ? { ...item, name } : item, bound };
  });
}

/** Reads the imports, and parses no other statement. */
export function importsOf(code: string): ImportStatement[] {
  const last = code.lastIndexOf('import');
  return (last < 0 ? [] : statementsOf(code, last))
    .filter(({ masked }) => /^(?:import|from)\b/.test(masked))
    .filter(({ masked }) => /\bimport\b/.test(masked))
    .slice(0, MOST)
    .flatMap(statement => {
      const { from, masked, within } = statement;
      const node = parse(code, statement).children.at(0);
      if (node?.type !== 'ImportStatement') {
        return [];
      }
      const items = importedBy(code, node).map(({ item }) => item);
      const to = from + masked.trimEnd().length;
      return { from, to, items, ...(within && { within }) };
    });
}
