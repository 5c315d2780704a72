// What we know of a callable, and how that is read from IPython's replies.
import { type Parameter, parametersAt } from './parameters';

export interface Signature {
  /** This is `null` if they cannot be read. */
  readonly parameters: readonly Parameter[] | null;
  readonly docstring: string;
  /** The class of the callable itself, such as `function`, if the kernel has said it. */
  readonly type?: string;
}

export const UNREADABLE: Signature = { parameters: null, docstring: '' };

const ESCAPE = String.fromCharCode(27);
const COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*m`, 'g');
const TITLES =
  '(?:Init |Call )?[Ss]ignature|(?:Init |Class |Call )?[Dd]ocstring|Type|String form|Namespace|Length|File|Source|Subclasses';
const COLOURED_TITLE = new RegExp(`^${COLOUR.source}(${TITLES}):`, 'm');
const PLAIN_TITLE = new RegExp(`^(${TITLES}):`, 'm');

function withoutSelf(parameters: readonly Parameter[]): readonly Parameter[] {
  return parameters.slice(parameters.at(0)?.name === 'self' ? 1 : 0);
}

/** Reads a list in brackets, such as the `signature` of a match in a `complete_reply`. */
export function fromCompletion(text: string): Signature {
  const list = parametersAt(text, 0);
  return { parameters: list && withoutSelf(list.parameters), docstring: '' };
}

/** Reads the plain text of an `inspect_reply`. */
export function fromInspection(text: string): Signature {
  // Where there are colours, they tell a title from a docstring's line that looks like one.
  const parts = text.split(
    text.includes(ESCAPE) ? COLOURED_TITLE : PLAIN_TITLE
  );
  const sections = new Map<string, string>();
  for (let at = parts.length - 2; at > 0; at -= 2) {
    sections.set(parts[at], parts[at + 1].replace(COLOUR, '').trim());
  }
  const own = sections.get('Signature');
  const head =
    own ?? sections.get('Init signature') ?? sections.get('Call signature');
  const list = head ? parametersAt(head, head.indexOf('(')) : null;
  // A method that is called on its class needs the object as an argument.
  const named = (parameter: Parameter): Parameter =>
    parameter.name === 'self' && parameter.kind !== 'keyword'
      ? { name: 'instance', kind: 'positional' }
      : parameter;
  return {
    parameters:
      list && (own ? list.parameters.map(named) : withoutSelf(list.parameters)),
    docstring: ['Docstring', 'Init docstring']
      .flatMap(title => sections.get(title) ?? [])
      .filter(each => !/^(?:<no docstring>|Initialize self\. )/.test(each))
      .join('\n\n'),
    type: sections.get('Type')
  };
}
