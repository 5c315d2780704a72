// Reads a body of several cells, in the percent format, and writes one.
import { LimitError, MAX_CELLS } from './limits';
import {
  type CellHead,
  type CellMetadata,
  type CellType,
  isMarker,
  readMarker,
  writeMarker
} from './markers';
import type { CellExtras, Node, Template } from './tree';

export interface TemplateCell extends CellHead {
  readonly nodes: readonly Node[];
  /** Whether this is the text before the first marker, which goes in at the cursor. */
  readonly isLead?: boolean;
}

/** A template that has been cut at its markers. Its own `nodes` are the whole body. */
export interface CellsTemplate extends Template {
  readonly cells: readonly TemplateCell[];
}

export function isSplit(template: Template): template is CellsTemplate {
  return 'cells' in template;
}

type Line = Node[];

const LINE_BREAK = /\r\n?|\n/;

/**
 * Matches code that looks like a cell marker, perhaps after more `# `. Such a line is
 * stored with one more `# `.
 */
const LIKE_MARKER = /^(?:# )*# ?%%/;

/** Matches the `# ` that reading removes from such a line, or from a cell magic. */
export const ADDED_TO_CODE = /^# (?=(?:# )*#?%%)/;

const OPENING_QUOTES = /^\s*[rR]?("{3}|'{3})/;

function text(value: string): Node {
  return { kind: 'text', value };
}

/** A line break inside a field does not end a line here, so no marker cuts a field. */
function linesOf(nodes: readonly Node[]): Line[] {
  const lines: Line[] = [[]];
  for (const node of nodes) {
    if (node.kind !== 'text') {
      lines[lines.length - 1].push(node);
      continue;
    }
    node.value.split(LINE_BREAK).forEach((value, number) => {
      if (number > 0) {
        lines.push([]);
      }
      if (value) {
        lines[lines.length - 1].push(text(value));
      }
    });
  }
  return lines;
}

/** The text of these nodes, with each field as its default. */
export function spelled(nodes: readonly Node[]): string {
  return nodes
    .map(node =>
      node.kind === 'text'
        ? node.value
        : node.kind === 'stop'
          ? (typeof node.choices === 'object' && node.choices[0]) ||
            spelled(node.children)
          : spelled(node.children) || `$${node.name}`
    )
    .join('');
}

function isBlank(line: Line): boolean {
  return line.every(node => node.kind === 'text' && !node.value.trim());
}

/** Takes the `# ` from the later lines of a field's default. */
function uncommentInside(node: Node, type: CellType): Node {
  const added =
    type === 'code' ? /\n# (?=(?:# )*# ?%%)/g : /\n#(?: |(?=\r?\n))/g;
  return node.kind === 'text'
    ? text(node.value.replace(added, '\n'))
    : { ...node, children: node.children.map(n => uncommentInside(n, type)) };
}

function uncomment(line: Line, type: CellType): Line {
  const nodes = line.map(node => uncommentInside(node, type));
  const [first, ...rest] = nodes;
  const isCommented =
    first?.kind === 'text' &&
    (type === 'code'
      ? ADDED_TO_CODE.test(first.value)
      : first.value.startsWith('# ') || (first.value === '#' && !rest.length));
  return isCommented ? [text(first.value.slice(2)), ...rest] : nodes;
}

/** The nodes of these lines, with a line break between them and touching texts merged. */
function joinLines(lines: readonly Line[]): Node[] {
  const nodes: Node[] = [];
  lines
    .flatMap((line, number) => [text(number > 0 ? '\n' : ''), ...line])
    .forEach(node => {
      const last = nodes.at(-1);
      if (node.kind === 'text' && last?.kind === 'text') {
        nodes[nodes.length - 1] = text(last.value + node.value);
      } else if (node.kind !== 'text' || node.value) {
        nodes.push(node);
      }
    });
  return nodes;
}

function withoutBlankEnds(lines: readonly Line[]): Line[] {
  const filled = lines.map(line => !isBlank(line));
  return lines.slice(
    Math.max(0, filled.indexOf(true)),
    filled.lastIndexOf(true) + 1
  );
}

/** The text of a Markdown or raw cell that is written as one string in triple quotes. */
function unquoted(lines: readonly Line[]): Node[] | null {
  const nodes = joinLines(lines);
  const [first] = nodes;
  const opening = first?.kind === 'text' && OPENING_QUOTES.exec(first.value);
  if (!opening) {
    return null;
  }
  nodes[0] = text(first.value.slice(opening[0].length).replace(/^\n/, ''));
  const last = nodes.pop()!;
  const end = last.kind === 'text' ? last.value.trimEnd() : '';
  return end.endsWith(opening[1])
    ? joinLines([[...nodes, text(end.slice(0, -3).replace(/\n$/, ''))]])
    : null;
}

/** The lines from one marker to the next. The lead has no marker. */
interface CellLines {
  readonly marker: string;
  readonly head: CellHead;
  /** The index of the first line, among those of the whole body. */
  readonly from: number;
  readonly lines: Line[];
}

function cellOf({ marker, head, lines: all }: CellLines): TemplateCell {
  const lines = withoutBlankEnds(all);
  const plain = (type: CellType) => lines.map(line => uncomment(line, type));
  if (head.type !== 'code') {
    return { ...head, nodes: unquoted(lines) ?? joinLines(plain(head.type)) };
  }
  // Jupytext writes a `%%bash` cell as comments, below `# %% language="bash"`.
  const { language, magic_args: args, ...metadata } = head.metadata;
  const isMagic =
    typeof language === 'string' &&
    marker.includes(' language=') &&
    lines.every(line => isBlank(line) || spelled(line).startsWith('#'));
  if (!isMagic) {
    return { ...head, nodes: joinLines(plain('code')) };
  }
  const magic = `%%${language}${typeof args === 'string' ? ` ${args}` : ''}`;
  const nodes = joinLines([[text(magic)], ...plain('raw')]);
  return { ...head, metadata, nodes };
}

function completed(cell: TemplateCell, extras?: CellExtras): TemplateCell {
  const { attachments, metadata, before = '', after = '' } = extras ?? {};
  return {
    ...cell,
    attachments,
    metadata: { ...metadata, ...cell.metadata },
    nodes: joinLines([[text(before), ...cell.nodes, text(after)]])
  };
}

/** If the line at `from` opens triple quotes, the index of the line that closes them. */
function closingLine(texts: readonly string[], from: number): number {
  const opening = OPENING_QUOTES.exec(texts[from]);
  return opening && !texts[from].includes(opening[1], opening[0].length)
    ? texts.findIndex((line, at) => at > from && line.includes(opening[1]))
    : -1;
}

/** Cuts the lines at their markers. A lead that is blank is left out. */
function cutLines(lines: readonly Line[]): CellLines[] {
  const lead = { type: 'code', metadata: {}, isLead: true } as const;
  const parts: CellLines[] = [{ marker: '', head: lead, from: 0, lines: [] }];
  const texts = lines.map(spelled);
  let isAtStart = false;
  let quotedUpTo = -1;
  lines.forEach((line, at) => {
    const part = parts[parts.length - 1];
    const isCode = part.head.type === 'code';
    const [first] = line;
    if (
      at > quotedUpTo &&
      first?.kind === 'text' &&
      isMarker(first.value, isAtStart && isCode)
    ) {
      const marker = texts[at];
      parts.push({ marker, head: readMarker(marker), from: at + 1, lines: [] });
      isAtStart = true;
      return;
    }
    part.lines.push(line);
    if (isAtStart && !isBlank(line)) {
      isAtStart = false;
      quotedUpTo = isCode ? -1 : closingLine(texts, at);
    }
  });
  return parts.slice(Number(parts.length > 1 && parts[0].lines.every(isBlank)));
}

/**
 * Cuts a template into its cells, of which there is at least one. This comes
 * before any variable or choice is filled in, so their text is never a marker.
 *
 * @throws LimitError if the body is past a limit.
 */
export function splitCells(template: Template): CellsTemplate {
  if (template.exceeds) {
    throw new LimitError(template.exceeds);
  }
  const parts = cutLines(linesOf(template.nodes));
  if (parts.length > MAX_CELLS) {
    throw new LimitError('cells');
  }
  return {
    ...template,
    cells: parts.map((part, at) =>
      completed(cellOf(part), template.extras?.[at])
    )
  };
}

/** Cuts a body of several cells in two, below the marker of its first code cell. */
export function cutAtCode(nodes: readonly Node[]): [Node[], Node[]] {
  const lines = linesOf(nodes);
  const at =
    cutLines(lines).find(({ head }) => head.type === 'code')?.from ?? 0;
  return [joinLines([...lines.slice(0, at), []]), joinLines(lines.slice(at))];
}

/** The code cells as one text, for a console. */
export function joinCode({ cells, ...template }: CellsTemplate): Template {
  const code = cells.filter(cell => cell.type === 'code' && cell.nodes.length);
  return {
    ...template,
    definitions: template.nodes,
    nodes: code.flatMap(({ nodes }, at) =>
      at ? [text('\n'), ...nodes] : nodes
    )
  };
}

/** One cell to write. Its `body` is in the snippet's syntax, so plain text must be escaped first. */
export interface WrittenCell {
  readonly type: CellType;
  readonly metadata?: CellMetadata;
  readonly body: string;
}

function comment(line: string, type: CellType): string {
  if (type === 'code') {
    return LIKE_MARKER.test(line) ? `# ${line}` : line;
  }
  // With a `# ` before it, a line that starts with `%%` would be a marker.
  return line.startsWith('%%') ? line : line ? `# ${line}` : '#';
}

/**
 * Writes the body that `splitCells` reads back as these cells, except that
 * blank lines at the ends of code are lost.
 */
export function writeCells(cells: readonly WrittenCell[]): string {
  return cells
    .flatMap(({ type, metadata = {}, body }) => [
      writeMarker(type, metadata),
      ...(body ? body.split(LINE_BREAK) : []).map(line => comment(line, type))
    ])
    .join('\n');
}
