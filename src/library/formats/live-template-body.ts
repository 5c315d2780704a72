// Converts the text of a JetBrains live template to the `lsp` syntax.
import { trans } from '../../base/translation';
import { escapeText } from '../../template/escape';
import { MAX_LENGTH } from '../../template/limits';
import { type LiveExpression, parseExpression } from './live-expression';
import {
  type LiveValue,
  textOf,
  valueOfCall,
  valueToLsp
} from './live-functions';

/** The attributes of a `<variable>` element. */
type LiveVariable = Readonly<Partial<Record<string, string>>>;

const MARKER = /\$(\w*)\$|[\\$}]/g;

const PREDEFINED = new Map([
  ['', '\\$'],
  ['END', '${0}'],
  ['SELECTION', '${TM_SELECTED_TEXT}']
]);

/** Limits how deep variables refer to each other, and how many parts a value has. */
const MAX_PARTS = 50;

/** What a variable starts as. Of several values, the user picks one. */
type Start = readonly LiveValue[];

/** Works out what the variables of one template start as. */
class Variables {
  private readonly starts = new Map<string, Start>();
  private readonly entered = new Set<string>();

  constructor(
    private readonly declared: ReadonlyMap<string | undefined, LiveVariable>,
    private readonly numbers: ReadonlyMap<string, number>,
    private readonly note: (cause: string) => void
  ) {}

  /** The value of a variable at which Tab does not stop. */
  fixedValue(name: string): LiveValue | undefined {
    const isSkipped =
      this.declared.get(name)?.alwaysStopAt === 'false' ||
      !this.numbers.has(name);
    const start = isSkipped ? this.startOf(name) : [];
    return start.length === 1 ? start[0] : undefined;
  }

  startOf(name: string): Start {
    let start = this.starts.get(name);
    if (!start) {
      if (this.entered.has(name) || this.entered.size > MAX_PARTS) {
        return [];
      }
      this.entered.add(name);
      const { expression = '', defaultValue = '' } =
        this.declared.get(name) ?? {};
      start =
        this.read(name, expression.trim(), false) ??
        this.read(name, defaultValue.trim(), true) ??
        [];
      this.entered.delete(name);
      this.starts.set(name, start);
    }
    return start;
  }

  private read(name: string, text: string, isDefault: boolean): Start | null {
    if (!text) {
      return null;
    }
    // People also write a variable here as they do in the template's text.
    const parsed = parseExpression(text.replace(/^\$(\w+)\$$/, '$1'));
    const call = parsed && 'args' in parsed ? parsed : null;
    const options = call?.name === 'enum' ? call.args! : parsed ? [parsed] : [];
    const values = options.map(each => this.valueOf(each));
    if (
      values.length &&
      values.every(value => !!value) &&
      (values.length === 1 || values.every(each => textOf(each) !== undefined))
    ) {
      return values;
    }
    // People often leave out the quotes of a default.
    if (isDefault && !call) {
      return [[{ text }]];
    }
    this.note(
      trans.__('%1 is not worked out for its %2', text.slice(0, 100), name)
    );
    return null;
  }

  private valueOf(expression: LiveExpression): LiveValue | undefined {
    if ('text' in expression) {
      return [expression];
    }
    const { name, args } = expression;
    if (!args && name === 'SELECTION') {
      return [{ source: 'TM_SELECTED_TEXT' }];
    }
    const source = this.numbers.get(name);
    if (!args && (source ?? this.declared.has(name))) {
      return this.fixedValue(name) ?? (source ? [{ source }] : undefined);
    }
    const values = (args ?? []).map(each => this.valueOf(each));
    const value = values.every(each => !!each)
      ? valueOfCall(name, values)
      : undefined;
    return value && value.length <= MAX_PARTS ? value : undefined;
  }
}

/** The default or the choices that follow a field's number. */
function contentOf(start: Start): string {
  if (start.length > 1) {
    const choices = start.flatMap(value => textOf(value) || []);
    const escaped = choices.map(text => text.replace(/[\\,|]/g, '\\$&'));
    return choices.length ? `|${escaped.join(',')}|` : '';
  }
  const lsp = valueToLsp(start[0] ?? []);
  return lsp && `:${lsp}`;
}

/**
 * Fields are visited in the order of the variables, and undeclared ones last.
 *
 * @param note - Is told of each expression that cannot be kept.
 */
export function liveTemplateToLsp(
  text: string,
  elements: readonly LiveVariable[],
  note: (cause: string) => void
): string {
  const declared = new Map(elements.map(each => [each.name, each]));
  const used = new Set([...text.matchAll(MARKER)].map(([, name]) => name));
  const names = [...new Set([...declared.keys(), ...used])].filter(
    (name): name is string => !!name && used.has(name) && !PREDEFINED.has(name)
  );
  const numbers = new Map(names.map((name, at) => [name, at + 1]));
  const variables = new Variables(declared, numbers, note);
  const written = new Set<string>();
  let length = 0;
  return text.replace(MARKER, (found, name?: string) => {
    const number = name && numbers.get(name);
    // A body that is past the limit will be refused, so it need not grow further.
    if (!number || length > MAX_LENGTH) {
      return (name !== undefined && PREDEFINED.get(name)) || escapeText(found);
    }
    const fixed = variables.fixedValue(name);
    const lsp = fixed
      ? valueToLsp(fixed)
      : `\${${number}${written.has(name) ? '' : contentOf(variables.startOf(name))}}`;
    written.add(name);
    length += lsp.length;
    return lsp;
  });
}
