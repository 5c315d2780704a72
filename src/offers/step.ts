// Makes the next step of a chain out of a postfix snippet that was written for a variable.
import { analyse } from '../languages/analyse';
import type { Analysis, Chain } from '../languages/analysis';
import { SELECTED, sketches } from '../languages/frames/sketch';
import { textOf } from '../languages/indexed';
import type { Language } from '../languages/language';
import { covers, type Range } from '../template/range';
import { isSelection } from '../template/selection';
import type { Node } from '../template/tree';

/** The chain before the dot. */
export interface ChainFacts {
  /** The variable that it starts from. */
  readonly root: string;
  readonly isInBrackets: boolean;
  /** The dot starts its line. */
  readonly isOnOwnLine: boolean;
}

const text = (value: string): Node => ({ kind: 'text', value });
const selects = (node: Node) =>
  node.kind === 'variable' && isSelection(node.name);

/** A body's nodes beside its code, so that a part of the code can be cut out as nodes. */
class Body {
  readonly analysis: Analysis;
  /** The places where the code uses the frame. */
  readonly uses: readonly Range[];
  private readonly pieces: (Range & { node: Node })[] = [];

  constructor(
    nodes: readonly Node[],
    language: Language,
    private readonly root: string
  ) {
    let code = '';
    sketches(nodes).forEach((sketch, index) => {
      const node = nodes[index];
      const from = code.length;
      code += selects(node) ? SELECTED : sketch;
      this.pieces.push({ node, from, to: code.length });
    });
    this.analysis = analyse(code, language);
    const holds = (node: Node): boolean =>
      selects(node) || (node.kind !== 'text' && node.children.some(holds));
    this.uses = this.pieces.filter(
      each => holds(each.node) && !this.isQuoted(each)
    );
  }

  /** The nodes of a range, with a lambda's `d` for the frame, and its name in strings. */
  cut(from: number, to: number): Node[] {
    return this.pieces.flatMap(piece => {
      const { node } = piece;
      if (node.kind === 'text') {
        const value = node.value.slice(
          Math.max(0, from - piece.from),
          Math.max(0, to - piece.from)
        );
        return value ? text(value) : [];
      }
      const named = (each: Node): Node =>
        selects(each)
          ? text(this.isQuoted(piece) ? this.root : 'd')
          : each.kind === 'text'
            ? each
            : { ...each, children: each.children.map(named) };
      return covers({ from, to }, piece) ? named(node) : [];
    });
  }

  private isQuoted(range: Range): boolean {
    return this.analysis.literals.some(
      each => !each.isInterpolated && covers(each, range)
    );
  }
}

/**
 * What a snippet inserts in place of the dot after a chain. With `wrap`, it goes around
 * the chain as it would around a variable. With `null`, it cannot follow a chain.
 */
export function stepOf(
  nodes: readonly Node[],
  language: Language,
  facts: ChainFacts
): readonly Node[] | 'wrap' | null {
  const body = new Body(nodes, language, facts.root);
  const { code, chains } = body.analysis;
  const value = valueOf(body);
  const chain = chains.find(
    each => value?.from === each.from && value.to === each.to
  );
  const isPython = language.id === 'python';
  const step = (isPython ? inPython : inR)(body, chain, facts);
  if (step) {
    return step;
  }
  const isAssignedTo = body.uses.some(
    use =>
      body.analysis.names.some(
        name => name.from === use.from && name.binding
      ) ||
      chains.some(
        ({ from, steps }) =>
          from === use.from &&
          steps.some(each => 'isAssigned' in each && each.isAssigned)
      )
  );
  const isExpression = chain
    ? textOf(body.analysis, chain) === code.trim()
    : !/\n\S/.test(code) && !body.analysis.defined.size;
  return isAssignedTo || (facts.isInBrackets && !isExpression) ? null : 'wrap';
}

/**
 * The one chain that a body works out. The body may give it a name and show that, as
 * in `totals = …` with `totals.head()` below.
 */
function valueOf({ analysis, uses }: Body): Range | undefined {
  const { code, names, chains } = analysis;
  const target = names.find(
    ({ from, value }) => value && !code.slice(0, from).trim()
  );
  const chain = chains.find(({ from }) => from >= (target?.value?.from ?? 0));
  if (!chain || !uses.some(use => covers(chain, use))) {
    return undefined;
  }
  const lead = code.slice(target?.value?.from ?? 0, chain.from);
  const [sameLine, ...below] = code
    .slice(chain.to)
    .replace(lead.includes('(') ? /^\s*\)/ : '', '')
    .split('\n')
    .map(line => line.trim());
  const isShown = (line: string) =>
    !line ||
    (!!target &&
      line.replace(/^(?:display|head|print)\((.*)\)$|\.head\(\w*\)$/, '$1') ===
        target.name);
  return /^\(?\s*$/.test(lead) && !sameLine && below.every(isShown)
    ? chain
    : undefined;
}

function inPython(
  body: Body,
  chain: Chain | undefined,
  facts: ChainFacts
): Node[] | undefined {
  if (!chain) {
    return asAssign(body);
  }
  const uses = body.uses.filter(use => covers(chain, use));
  const [first] = chain.steps;
  const isOnFrame = textOf(body.analysis, chain.root) === SELECTED;
  if (isOnFrame && uses.length === 1) {
    return stepsFrom(body, chain, 0, facts);
  }
  if (
    isOnFrame &&
    first.kind === 'subscript' &&
    uses.slice(1).every(use => covers(first, use))
  ) {
    const mask = body.cut(first.from + 1, first.to);
    return [
      text('.loc[lambda d: '),
      ...mask,
      ...stepsFrom(body, chain, 1, facts)
    ];
  }
  // The chain must not be worked out twice, nor be wrapped over several lines.
  return uses.length > 1 || facts.isOnOwnLine
    ? [text('.pipe(lambda d: '), ...body.cut(chain.from, chain.to), text(')')]
    : undefined;
}

/** A chain's steps from one on. They keep their own lines only where the dot has one. */
function stepsFrom(
  body: Body,
  { root, steps }: Chain,
  start: number,
  facts: ChainFacts
): Node[] {
  return steps.slice(start).flatMap((step, index) => {
    const own = body.cut(step.from, step.to);
    if (step.kind !== 'member') {
      return own;
    }
    const gap = { from: (steps[start + index - 1] ?? root).to, to: step.from };
    const breaks =
      facts.isOnOwnLine &&
      start + index > 0 &&
      textOf(body.analysis, gap).includes('\n');
    return [text(breaks ? '\n.' : '.'), ...own];
  });
}

/** Makes `.assign(total=lambda d: …)` of `df["total"] = …`. */
function asAssign(body: Body): Node[] | undefined {
  const { code, chains, literals } = body.analysis;
  const { root, steps = [], to = 0 } = chains.at(0) ?? {};
  const [step] = steps;
  const key = literals.at(0);
  const sign = /^\s*=\s*(?=.+\s*$)/.exec(code.slice(to))?.[0];
  if (
    root?.from !== 0 ||
    textOf(body.analysis, root) !== SELECTED ||
    steps.length > 1 ||
    !sign ||
    key?.from !== step.from + 1 ||
    key.to !== step.to - 1
  ) {
    return undefined;
  }
  const value = body.cut(to + sign.length, code.trimEnd().length);
  const name = textOf(body.analysis, key.content);
  // A column that is there already may have any name, but a label must be a plain one.
  const isPlain =
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !code.includes(name, to);
  return isPlain
    ? [
        text('.assign('),
        ...body.cut(key.content.from, key.content.to),
        text('=lambda d: '),
        ...value,
        text(')')
      ]
    : [
        text('.assign(**{'),
        ...body.cut(key.from, key.to),
        text(': lambda d: '),
        ...value,
        text('})')
      ];
}

function inR(body: Body, chain: Chain | undefined): Node[] | undefined {
  const [use, ...others] = body.uses.filter(
    each => chain && covers(chain, each)
  );
  if (!chain || others.length) {
    return undefined;
  }
  const [first] = chain.steps;
  if (first.kind !== 'call') {
    return undefined;
  }
  if (use.from === chain.from) {
    return body.cut(use.to, chain.to);
  }
  const [subject, next] = first.arguments;
  return !subject?.label && subject?.from === use.from && subject.to === use.to
    ? [
        text(' |> '),
        ...body.cut(chain.from, first.from + 1),
        ...body.cut(
          next
            ? use.to +
                /^\s*,\s*/.exec(body.analysis.code.slice(use.to))![0].length
            : use.to,
          chain.to
        )
      ]
    : undefined;
}
