// Reads a body of several cells, in the percent format, and writes one.
import { LimitError, MAX_CELLS } from './limits';
import {
  type CellHead,
  type CellMetadata,
  type CellType,
  MARKER,
  readMarker,
  writeMarker
} from './markers';
import type { Node, Template } from './tree';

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
 * Matches code that looks like a cell marker, with one or more `# ` before it.
 * Such a line is stored with one more `# `, which reading removes.
 */
const LIKE_MARKER = /^(?:# )+%%/;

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

/** The text of a marker's line, with each field as its default. */
function spelled(nodes: readonly Node[]): string {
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
  const added = type === 'code' ? /\n# (?=(?:# )+%%)/g : /\n#(?: |(?=\r?\n))/g;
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
      ? LIKE_MARKER.test(first.value)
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

function nodesOf(lines: readonly Line[], type: CellType): Node[] {
  const filled = lines.map(line => !isBlank(line));
  return joinLines(
    lines
      .slice(Math.max(0, filled.indexOf(true)), filled.lastIndexOf(true) + 1)
      .map(line => uncomment(line, type))
  );
}

/** What the line says about its cell, if it is a marker. */
function headOf(line: Line): CellHead | null {
  const [first] = line;
  return first?.kind === 'text' && first.value.startsWith(MARKER)
    ? readMarker(spelled(line))
    : null;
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
  const lead = { type: 'code', metadata: {}, isLead: true } as const;
  const parts: { head: CellHead; lines: Line[] }[] = [
    { head: lead, lines: [] }
  ];
  for (const line of linesOf(template.nodes)) {
    const head = headOf(line);
    if (head) {
      parts.push({ head, lines: [] });
    } else {
      parts[parts.length - 1].lines.push(line);
    }
  }
  if (parts.length > 1 && parts[0].lines.every(isBlank)) {
    parts.shift();
  }
  if (parts.length > MAX_CELLS) {
    throw new LimitError('cells');
  }
  return {
    ...template,
    cells: parts.map(({ head, lines }, at) => ({
      ...head,
      attachments: template.attachments?.[at],
      nodes: nodesOf(lines, head.type)
    }))
  };
}

/** Cuts a body of several cells in two, below the marker of its first code cell. */
export function cutAtCode(nodes: readonly Node[]): [Node[], Node[]] {
  const lines = linesOf(nodes);
  const hasLead = !headOf(lines.find(line => !isBlank(line)) ?? []);
  const at = hasLead
    ? 0
    : lines.findIndex(line => headOf(line)?.type === 'code') + 1;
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
