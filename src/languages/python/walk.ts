// Collects the names, chains and literals from the trees of some statements.
import type { Range } from '../../template/range';
import type { Chain, Container, Literal, NamePlace } from '../analysis';
import { importedBy } from './imports';
import { parse, type PythonNode, splitAt } from './parse';
import { type Mention, newScope, type PythonScope } from './scopes';
import type { Statement } from './statements';
import {
  argumentNodes,
  chainOf,
  containerOf,
  literalOf,
  spanOf
} from './values';

/** Python itself refuses brackets that are nested more deeply than this. */
const DEEPEST = 200;

/** The nodes that pass a value on to the targets in them. */
const UNPACKING = /^(?:Tuple|Array|Parenthesized)Expression$/;

type BindingKind = NonNullable<NamePlace['binding']>;
type Nodes = readonly PythonNode[];
type EnclosingScope = PythonScope | undefined;

export class Walk {
  readonly mentions: Mention[] = [];
  readonly chains: Chain[] = [];
  readonly literals: Literal[] = [];
  readonly containers: Container[] = [];
  private readonly scopes = new Map<Range | undefined, PythonScope>();
  /** The whole definition, while the head of a function or a class is read. */
  private body?: Range;
  private depth = 0;

  constructor(private readonly code: string) {}

  statement(statement: Statement): void {
    this.body = statement.body;
    this.visit(parse(this.code, statement), this.scopes.get(statement.within));
  }

  private text({ from, to }: Range): string {
    return this.code.slice(from, to);
  }

  private place({ from, to }: Range): NamePlace {
    return { from, to, name: this.code.slice(from, to) };
  }

  private visitAll(nodes: Nodes, scope: EnclosingScope): void {
    nodes.forEach((node, index) => {
      const before = nodes[index - 1] as PythonNode | undefined;
      const after = nodes.at(index + 1);
      // In a `with` statement, the parser was given `in` for `as`.
      if (before && this.text(before) === 'as') {
        this.bind([node], scope, 'other', node.to);
      } else if (after?.type === 'AssignOp' && this.text(after) === ':=') {
        this.walrus(node, nodes.at(index + 2), scope);
      } else {
        this.visit(node, scope);
      }
    });
  }

  private visit(node: PythonNode, scope: EnclosingScope): void {
    if (this.depth < DEEPEST) {
      this.depth++;
      this.read(node, scope);
      this.depth--;
    }
  }

  private read(node: PythonNode, scope: EnclosingScope): void {
    const { type, children } = node;
    switch (type) {
      case 'VariableName':
        this.mentions.push({ place: this.place(node), scope, reads: true });
        return;
      case 'Number':
      case 'String':
      case 'FormatString':
        this.literals.push(literalOf(this.code, node));
        return this.visitAll(children, scope);
      case 'CallExpression':
      case 'MemberExpression':
        return this.chain(node, scope, false);
      case 'ArrayExpression':
      case 'TupleExpression':
      case 'SetExpression':
      case 'DictionaryExpression':
      case 'ParenthesizedExpression':
        this.containers.push(containerOf(node));
        return this.visitAll(children, scope);
      case 'ArgList':
        return argumentNodes(node).forEach(({ nodes }) =>
          this.comprehension(nodes, node, scope)
        );
      case 'ComprehensionExpression':
      case 'ArrayComprehensionExpression':
      case 'SetComprehensionExpression':
      case 'DictionaryComprehensionExpression':
        return this.comprehension(children, node, scope);
      case 'AssignStatement':
      case 'UpdateStatement':
        return this.assignment(node, scope);
      case 'ForStatement': {
        const end = children.findIndex(child => child.type === 'in');
        const targets = end < 0 ? children : children.slice(0, end);
        this.bind(targets, scope, 'loop', node.to);
        return this.visitAll(children.slice(targets.length), scope);
      }
      case 'FunctionDefinition':
      case 'ClassDefinition':
      case 'TypeDefinition':
      case 'LambdaExpression':
        return this.definition(node, scope);
      case 'ImportStatement':
        for (const { bound } of importedBy(this.code, node)) {
          this.bind(bound ? [bound] : [], scope, 'import', node.to);
        }
        return;
      case 'ScopeStatement':
        return this.declaration(children, scope);
      case 'CapturePattern':
        // The pattern `_` takes anything, and binds nothing.
        return this.text(node) === '_'
          ? undefined
          : this.bind(children, scope, 'other', node.to);
      case 'KeywordPattern':
        return this.visitAll(children.slice(1), scope);
      default:
        return this.visitAll(children, scope);
    }
  }

  /** Gives the targets among these nodes a value, which they have from `since` on. */
  private bind(
    nodes: Nodes,
    scope: EnclosingScope,
    binding: BindingKind,
    since: number,
    { value, reads = false }: { value?: Range; reads?: boolean } = {}
  ): void {
    const targets = [...nodes];
    for (const node of targets) {
      if (node.type === 'VariableName') {
        const place = { ...this.place(node), binding, ...(value && { value }) };
        this.mentions.push({ place, scope, reads, since });
      } else if (UNPACKING.test(node.type)) {
        targets.push(...node.children);
        value = undefined;
      } else if (node.type === 'MemberExpression') {
        this.chain(node, scope, !reads);
      } else {
        this.visit(node, scope);
      }
    }
  }

  private chain(
    node: PythonNode,
    scope: EnclosingScope,
    isAssigned: boolean
  ): void {
    const { chain, parts } = chainOf(this.code, node, isAssigned);
    if (chain.steps.length) {
      this.chains.push(chain);
    }
    this.visitAll(parts, scope);
  }

  private assignment(
    { type, children, to }: PythonNode,
    scope: EnclosingScope
  ): void {
    const reads = type === 'UpdateStatement';
    const sign = reads ? 'UpdateOp' : 'AssignOp';
    const sides = splitAt(children, sign);
    const signs = children.filter(child => child.type === sign).length;
    const right = signs && sides.length > signs ? sides.pop() : undefined;
    for (const side of sides) {
      const isAlone =
        !reads && signs === 1 && !side.some(each => each.type === ',');
      const value = isAlone && right ? spanOf(right) : undefined;
      this.bind(side, scope, 'assignment', to, { value, reads });
    }
    this.visitAll(right ?? [], scope);
  }

  /** The target of `:=` belongs to what is around a comprehension. */
  private walrus(
    name: PythonNode,
    right: Range | undefined,
    scope: EnclosingScope
  ) {
    let since = (right ?? name).to;
    while (scope?.kind === 'comprehension') {
      // In `[y for x in xs if (y := x)]`, the value is given before it is read.
      since = scope.range.from;
      scope = scope.parent;
    }
    const value = right && spanOf([right]);
    this.bind([name], scope, 'assignment', since, { value });
  }

  /** Reads nodes that may have `for` clauses among them. */
  private comprehension(
    nodes: Nodes,
    whole: Range,
    scope: EnclosingScope
  ): void {
    if (!nodes.some(({ type }) => type === 'for')) {
      return this.visitAll(nodes, scope);
    }
    const inner = newScope('comprehension', spanOf([whole]), scope);
    const [element = [], ...clauses] = splitAt(nodes, 'for');
    this.visitAll(element, inner);
    clauses.forEach((clause, index) => {
      const [targets = [], [source, ...conditions] = []] = splitAt(
        clause,
        'in'
      );
      this.bind(targets, inner, 'loop', whole.from);
      // What the first loop goes through is found outside the comprehension.
      this.visitAll([source].filter(Boolean), index ? inner : scope);
      this.visitAll(conditions, inner);
    });
  }

  private definition(node: PythonNode, scope: EnclosingScope): void {
    const isClass = node.type === 'ClassDefinition';
    const isLambda = node.type === 'LambdaExpression';
    const range = (isLambda ? undefined : this.body) ?? spanOf([node]);
    const types = node.children.find(({ type }) => type === 'TypeParamList');
    const outer = types ? newScope('types', range, scope) : scope;
    const inner = newScope(isClass ? 'class' : 'function', range, outer);
    this.scopes.set(range, inner);
    const name = isLambda
      ? undefined
      : node.children.find(({ type }) => type === 'VariableName');
    for (const child of node.children) {
      if (child === name) {
        const kind = node.type === 'FunctionDefinition' ? 'function' : 'class';
        this.bind([child], scope, kind, range.to);
      } else if (child === types) {
        const each = child.children.filter(({ type }) => type === 'TypeParam');
        each.forEach(({ children }) => this.parameter(children, outer, outer));
      } else if (child.type === 'ParamList') {
        splitAt(child.children, ',').forEach(nodes =>
          this.parameter(nodes, inner, outer)
        );
      } else {
        this.visit(child, isLambda ? inner : outer);
      }
    }
  }

  /** A parameter belongs to its function, but its type and default do not. */
  private parameter(
    nodes: Nodes,
    inner: EnclosingScope,
    outer: EnclosingScope
  ): void {
    const name = nodes.find(({ type }) => type === 'VariableName');
    this.bind(name ? [name] : [], inner, 'parameter', nodes[0].from);
    this.visitAll(
      nodes.filter(node => node !== name),
      outer
    );
  }

  private declaration([keyword, ...rest]: Nodes, scope: EnclosingScope): void {
    const kind = keyword.type === 'global' ? 'global' : 'nonlocal';
    for (const node of rest.filter(({ type }) => type === 'VariableName')) {
      scope?.declared.set(this.text(node), kind);
      this.mentions.push({ place: this.place(node), scope, reads: false });
    }
  }
}
