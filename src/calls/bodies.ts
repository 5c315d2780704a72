// Writes a call, or one more argument of it, as a snippet's body.
import type { Argument } from '../languages/analysis';
import { SnippetBuilder } from '../template/builder';
import { documentedIn } from './docstring';
import { isNamed, isNeeded, type Parameter } from './parameters';
import type { Signature } from './signature';

/** A body, with the parameter of each of its fields from the first on. */
export interface CallBody {
  readonly body: string;
  readonly fields: readonly Parameter[];
}

/** A default that means the same in the user's code as where it was printed. */
const LITERAL =
  /^(?:True|False|None|TRUE|FALSE|NULL|NA|-?\d[\d_.]*(?:e[-+]?\d+)?L?|'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*")$/;

function labelOf({ name }: Parameter, language: string): string {
  return language === 'r' ? `${name} = ` : `${name}=`;
}

/** The text that a parameter's field starts with. */
export function placeholderOf(parameter: Parameter): string {
  const { name, default: value = '' } = parameter;
  return LITERAL.test(value) ? value : name;
}

/** A call with a field for each argument that it needs, and a stop for more. */
export function callBody(
  name: string,
  { parameters }: Signature,
  language: string
): CallBody {
  const fields = parameters?.filter(isNeeded) ?? [];
  const builder = new SnippetBuilder().text(`${name}(`);
  fields.forEach((parameter, index) => {
    // R lets a parameter with no default follow one that has one.
    const isNamedHere =
      parameter.kind === 'keyword' || parameters?.[index] !== parameter;
    builder
      .text(index ? ', ' : '')
      .text(isNamedHere ? labelOf(parameter, language) : '')
      .placeholder(parameter.name);
  });
  if (parameters?.length !== 0) {
    builder.placeholder();
  }
  return { body: builder.text(')').toString(), fields };
}

/** One more argument after `lead`. The stop for further ones follows it. */
export function argumentBody(
  lead: string,
  parameter: Parameter,
  language: string
): CallBody {
  const body = new SnippetBuilder()
    .text(lead)
    .text(parameter.kind === 'positional' ? '' : labelOf(parameter, language))
    .placeholder(placeholderOf(parameter))
    .toString();
  return { body, fields: [parameter] };
}

/** The optional parameters that can be given after these arguments. */
export function stillOpen(
  { parameters, docstring }: Signature,
  given: readonly Pick<Argument, 'label'>[]
): Parameter[] {
  const labels = new Set(given.flatMap(({ label }) => label ?? []));
  const unlabelled = given.length - labels.size;
  const listed = (parameters ?? []).filter(
    (each, index) =>
      isNamed(each) &&
      !isNeeded(each) &&
      (each.kind === 'positional'
        ? index === unlabelled && !labels.size
        : each.kind === 'keyword' || index >= unlabelled)
  );
  // What `**kwargs` takes is known only from the docstring.
  const further = parameters?.some(({ kind }) => kind === 'keywords')
    ? [...documentedIn(docstring)].filter(
        ([name, { type }]) =>
          /\b(?:optional|default)\b/.test(type) &&
          !/^\*|^(?:kw|kwds|(?:kw)?args?\d*)$/.test(name) &&
          // In `plot([x], y, [fmt])`, the brackets mark what goes into `*args`.
          !docstring.includes(`[${name}]`) &&
          !parameters.some(each => each.name === name)
      )
    : [];
  return [
    ...listed,
    ...further.map(([name]): Parameter => ({
      name,
      kind: 'keyword',
      default: ''
    }))
  ].filter(({ name }) => !labels.has(name));
}

/** The signature as the preview shows it. */
export function signatureText(name: string, { parameters }: Signature): string {
  const stars = { rest: '*', keywords: '**' };
  const items = (parameters ?? []).map(({ name, kind, default: value }) =>
    kind === 'rest' || kind === 'keywords'
      ? (name === '...' ? '' : stars[kind]) + name
      : name + (value ? `=${value}` : '')
  );
  return `${name}(${parameters ? items.join(', ') : '…'})`;
}
