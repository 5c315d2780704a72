/**
 * A reference for the field controller that has no ranges to map: each field has
 * one value, and the text is printed from the values after every step.
 */
export type ModelPart = string | FieldUse;

/** One occurrence of the field with this key. */
export interface FieldUse {
  key: string;
  upper?: boolean;
}

/** A generated snippet. A field's default uses only higher fields, so there is no cycle. */
export interface Shape {
  top: (string | number)[];
  defaults: (string | number)[][];
  uppers: boolean[];
}

/** The shape as a body, and as parts and values whose keys start with `scope`. */
export function build(shape: Shape, scope: string) {
  const values: Record<string, ModelPart[]> = {};
  let uses = 0;
  const write = (
    items: (string | number)[],
    above: number,
    into: ModelPart[]
  ): string =>
    items
      .map(item => {
        if (typeof item === 'string') {
          into.push(item);
          return item;
        }
        if (item <= above) {
          return '';
        }
        const key = scope + item;
        const upper =
          key in values && shape.uppers[uses++ % shape.uppers.length];
        into.push({ key, upper });
        if (key in values) {
          return upper ? `\${${item}/(.*)/\${1:/upcase}/}` : `\${${item}}`;
        }
        return `\${${item}:${write(shape.defaults[item - 1], item, (values[key] = []))}}`;
      })
      .join('');
  const parts: ModelPart[] = [];
  return { body: write(shape.top, 0, parts), parts, values };
}

/** A nested snippet's keys start with its outer field's, so sorted keys are the Tab order. */
const FINAL = '9';

export class Model {
  top: ModelPart[] = [];
  values: Record<string, ModelPart[]> = {};
  /** `null` once the snippet is finished. */
  active: string | null = null;
  /** The selection, from the start of the active field. */
  from = 0;
  to = 0;

  copy(): Model {
    return Object.assign(new Model(), this, { values: { ...this.values } });
  }

  print(parts = this.top): string {
    return parts
      .map(part => {
        const text =
          typeof part === 'string' ? part : this.print(this.values[part.key]);
        return typeof part !== 'string' && part.upper
          ? text.toUpperCase()
          : text;
      })
      .join('');
  }

  /** Each field's first plain occurrence, and where it starts. */
  firsts(
    parts = this.top,
    at = 0,
    found = new Map<string, { use: FieldUse; at: number }>()
  ) {
    for (const use of parts) {
      if (typeof use !== 'string' && !use.upper && !found.has(use.key)) {
        found.set(use.key, { use, at });
        this.firsts(this.values[use.key], at, found);
      }
      at += this.print([use]).length;
    }
    return found;
  }

  order() {
    const keys = [...this.firsts().keys()];
    return keys.filter(key => !keys.includes(key + FINAL)).sort();
  }

  get value() {
    return this.print(this.values[this.active]);
  }

  /** Whether the active field is text alone. */
  get flat() {
    return this.values[this.active].every(part => typeof part === 'string');
  }

  get selection() {
    const end = this.print().length;
    const start = this.active ? this.firsts().get(this.active).at : 0;
    return this.active ? [start + this.from, start + this.to] : [end, end];
  }

  enter(key: string | undefined) {
    this.active = key ?? null;
    this.from = 0;
    this.to = key ? this.value.length : 0;
  }

  /** Replaces the selection. A field whose first occurrence goes keeps its text alone. */
  replace(parts: ModelPart[]) {
    const before = this.firsts();
    const { value } = this;
    const inside = (key: string): string[] =>
      this.values[key].flatMap(use =>
        typeof use !== 'string' && before.get(use.key)?.use === use
          ? [use.key, ...inside(use.key)]
          : []
      );
    const texts = inside(this.active).map(key => [
      key,
      [this.print(this.values[key])]
    ]);
    Object.assign(this.values, Object.fromEntries(texts));
    this.values[this.active] = [
      value.slice(0, this.from),
      ...parts,
      value.slice(this.to)
    ];
    this.from = this.to = this.from + this.print(parts).length;
  }

  insert(shape: Shape) {
    const { body, parts, values } = build(shape, this.active ?? '');
    const first = Object.keys(values).sort().at(0);
    if (!this.active) {
      Object.assign(this, { top: parts, values });
      this.enter(first);
    } else if (first) {
      const final = this.active + FINAL;
      this.replace([]);
      Object.assign(this.values, values, { [final]: [] });
      this.replace([...parts, { key: final }]);
      this.enter(first);
    } else {
      this.replace(parts);
    }
    return body;
  }

  tab() {
    this.enter(this.order().find(key => key > this.active));
  }

  shiftTab() {
    const order = this.order();
    this.enter(order.filter(key => key < this.active).at(-1) ?? order.at(-1));
  }

  escape() {
    const outerField = this.active.slice(0, -1);
    if (!outerField) {
      return this.enter(undefined);
    }
    const firsts = this.firsts();
    this.from = firsts.get(outerField + FINAL).at - firsts.get(outerField).at;
    this.to = this.from + this.print(this.values[outerField + FINAL]).length;
    this.active = outerField;
    this.values[outerField] = [this.value];
  }
}
