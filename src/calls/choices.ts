// The list that a field of a call opens.
import { trans } from '../base/translation';
import { fieldChoices } from '../editors/live-choices';
import type { Place } from '../editors/place';
import { complete } from '../kernel/choices';
import { languageOf } from '../languages/list';
import type { WantedChoices } from '../library/choices';
import { parse } from '../template/parse';
import type { Choice, ChoiceList, Choices, FieldVisit } from '../template/tree';
import { documentedIn } from './docstring';
import { inspected, isBusy, kernelAt, matchesIn } from './kernel';
import { isNeeded, type Parameter } from './parameters';
import type { Signature } from './signature';
import { callAround } from './site';
import { distinct, isFrame, takesOf } from './takes';

/** Only these functions get a file as their first row. For one that writes, Tab must not pick a file. */
const READS = /^(?:read|load|scan|imread|genfromtxt|from)/;
/** How many of an annotation's classes are tried as enums. */
const MAX_ENUMS = 3;

/** The call that a field is in: its name, and the code of the frames that it works on. */
function callAt(
  place: Place,
  { parameters }: Signature,
  { name: own }: Parameter,
  { before }: FieldVisit
) {
  const code = place.view.state.doc.toString();
  const call = callAround(code, before.length, languageOf(place.language));
  const given = (isMeant: (parameter: Parameter) => boolean) => {
    const found = call?.arguments.find(({ label }, index) => {
      const parameter = label
        ? parameters?.find(({ name }) => name === label)
        : parameters?.at(index);
      return parameter && isMeant(parameter);
    });
    return found && code.slice(found.from, found.to);
  };
  const callee = call ? code.slice(call.callee.from, call.callee.to) : '';
  const left =
    given(each => isFrame(each) || each.name === 'left') ??
    // The frame of `sales.plot.bar(` is `sales`.
    /^([^]+?)(?:\.plot)?\.\w+$/.exec(callee)?.[1];
  const right = given(({ name }) => name === 'right');
  const frames =
    own === 'on' ? [left, right] : own === 'right_on' ? [right] : [left];
  return { name: call?.name ?? '', frames: frames.flatMap(each => each ?? []) };
}

/** The members of the first of these classes that is an enum, as the kernel would name them. */
async function enumMembers(
  place: Place,
  classes: readonly string[]
): Promise<Choice[]> {
  const kernel = place.language === 'python' && kernelAt(place);
  if (!kernel || isBusy(kernel)) {
    return [];
  }
  const names = classes
    .slice(0, MAX_ENUMS)
    .flatMap(name => [name, name.slice(name.lastIndexOf('.') + 1)])
    .filter(name => /(?:^|\.)\p{Lu}[^.]*$/u.test(name));
  for (const name of new Set(names)) {
    if (
      /^Enum(?:Type|Meta)$/.test((await inspected(kernel, name))?.type ?? '')
    ) {
      return matchesIn(await complete(kernel, `${name}.`))
        .filter(({ type }) => type !== 'function' && type !== 'property')
        .map(({ text }) => text.slice(text.lastIndexOf('.') + 1))
        .filter(
          member =>
            !/^(?:_|(?:mro|name|value|real|imag|numerator|denominator)$)/.test(
              member
            )
        )
        .map(member => ({ text: `${name}.${member}` }));
    }
  }
  return [];
}

/** What a field for this parameter lists, if anything. */
export function choicesFor(
  parameter: Parameter,
  signature: Signature,
  place: Place
): Choices | undefined {
  const described = documentedIn(signature.docstring).get(parameter.name)?.type;
  const { values, classes, isColumn, isPath } = takesOf(parameter, described);
  if (!classes.length && !isColumn && !isPath && !values.length) {
    return undefined;
  }
  /** Tab takes the first row, and must keep a default or what the user has written. */
  const keeping = (
    list: ChoiceList,
    text: string,
    keeps: boolean
  ): ChoiceList => {
    const isOwn = text !== parameter.name || keeps;
    const note = () => (text === parameter.default ? trans.__('default') : '');
    return isOwn &&
      text &&
      list.choices.length &&
      !list.choices.some(each => each.text === text)
      ? { ...list, choices: [{ text, note }, ...list.choices] }
      : list;
  };
  if (values.length && !isColumn && !isPath) {
    return (_, { text }) =>
      text === parameter.name || !text ? values : distinct([text, ...values]);
  }
  return async (fields, visit) => {
    const listOf = async (wanted: WantedChoices): Promise<ChoiceList> => {
      const field = { template: parse('$1'), index: 1 };
      const choices = fieldChoices(wanted, field, place, '');
      const answer =
        typeof choices === 'function' ? await choices(fields, visit) : choices;
      return 'choices' in answer
        ? answer
        : { choices: answer.map(text => ({ text })) };
    };
    const { name, frames } = callAt(place, signature, parameter, visit);
    const variables = classes.map(each => each.replace(/.*\./, ''));
    const attempts = [
      isColumn && frames.length > 0 && (() => listOf({ columns: frames })),
      isPath && (() => listOf({ files: true })),
      () => ({ choices: values.map(text => ({ text })) }),
      !isPath && (async () => ({ choices: await enumMembers(place, classes) })),
      variables.length > 0 && (() => listOf({ variables }))
    ];
    for (const attempt of attempts) {
      const list = attempt && !visit.signal.aborted && (await attempt());
      if (list && list.choices.length) {
        // Someone who adds `x=` does not want its `None`.
        const isBlank =
          !isNeeded(parameter) && /^(?:None|NULL)$/.test(visit.text);
        const writes = isPath && !READS.test(name);
        return isBlank && !writes ? list : keeping(list, visit.text, writes);
      }
    }
    return [];
  };
}
