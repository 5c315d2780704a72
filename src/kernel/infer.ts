// Live choices for snippets that were written without them.
import { analyse } from '../languages/analyse';
import type { Analysis, NamePlace } from '../languages/analysis';
import { languageOf } from '../languages/list';
import type { WantedChoices } from '../library/choices';
import type { Range } from '../template/range';
import { isSelection } from '../template/selection';
import type { Node, Template } from '../template/tree';

// A sketch is the body as code, with a name in place of each field. `ǂ` is a letter,
// so `ǂ1ǂ` is the name for field 1. The selected text is `ǂ0ǂ`.
const FIELD = /ǂ(\d+)ǂ/g;
const ONE_FIELD = /^ǂ(\d+)ǂ$/;

/** The fields that stand for a whole column, as in `df["a"]`, `df[["a", "b"]]` or `df$a`. */
function* columnsIn(
  { code, chains, literals }: Analysis,
  language: string
): Generator<{ index: number; frame: string; isAssigned?: boolean }> {
  const textOf = ({ from, to }: Range) => code.slice(from, to);
  const strings = new Map(
    literals.map(({ content }) => [content.from, textOf(content)])
  );
  for (const { root, steps } of chains) {
    const [step] = steps;
    const number = ONE_FIELD.exec(textOf(root))?.[1];
    if (step.kind === 'call' || (!number && textOf(root) !== 'df')) {
      continue;
    }
    const frame = number === '0' ? '$SELECTION' : number ? `$${number}` : 'df';
    const { isAssigned } = step;
    if (step.kind === 'member') {
      const index = language === 'r' && ONE_FIELD.exec(step.name)?.[1];
      yield* index ? [{ index: Number(index), frame, isAssigned }] : [];
      continue;
    }
    const keys = step.arguments.filter(({ from }) =>
      `["'`.includes(code[from])
    );
    for (const key of keys) {
      for (const { 0: mark, 1: index, index: at } of textOf(key).matchAll(
        FIELD
      )) {
        if (strings.get(key.from + at) === mark) {
          yield { index: Number(index), frame, isAssigned };
        }
      }
    }
  }
}

/** The fields in the names that the code gives a value, and in arguments' labels. */
function assignedIn({ names, needed, calls }: Analysis): number[] {
  // `df += 1` only changes a variable that must be there already.
  const isUpdate = ({ name, binding, value }: NamePlace) =>
    binding === 'assignment' && !value && needed.has(name);
  return [
    ...names
      .filter(place => place.binding && !isUpdate(place))
      .map(({ name }) => name),
    ...calls.flatMap(call => call.arguments.map(({ label = '' }) => label))
  ].flatMap(name => [...name.matchAll(FIELD)].map(match => Number(match[1])));
}

/** What each field offers by its default or its place, unless it has choices. */
export function inferChoices(
  { nodes, overrides = {} }: Template,
  language: string
): Map<number, WantedChoices> {
  const inferred = new Map<number, WantedChoices>();
  const barred = new Set([0]);
  const sketch = (node: Node): string => {
    if (node.kind === 'text') {
      return node.value;
    }
    const inner = node.children.map(sketch).join('');
    if (node.kind === 'variable') {
      return isSelection(node.name)
        ? (ONE_FIELD.exec(inner)?.[0] ?? 'ǂ0ǂ')
        : inner;
    }
    const { index } = node;
    if (node.choices ?? overrides[index]?.choices) {
      barred.add(index);
    }
    if ((overrides[index]?.default ?? inner) === 'df') {
      inferred.set(index, { variables: 'DataFrame' });
    }
    return /ǂ[1-9]/.test(inner) ? inner : index ? `ǂ${index}ǂ` : '';
  };
  const analysis = analyse(nodes.map(sketch).join(''), languageOf(language));
  for (const { index, frame, isAssigned } of columnsIn(analysis, language)) {
    inferred.set(index, { columns: frame });
    if (isAssigned) {
      barred.add(index);
    }
  }
  assignedIn(analysis).forEach(index => barred.add(index));
  barred.forEach(index => inferred.delete(index));
  return inferred;
}
