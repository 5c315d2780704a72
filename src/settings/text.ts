// Changes to the text of a settings file that leave the rest as it is written.
// jsonc-parser's `modify` cannot do this job: the files are JSON5, and it drops
// the comments around what it removes. Every text here is a valid JSON5 object.
import JSON5 from 'json5';
import type { Range } from '../template/range';

/** The keys that lead from the top of the file to a value. */
export type Path = readonly string[];

type Members = readonly (readonly [name: string, value: unknown])[];

interface ObjectMember {
  readonly name: string;
  readonly key: Range;
  readonly value: Range;
  readonly comma: Range | null;
}

interface ObjectText extends Range {
  readonly members: readonly ObjectMember[];
}

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|[{}[\]:,]|[^\s{}[\]:,/]+/g;
const REST_OF_LINE = /^[ \t]*(?:\/\/.*)?(?=[\r\n])/;
const INDENT = '    ';

function* tokens(text: string, from: number) {
  const pattern = new RegExp(TOKEN);
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));) {
    if (!match[0].startsWith('/')) {
      yield { text: match[0], from: match.index, to: pattern.lastIndex };
    }
  }
}

/** The first object at or after an offset. */
function blockAt(text: string, offset: number): ObjectText {
  const members: ObjectMember[] = [];
  let from = offset;
  let depth = 0;
  let parts: Range[] = [];
  for (const token of tokens(text, offset)) {
    if (depth === 0) {
      from = token.from;
    } else if (depth > 1 || (token.text !== ',' && token.text !== '}')) {
      parts.push(token);
    } else {
      if (parts.length) {
        const [key, , first] = parts;
        members.push({
          name: Object.keys(JSON5.parse(`{${slice(text, key)}:0}`))[0],
          key,
          value: { from: first.from, to: parts[parts.length - 1].to },
          comma: token.text === ',' ? token : null
        });
        parts = [];
      }
      if (token.text === '}') {
        return { from, to: token.to, members };
      }
    }
    depth += Number('{['.includes(token.text));
    depth -= Number('}]'.includes(token.text));
  }
  throw new SyntaxError('The settings are not an object.');
}

/**
 * Follows a path as far as its objects exist. Returns the innermost object, and
 * the keys that remain.
 */
function descend(text: string, path: Path) {
  let block = blockAt(text, 0);
  for (let depth = 0; ; depth++) {
    // Of two members with one name, the later one counts.
    const member = block.members.filter(m => m.name === path[depth]).pop();
    const rest = path.slice(depth + 1);
    if (!member || !rest.length || text[member.value.from] !== '{') {
      return { block, member, name: path[depth], rest };
    }
    block = blockAt(text, member.value.from);
  }
}

function slice(text: string, span: Range): string {
  return text.slice(span.from, span.to);
}

function splice(text: string, span: Range, insert: string): string {
  return text.slice(0, span.from) + insert + text.slice(span.to);
}

function lineBefore(text: string, offset: number): string {
  return text.slice(text.lastIndexOf('\n', offset) + 1, offset);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(lineBefore(text, offset))![0];
}

function write(value: unknown, indent = ''): string {
  return (
    JSON.stringify(value, null, INDENT)
      .replace(/\n/g, `\n${indent}`)
      // The server's JSON5 parser takes these two for line ends.
      .replace(/\u2028/g, '\\u2028')
      .replace(/\u2029/g, '\\u2029')
  );
}

function append(text: string, block: ObjectText, members: Members) {
  const last = block.members.at(-1);
  const outer = indentAt(text, block.from);
  const indent =
    last && !lineBefore(text, last.key.from).trim()
      ? indentAt(text, last.key.from)
      : outer + INDENT;
  const gap = {
    from: text.slice(0, block.to - 1).trimEnd().length,
    to: block.to - 1
  };
  const lines = members.map(
    ([name, value]) => `\n${indent}${write(name)}: ${write(value, indent)}`
  );
  const longer = splice(text, gap, `${lines.join(',')}\n${outer}`);
  return last && !last.comma
    ? splice(longer, { from: last.value.to, to: last.value.to }, ',')
    : longer;
}

/** Sets a value, and creates any missing objects on its path. */
export function setValue(text: string, path: Path, value: unknown): string {
  const { block, member, name, rest } = descend(text, path);
  const nested = rest.reduceRight((inner, key) => ({ [key]: inner }), value);
  return member
    ? splice(text, member.value, write(nested, indentAt(text, member.key.from)))
    : append(text, block, [[name, nested]]);
}

/** The object at a path, if the text has one there. */
function objectAt(text: string, path: Path): ObjectText | null {
  if (!path.length) {
    return blockAt(text, 0);
  }
  const { member, rest } = descend(text, path);
  return member && !rest.length && text[member.value.from] === '{'
    ? blockAt(text, member.value.from)
    : null;
}

/** Sets any number of members of one object, and reads the text only once for that. */
export function setMembers(text: string, path: Path, members: Members): string {
  if (!members.length) {
    return text;
  }
  const block = objectAt(text, path);
  if (!block) {
    return setMembers(setValue(text, path, {}), path, members);
  }
  const names = new Set(block.members.map(member => member.name));
  const values = new Map(members);
  const added = members.filter(([name]) => !names.has(name));
  text = added.length ? append(text, block, added) : text;
  // Working backwards keeps the offsets of the remaining members true.
  for (const { name, key, value } of [...block.members].reverse()) {
    if (values.has(name)) {
      const indent = indentAt(text, key.from);
      text = splice(text, value, write(values.get(name), indent));
      values.delete(name);
    }
  }
  return text;
}

/** Removes a member, if it is there. The comments around it stay. */
export function removeValue(text: string, path: Path): string {
  return removeMembers(text, path.slice(0, -1), new Set(path.slice(-1)));
}

/** Removes every member of one object that has one of these names. */
export function removeMembers(
  text: string,
  path: Path,
  names: ReadonlySet<string>
): string {
  const members = objectAt(text, path)?.members ?? [];
  // If the last member had no trailing comma, the member that becomes the last
  // loses its comma.
  let dropsComma = !members.at(-1)?.comma;
  for (const { name, key, value, comma } of [...members].reverse()) {
    const isRemoved = names.has(name);
    if (comma && (isRemoved || dropsComma)) {
      text = splice(text, comma, '');
    }
    dropsComma &&= isRemoved;
    if (isRemoved) {
      const after = REST_OF_LINE.exec(text.slice(value.to));
      const isAlone =
        !lineBefore(text, key.from).trim() && after && !after[0].trim();
      const lineEnd = text.lastIndexOf('\n', key.from);
      const from =
        isAlone && lineEnd >= 0
          ? lineEnd - Number(text[lineEnd - 1] === '\r')
          : key.from;
      text = splice(text, { from, to: value.to }, '');
    }
  }
  return text;
}

/** Renames an existing member, and keeps its position. */
export function renameKey(text: string, path: Path, name: string): string {
  const { member } = descend(text, path);
  return removeValue(splice(text, member!.key, write(name)), path);
}
