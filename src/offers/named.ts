// Lets a snippet take the names that the user has typed before it, as in `housing = `.
import { analyse } from '../languages/analyse';
import { ASSIGNMENT, type Targets } from '../languages/assignment';
import type { Language } from '../languages/language';
import { mask } from '../languages/mask';
import type { Snippet } from '../library/snippet';
import { preview } from '../template/preview';
import type { Node } from '../template/tree';

/** What is inserted in place of a snippet's own body, choices and imports. */
export interface Adapted extends Pick<Snippet, 'choices' | 'imports'> {
  readonly nodes: readonly Node[];
  readonly variables?: Readonly<Record<string, string>>;
}

/** The first statement but for imports, if it is an assignment: its targets, and its end. */
function firstAssignment(text: string, language: Language) {
  const { imports, names, chains } = analyse(text, language);
  const code = imports.reduce(
    (rest, { from, to }) =>
      rest.slice(0, from) + ' '.repeat(to - from) + rest.slice(to),
    mask(text, language)
  );
  const from = Math.max(0, code.search(/\S/));
  const head = ASSIGNMENT.exec(code.slice(from))?.[0] ?? '';
  const valueFrom = from + head.length;
  const targets = names.filter(
    name => name.binding && name.from >= from && name.to <= valueFrom
  );
  const value =
    targets[0]?.value ?? chains.find(chain => chain.from === valueFrom);
  return { targets, end: value?.to ?? `${text}\n`.indexOf('\n', valueFrom) };
}

/** The field that a node is, also where a selection may take its place. */
function fieldOf(node: Node): number | undefined {
  if (node.kind === 'variable') {
    return node.children.length === 1 ? fieldOf(node.children[0]) : undefined;
  }
  return node.kind === 'stop' && node.index && !node.transform
    ? node.index
    : undefined;
}

function hasField(nodes: readonly Node[], index: number): boolean {
  return nodes.some(
    node =>
      node.kind !== 'text' &&
      ((node.kind === 'stop' && node.index === index) ||
        hasField(node.children, index))
  );
}

/** The nodes with a name in each place of these fields. A transform gets it by a variable. */
function filled(
  nodes: readonly Node[],
  names: ReadonlyMap<number, string>
): Node[] {
  return nodes.map((node): Node => {
    const index = node.kind === 'stop' ? node.index : fieldOf(node);
    const value = index === undefined ? undefined : names.get(index);
    if (node.kind === 'text') {
      return node;
    }
    if (value === undefined) {
      return { ...node, children: filled(node.children, names) };
    }
    const { transform } = node;
    const children = [{ kind: 'text', value } as const];
    return transform
      ? { kind: 'variable', name: `FIELD_${index}`, children, transform }
      : children[0];
  });
}

function variablesFor(
  names: ReadonlyMap<number, string>
): Record<string, string> {
  return Object.fromEntries(
    [...names].map(([index, name]) => [`FIELD_${index}`, name])
  );
}

/** The choices with a name in place of each mention of these fields. */
function choicesWith(
  { choices = {} }: Adapted,
  names: ReadonlyMap<number, string>
): Snippet['choices'] {
  const json = JSON.stringify(choices).replace(
    /\$(?:(\d+)|\{(\d+)(?::\w*)?\})/g,
    (field, plain?: string, braced?: string) =>
      names.get(Number(plain ?? braced)) ?? field
  );
  return JSON.parse(json) as Snippet['choices'];
}

/**
 * The body with these names as the targets of its first statement, or `null` if it
 * assigns to something else. A field takes a name with all its places, but for those that
 * the statement itself reads: `clean = ` before `$1 = $1.dropna()` still asks for a table.
 */
export function withNames(
  body: Adapted,
  typed: readonly string[],
  language: Language
): Adapted | null {
  const { nodes } = body;
  // A field with no default must read as a name too.
  const sample = nodes.map(node =>
    node.kind === 'stop' && node.index && !node.children.length
      ? { ...node, children: [{ kind: 'text', value: 'x' } as const] }
      : node
  );
  const { text } = preview({ nodes: sample });
  const { targets, end } = firstAssignment(text, language);
  if (!typed.length || targets.length !== typed.length) {
    return null;
  }
  // Where each node starts in that text, as far as the statement reaches.
  const starts = [0];
  while (starts.at(-1)! < end && starts.length <= nodes.length) {
    const start = {
      nodes: sample.slice(0, starts.length),
      definitions: sample
    };
    starts.push(preview(start).text.length);
  }
  const names = new Map<number, string>();
  let valueAt = 0;
  for (const [nth, { from, to, name }] of targets.entries()) {
    const at = starts.findIndex((x, k) => x === from && starts[k + 1] === to);
    const index = at < 0 ? undefined : fieldOf(nodes[at]);
    if (index !== undefined) {
      names.set(index, typed[nth]);
      valueAt = at + 1;
    } else if (name !== typed[nth]) {
      return null;
    }
  }
  const value = nodes.slice(valueAt, starts.length - 1);
  const gone = new Map([...names].filter(([at]) => !hasField(value, at)));
  return {
    ...body,
    nodes: [
      ...filled(nodes.slice(0, valueAt), names),
      ...value,
      ...filled(nodes.slice(starts.length - 1), names)
    ],
    choices: choicesWith(body, gone),
    variables: variablesFor(names)
  };
}

/**
 * For a body of one line that computes a column from its frame, as in
 * `$1["$2"] = $1["$2"].fillna(0)`: its value, behind the user's own target. Where that
 * is a column too, its frame is taken, and its name is the default of the column that is read.
 *
 * @param typed - The user's target with its operator.
 */
export function asValue(
  body: Adapted,
  typed: string,
  item: Targets['item']
): Adapted | null {
  const [owner, bracket, key] = body.nodes;
  const frame = owner && fieldOf(owner);
  const at = body.nodes.findIndex(
    node => node.kind === 'text' && node.value.includes('=')
  );
  const operator = body.nodes[at];
  const rest =
    operator?.kind === 'text' &&
    /^["']?\]+ *=(?!=) *(.*)$/.exec(operator.value);
  if (
    frame === undefined ||
    bracket?.kind !== 'text' ||
    !bracket.value.startsWith('[') ||
    !rest ||
    preview({ nodes: body.nodes }).text.includes('\n') ||
    !hasField(body.nodes.slice(at), frame)
  ) {
    return null;
  }
  const names = new Map(item ? [[frame, item.owner]] : []);
  const value = body.nodes
    .slice(at + 1)
    .map(node =>
      item && node.kind === 'stop' && node.index === fieldOf(key)
        ? { ...node, children: [{ kind: 'text', value: item.key } as const] }
        : node
    );
  return {
    ...body,
    nodes: [{ kind: 'text', value: typed + rest[1] }, ...filled(value, names)],
    choices: choicesWith(body, names),
    variables: variablesFor(names)
  };
}
