import type { FormatPart, Transform } from '../tree';
import type { Scanner } from './scanner';

const FLAGS = /[A-Za-z]+/y;

/** Reads `regex/format/flags}`. The regex is not checked. */
export function readTransform(
  scanner: Scanner
): Extract<Transform, { kind: 'regex' }> | null {
  // Broken transforms inside each other would each be read to the body's end.
  if (scanner.exhausted) {
    return null;
  }
  const pattern = scanner.until('/', '/');
  if (!scanner.accept('/')) {
    return null;
  }
  const format = readFormat(scanner, '/');
  if (!scanner.accept('/')) {
    return null;
  }
  const flags = scanner.take(FLAGS);
  return scanner.accept('}') ? { kind: 'regex', pattern, flags, format } : null;
}

/** Reads a replacement, up to the character `end` if there is one. */
export function readFormat(scanner: Scanner, end = ''): FormatPart[] {
  const parts: FormatPart[] = [];
  while (!scanner.done && scanner.peek() !== end && !scanner.exhausted) {
    const from = scanner.position;
    const value = scanner.until('$' + end, '\\/');
    const part = value ? { kind: 'text' as const, value } : readGroup(scanner);
    if (!part) {
      scanner.backTo(from + 1);
    }
    parts.push(part ?? { kind: 'text', value: '$' });
  }
  return parts;
}

function readGroup(scanner: Scanner): FormatPart | null {
  scanner.position++;
  const braced = scanner.accept('{');
  const group = scanner.number();
  if (group === null) {
    return null;
  }
  const part = { kind: 'group', group } as const;
  if (!braced || scanner.accept('}')) {
    return part;
  }
  if (!scanner.accept(':')) {
    return null;
  }
  if (scanner.accept('/')) {
    const modifier = scanner.name();
    return modifier && scanner.accept('}') ? { ...part, modifier } : null;
  }
  if (scanner.accept('+')) {
    const ifSet = readBranch(scanner, '}');
    return ifSet ? { ...part, ifSet } : null;
  }
  if (scanner.accept('?')) {
    const ifSet = readBranch(scanner, ':');
    const ifUnset = ifSet && readBranch(scanner, '}');
    return ifUnset ? { ...part, ifSet, ifUnset } : null;
  }
  scanner.accept('-');
  const ifUnset = readBranch(scanner, '}');
  return ifUnset ? { ...part, ifUnset } : null;
}

/** Gives `''` for a branch that is empty, unclosed or has a stray backslash. */
function readBranch(scanner: Scanner, end: string): string {
  const text = scanner.until(end + '\\', '$}\\');
  return scanner.accept(end) ? text : '';
}
