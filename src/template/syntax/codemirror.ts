import type { Range } from '../range';
import { Scanner, characters } from './scanner';
import {
  type BodyFault,
  type BodyReading,
  type Token,
  textToken
} from './token';

const OPENER = /[$#]\{/y;
const SIGNS = characters('$#');
const BRACES = characters('{}');
const NAME_ENDS = characters('{}\r\n');

/** A field as it is written. Unnumbered fields get numbers once all are read. */
interface Written extends Range {
  readonly kind: 'field';
  readonly number: number | null;
  readonly name: string;
}

/** Reads the syntax of CodeMirror's `snippet()`. */
export function readCodeMirror(body: string): BodyReading {
  const scanner = new Scanner(body);
  const pieces: (Token | Written)[] = [];
  const faults: BodyFault[] = [];
  while (!scanner.done) {
    const from = scanner.position;
    if (scanner.take(OPENER)) {
      const field = readField(scanner, from);
      if (field) {
        pieces.push(field);
        continue;
      }
      faults.push({ kind: 'unclosed', from, to: from + 2 });
      scanner.backTo(from);
    }
    const text = scanner.until(SIGNS, BRACES) || body[scanner.position++];
    pieces.push(textToken(text, from, scanner.position));
  }
  return { tokens: numberFields(pieces), faults };
}

function readField(scanner: Scanner, from: number): Written | null {
  let number = scanner.number();
  if (number !== null && scanner.peek() !== '}' && !scanner.accept(':')) {
    number = null;
    scanner.backTo(from + 2);
  }
  const name = scanner.until(NAME_ENDS, BRACES);
  return scanner.accept('}')
    ? { kind: 'field', number, name, from, to: scanner.position }
    : null;
}

function numberFields(pieces: readonly (Token | Written)[]): Token[] {
  let last = 0;
  for (const piece of pieces) {
    if (piece.kind === 'field') {
      last = Math.max(last, piece.number ?? 0);
    }
  }
  const named = new Map<string, number>();
  return pieces.map(piece => {
    if (piece.kind !== 'field') {
      return piece;
    }
    const { name, from, to } = piece;
    const index = piece.number ?? named.get(name) ?? ++last;
    if (name && index > 0) {
      named.set(name, index);
    }
    const children = name ? [{ kind: 'text' as const, value: name }] : [];
    return { kind: 'whole', node: { kind: 'stop', index, children }, from, to };
  });
}
