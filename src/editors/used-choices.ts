// A snippet seldom wants one frame, column or value twice.
import type { BodyField } from '../kernel/linked';
import { choiceKindOf, type WantedChoices } from '../library/choices';
import { isAmong, itemTexts } from '../template/items';
import { isSelection } from '../template/selection';
import type { ChoiceList, Node } from '../template/tree';

/** Two fields with the same source pick from the same things, in whatever order. */
function sourceOf(wanted: WantedChoices): string | null {
  if ('columns' in wanted) {
    return JSON.stringify([wanted.columns].flat());
  }
  if (choiceKindOf(wanted) === 'values') {
    const { values, of = '$1' } = wanted as { values: string; of?: string };
    return JSON.stringify({ values, of });
  }
  return (
    ['variables', 'files'].find(kind => kind === choiceKindOf(wanted)) ?? null
  );
}

function hasSelection(nodes: readonly Node[]): boolean {
  return nodes.some(node => node.kind === 'variable' && isSelection(node.name));
}

/** The list with those choices last that earlier fields have taken from the same source. */
export function usedLast(
  list: ChoiceList,
  wanted: WantedChoices,
  { index, template, siblings = {} }: BodyField,
  fields: ReadonlyMap<number, string>,
  selection: string
): ChoiceList {
  const source = sourceOf(wanted);
  const used = Object.entries(siblings)
    .filter(
      ([other, each]) =>
        source && Number(other) < index && sourceOf(each) === source
    )
    .map(([other]) => fields.get(Number(other)) ?? '')
    .flatMap(text => [text, ...itemTexts(text)])
    .concat(
      source === 'variables' && hasSelection(template.nodes) ? selection : []
    )
    .filter(Boolean);
  if (!used.length) {
    return list;
  }
  const isUsed = isAmong(used);
  const { choices } = list;
  return {
    ...list,
    choices: [
      ...choices.filter(each => !isUsed(each)),
      ...choices.filter(isUsed)
    ]
  };
}
