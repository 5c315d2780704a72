import { regexFault } from '../regex/check';
import type { StopNode, VariableNode } from '../tree';
import { Scanner, characters } from './scanner';
import {
  type BodyFault,
  type BodyReading,
  type Token,
  textToken
} from './token';
import { readTransform } from './transform';

const OUTSIDE_ENDS = characters('$');
const INSIDE_ENDS = characters('$}');
const ESCAPABLE = characters('$}\\');
const CHOICE_ENDS = characters(',|');
const CHOICE_ESCAPABLE = characters(',|\\');

/** Reads the LSP snippet syntax as VS Code does: what does not parse is text. */
export function readLsp(body: string): BodyReading {
  const scanner = new Scanner(body);
  const tokens: Token[] = [];
  const faults: BodyFault[] = [];
  const open: number[] = [];
  while (!scanner.done) {
    const from = scanner.position;
    const ends = open.length ? INSIDE_ENDS : OUTSIDE_ENDS;
    const text = scanner.until(ends, ESCAPABLE);
    if (text) {
      tokens.push(textToken(text, from, scanner.position));
    } else if (scanner.accept('}')) {
      open.pop();
      tokens.push({ kind: 'close', from, to: from + 1 });
    } else {
      const token = readDollar(scanner, faults);
      if (!token) {
        scanner.backTo(from + 1);
      } else if (token.kind === 'open') {
        open.push(tokens.length);
      }
      tokens.push(token ?? textToken('$', from, from + 1));
    }
  }
  // Unclosed braces are turned into text here, so the parser never has to
  // backtrack.
  for (const at of open) {
    const { from, to } = tokens[at];
    tokens[at] = textToken(body.slice(from, to), from, to);
    faults.push({ kind: 'unclosed', from, to });
  }
  return { tokens, faults };
}

function readDollar(scanner: Scanner, faults: BodyFault[]): Token | null {
  const from = scanner.position++;
  const braced = scanner.accept('{');
  const node = readHead(scanner);
  if (!node) {
    return null;
  }
  if (!braced || scanner.accept('}')) {
    return { kind: 'whole', node, from, to: scanner.position };
  }
  if (scanner.accept(':')) {
    return { kind: 'open', node, from, to: scanner.position };
  }
  const rest = readRest(scanner, node);
  const to = scanner.position;
  if (rest && 'children' in rest) {
    return { kind: 'whole', node: rest, from, to };
  }
  if (rest) {
    faults.push({ kind: rest.kind, detail: rest.detail, from, to });
  }
  return null;
}

/** Adds the transform or the choices to a node, or says what is wrong. */
function readRest(
  scanner: Scanner,
  node: StopNode | VariableNode
): StopNode | VariableNode | Pick<BodyFault, 'kind' | 'detail'> | null {
  if (scanner.accept('/')) {
    const transform = readTransform(scanner);
    if (!transform) {
      return { kind: 'transform' };
    }
    const detail = regexFault(transform.pattern, transform.flags);
    return detail ? { kind: 'regex', detail } : { ...node, transform };
  }
  if (node.kind === 'stop' && scanner.accept('|')) {
    const choices = node.index > 0 && readChoices(scanner);
    return choices ? { ...node, choices } : { kind: 'choice' };
  }
  // `${a.b}` is ordinary JavaScript or shell code, so it is not reported as a
  // fault.
  return node.kind === 'stop' || scanner.done ? { kind: 'unclosed' } : null;
}

function readHead(scanner: Scanner): StopNode | VariableNode | null {
  const index = scanner.number();
  if (index !== null) {
    return { kind: 'stop', index, children: [] };
  }
  const name = scanner.name();
  return name ? { kind: 'variable', name, children: [] } : null;
}

function readChoices(scanner: Scanner): string[] | null {
  const choices: string[] = [];
  do {
    const choice = scanner.until(CHOICE_ENDS, CHOICE_ESCAPABLE);
    if (!choice) {
      return null;
    }
    choices.push(choice);
  } while (scanner.accept(','));
  return scanner.accept('|') && scanner.accept('}') ? choices : null;
}
