import type { FormatPart, Transform } from '../tree';
import { type Scanner, characters } from './scanner';

const SLASH = characters('/');
const FORMAT_ENDS = characters('$/');
const FORMAT_ESCAPABLE = characters('\\/');
const BRANCH_ENDS = { ':': characters(':\\'), '}': characters('}\\') };
const BRANCH_ESCAPABLE = characters('$}\\');

/** Reads `regex/format/flags}`. The regex is not checked. */
export function readTransform(
  scanner: Scanner
): Extract<Transform, { kind: 'regex' }> | null {
  // Without this check, nested broken transforms would take quadratic time.
  if (scanner.exhausted) {
    return null;
  }
  const pattern = scanner.until(SLASH, SLASH);
  if (!scanner.accept('/')) {
    return null;
  }
  const format = readFormat(scanner);
  if (!scanner.accept('/')) {
    return null;
  }
  const flags = scanner.name();
  return scanner.accept('}') ? { kind: 'regex', pattern, flags, format } : null;
}

function readFormat(scanner: Scanner): FormatPart[] {
  const parts: FormatPart[] = [];
  while (!scanner.done && scanner.peek() !== '/' && !scanner.exhausted) {
    const from = scanner.position;
    const value = scanner.until(FORMAT_ENDS, FORMAT_ESCAPABLE);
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
function readBranch(scanner: Scanner, end: ':' | '}'): string {
  const text = scanner.until(BRANCH_ENDS[end], BRANCH_ESCAPABLE);
  return scanner.accept(end) ? text : '';
}
