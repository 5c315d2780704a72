import { spelled } from './cells';
import { Indenter } from './indent';
import { LimitError, MAX_DEPTH } from './limits';
import { transformer } from './transform';
import {
  CELL_END,
  type Choices,
  type Node,
  type StopNode,
  type Surroundings,
  type Template,
  type Transform,
  type VariableNode
} from './tree';

/** A field's content, which all its occurrences share. */
export interface LinkedField {
  readonly index: number;
  readonly pieces: readonly LinkedPiece[];
  readonly choices?: Choices;
  /** How many levels of fields it has, counting itself. */
  readonly height: number;
}

export interface LinkedStop {
  readonly field: LinkedField;
  readonly transform?: Transform;
}

export type LinkedPiece = string | LinkedStop;

/**
 * Fills in variables and whitespace, and ties each stop to its field. No field
 * leads back to itself, and none is copied, however often it occurs.
 */
export function link(
  template: Template,
  surroundings: Surroundings
): LinkedPiece[] {
  const pieces: LinkedPiece[] = [];
  new Linker(template, surroundings).addAll(template.nodes, pieces, 0);
  return pieces;
}

class Linker {
  private _indenter: Indenter;
  /** The first occurrence with a default, by number or by variable name. */
  private readonly _defining = new Map<
    number | string,
    StopNode | VariableNode
  >();
  private readonly _fields = new Map<number, LinkedField>();
  private readonly _entered = new Set<number>();
  private readonly _unknown = new Map<string, number>();
  private _lastIndex = 0;
  /** Text that waits for the next field or value. Only then is it known which lines are empty. */
  private _text = '';
  /** The index of the node with which the next cell starts. */
  private _nextCell = 0;

  constructor(
    private readonly _template: Template,
    private _surroundings: Surroundings
  ) {
    this._indenter = this._nextIndenter();
    this._survey(_template.nodes);
    this._survey(_template.definitions ?? []);
  }

  addAll(nodes: readonly Node[], pieces: LinkedPiece[], depth: number): void {
    this._add(nodes, pieces, depth);
    this._flush(pieces);
  }

  /** Makes the indenter for the next cell, or for the whole of a body that has none. */
  private _nextIndenter(): Indenter {
    const { nodes, keptLines } = this._template;
    if (!keptLines) {
      return new Indenter(this._surroundings);
    }
    const from = this._nextCell;
    const end = nodes.findIndex(
      (node, at) =>
        at >= from && node.kind === 'stop' && node.index === CELL_END
    );
    this._nextCell = end < 0 ? nodes.length : end + 1;
    const text = spelled(nodes.slice(from, this._nextCell));
    return new Indenter(this._surroundings, keptLines(text));
  }

  private _flush(pieces: LinkedPiece[]): void {
    if (this._text) {
      pieces.push(this._indenter.literal(this._text));
      this._text = '';
    }
  }

  private _add(
    nodes: readonly Node[],
    pieces: LinkedPiece[],
    depth: number
  ): void {
    for (const node of nodes) {
      if (node.kind === 'text') {
        this._text += node.value;
      } else if (depth === MAX_DEPTH) {
        throw new LimitError('nesting');
      } else if (node.kind === 'stop') {
        this._addStop(node, node.index, pieces, depth + 1);
        if (node.index === CELL_END && this._surroundings.nextCell) {
          this._surroundings = this._surroundings.nextCell();
          this._indenter = this._nextIndenter();
        }
      } else {
        this._addVariable(node, pieces, depth + 1);
      }
    }
  }

  private _survey(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (node.kind === 'text') {
        continue;
      }
      const isStop = node.kind === 'stop';
      const key = isStop ? node.index : node.name;
      const defines = node.children.length > 0 || (isStop && node.choices);
      if (defines && !this._defining.has(key)) {
        this._defining.set(key, node);
      }
      if (isStop) {
        this._lastIndex = Math.max(this._lastIndex, node.index);
      }
      this._survey(node.children);
    }
  }

  private _addVariable(
    node: VariableNode,
    pieces: LinkedPiece[],
    depth: number
  ): void {
    const value = this._surroundings.variable(node.name);
    if (value === undefined) {
      const index = this._unknown.get(node.name) ?? ++this._lastIndex;
      this._unknown.set(node.name, index);
      this._addStop(node, index, pieces, depth);
    } else if (node.transform) {
      // The result is indented as a whole, as any value is.
      const transform = transformer(node.transform, {
        indent: '',
        indentUnit: this._surroundings.indentUnit,
        report: message => this._surroundings.report(message)
      });
      this._addValue(transform(value ?? ''), undefined, pieces);
    } else if (value !== null) {
      this._addValue(value, this._surroundings.original?.(node.name), pieces);
    } else {
      this._add(node.children, pieces, depth);
    }
  }

  private _addValue(
    value: string,
    original: string | undefined,
    pieces: LinkedPiece[]
  ): void {
    if (value || original) {
      this._flush(pieces);
      pieces.push(
        original
          ? this._indenter.original(original)
          : this._indenter.value(value)
      );
    }
  }

  private _addStop(
    node: StopNode | VariableNode,
    index: number,
    pieces: LinkedPiece[],
    depth: number
  ): void {
    if (this._entered.has(index)) {
      // A field that occurs inside itself would never end. The inner occurrence
      // gives only its default text, and is not a stop.
      this._add(node.children, pieces, depth);
      return;
    }
    this._flush(pieces);
    let field = this._fields.get(index);
    if (!field) {
      this._entered.add(index);
      field = this._makeField(node, index, depth);
      this._entered.delete(index);
    } else if (field.pieces.length > 0) {
      this._indenter.repeat();
    }
    if (field.pieces.length === 0) {
      this._indenter.emptyField();
    }
    if (index === 0) {
      pieces.push({ field });
    } else {
      this._fields.set(index, field);
      pieces.push({ field, transform: node.transform });
    }
  }

  private _makeField(
    node: StopNode | VariableNode,
    index: number,
    depth: number
  ): LinkedField {
    const key = node.kind === 'stop' ? index : node.name;
    const definition = (index > 0 && this._defining.get(key)) || node;
    const override = this._template.overrides?.[index];
    const choices =
      override?.choices ??
      (definition.kind === 'stop' ? definition.choices : undefined);

    const pieces: LinkedPiece[] = [];
    if (override?.default === undefined && definition.children.length > 0) {
      this.addAll(definition.children, pieces, depth);
    } else {
      const choice = typeof choices === 'object' ? choices[0] : undefined;
      const text =
        override?.default ??
        choice ??
        (definition.kind === 'variable' ? definition.name : '');
      if (text) {
        pieces.push(this._indenter[text === choice ? 'choice' : 'value'](text));
      }
    }

    let height = 1;
    for (const piece of pieces) {
      if (typeof piece !== 'string') {
        height = Math.max(height, piece.field.height + 1);
      }
    }
    if (height > MAX_DEPTH) {
      throw new LimitError('nesting');
    }
    return { index, pieces, choices, height };
  }
}
