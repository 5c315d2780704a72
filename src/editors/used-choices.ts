// What a snippet's other fields say about the likely choice in one of them.
import type { BodyField } from '../kernel/linked';
import { analyse } from '../languages/analyse';
import { fieldsOfJoin } from '../languages/frames/join';
import type { Language } from '../languages/language';
import { choiceKindOf, type WantedChoices } from '../library/choices';
import type { ListContext } from '../library/choices/kind';
import { isAmong, itemTexts } from '../template/items';
import { isSelection } from '../template/selection';
import type { Choice, ChoiceList, Node } from '../template/tree';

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

/** The names that the statement at the end of this code assigns to. */
function targetsOf(before: string, language: Language): string[] {
  return analyse(`${before}x`, language)
    .names.filter(
      ({ value, binding }) =>
        binding === 'assignment' && value && value.to > before.length
    )
    .map(({ name }) => name);
}

/** The texts of the earlier fields that list nothing, such as the names of the snippet's own results. */
function resultsAbove(
  index: number,
  siblings: NonNullable<BodyField['siblings']>,
  fields: ReadonlyMap<number, string>
): string[] {
  return [...fields].flatMap(([other, text]) =>
    other < index && !siblings[other] ? text : []
  );
}

/**
 * The list with those choices last that earlier fields have taken from the same source.
 * The statement's own target follows them: it may be its first operand, but hardly a second.
 */
export function usedLast(
  list: ChoiceList,
  wanted: WantedChoices,
  { index, template, siblings = {} }: BodyField,
  fields: ReadonlyMap<number, string>,
  selection: string,
  { before, language }: { before: string; language: Language }
): ChoiceList {
  const source = sourceOf(wanted);
  const targets = source === 'variables' ? targetsOf(before, language) : [];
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
    .concat(
      source === 'variables'
        ? resultsAbove(index, siblings, fields).filter(
            name => !targets.includes(name)
          )
        : []
    )
    .filter(Boolean);
  if (!used.length) {
    return list;
  }
  const isUsed = isAmong(used);
  const isTarget = isAmong(targets);
  const rank = (choice: Choice) =>
    isTarget(choice) ? 2 : Number(isUsed(choice));
  const ranks: Choice[][] = [[], [], []];
  list.choices.forEach(choice => ranks[rank(choice)].push(choice));
  return { ...list, choices: ranks.flat() };
}

/** For a field that holds one frame's key in a join, the other frame and its key. */
export function otherSideOf(
  wanted: WantedChoices,
  { index, template, siblings = {} }: BodyField,
  fields: ReadonlyMap<number, string>,
  language: Language
): ReturnType<NonNullable<ListContext['otherSide']>> {
  const frameOf = (each?: WantedChoices) =>
    each && 'columns' in each && typeof each.columns === 'string'
      ? each.columns
      : undefined;
  const own = frameOf(wanted);
  for (const other of own ? fieldsOfJoin(template, index, language) : []) {
    const frame = frameOf(siblings[other]);
    if (frame && frame !== own) {
      return { frame, key: other < index ? fields.get(other) : undefined };
    }
  }
  return undefined;
}
