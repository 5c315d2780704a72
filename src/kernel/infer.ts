// Live choices for snippets that were written without them.
import { analyse } from '../languages/analyse';
import type { Analysis, NamePlace } from '../languages/analysis';
import { type ColumnPlace, columnPlaces } from '../languages/frames/places';
import { FIELDS, ONE_FIELD, sketches } from '../languages/frames/sketch';
import { languageOf } from '../languages/list';
import type { WantedChoices } from '../library/choices';
import { escapeText } from '../template/escape';
import type { Node, Template } from '../template/tree';

/** A sketch's expression as `choices` has it, such as `$1` or `${1}.dropna()`. */
function asWritten(sketch: string): string {
  const isOne = ONE_FIELD.test(sketch);
  return escapeText(sketch).replace(FIELDS, (_, index: string) => {
    const name = index === '0' ? 'SELECTION' : index;
    return isOne ? `$${name}` : `\${${name}}`;
  });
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
  ].flatMap(name => [...name.matchAll(FIELDS)].map(match => Number(match[1])));
}

/** What each field offers by its default or its place, unless it has choices. */
export function inferChoices(
  {
    nodes,
    definitions = nodes,
    written = definitions,
    overrides = {}
  }: Template,
  id: string
): Map<number, WantedChoices> {
  const language = languageOf(id);
  const inferred = new Map<number, WantedChoices>();
  const barred = new Set([0]);
  const defaults = new Map<number, string>();
  const note = (node: Node): void => {
    if (node.kind === 'stop') {
      const { index, children, choices } = node;
      const text = overrides[index]?.default ?? sketches(children).join('');
      defaults.set(index, text || (defaults.get(index) ?? ''));
      if (choices ?? overrides[index]?.choices) {
        barred.add(index);
      }
    }
    if (node.kind !== 'text') {
      node.children.forEach(note);
    }
  };
  definitions.forEach(note);
  for (const [index, text] of defaults) {
    if (text === 'df') {
      inferred.set(index, { variables: 'DataFrame' });
    }
  }
  const analysis = analyse(sketches(written).join(''), language);
  const fieldIn = (text: string) => Number(ONE_FIELD.exec(text)?.[1] ?? 0);

  /** Tab takes a list's first row, so a field that may as well hold a value gets no list. */
  const isSure = ({ form, name, from, frames: [frame] }: ColumnPlace) => {
    const text = defaults.get(fieldIn(name)) ?? '';
    if (form === 'member') {
      return id === 'r' || (defaults.get(fieldIn(frame)) ?? frame) === 'df';
    }
    return (
      form === 'string' ||
      (/^[\p{L}\p{N}_.]*$/u.test(text) &&
        text !== 'df' &&
        !language.keywords.includes(text) &&
        !/(?:[=!<>]=|[<>]|%in%|\bin)\s*$/.test(analysis.code.slice(0, from)))
    );
  };
  const variables = new Set(analysis.names.map(({ name }) => name));
  const known = (code: string) => (variables.has(code) ? [] : undefined);
  for (const place of columnPlaces(analysis, language, { known })) {
    const index = fieldIn(place.name);
    const frames = place.frames.map(asWritten);
    if (place.isNew) {
      barred.add(index);
    } else if (frames.length && isSure(place) && !inferred.has(index)) {
      inferred.set(index, { columns: frames.length > 1 ? frames : frames[0] });
    }
  }
  assignedIn(analysis).forEach(index => barred.add(index));
  barred.forEach(index => inferred.delete(index));
  return inferred;
}
