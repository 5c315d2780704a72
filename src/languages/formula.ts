import type { Text } from '@codemirror/state';
import type { ProseRules } from './language';
import { NOTHING_OPEN, scanProse } from './prose';
import { proseAt } from './regions';

/** A longer formula would take too long to typeset between two keys. */
const MAX_LENGTH = 5000;

export interface Formula {
  /** Where its opening delimiter starts. */
  readonly from: number;
  readonly to: number;
  /** The TeX inside its delimiters, or a whole environment. */
  readonly tex: string;
  readonly isInline: boolean;
}

/** The formula around an offset. One that is never closed ends with its line or paragraph. */
export function formulaAt(
  doc: Text,
  position: number,
  rules: ProseRules
): Formula | null {
  const open = proseAt(doc, position, rules);
  if (open?.open[0]?.kind !== 'formula') {
    return null;
  }
  const { closer } = open.open[0];
  const from = position - open.text.length;
  const [text] = doc.sliceString(from, from + MAX_LENGTH).split(/\n\s*\n/, 1);
  const ends: number[] = [];
  scanProse(NOTHING_OPEN, text, rules, end => ends.push(end));
  const isInline = closer === '$' || closer.endsWith(')');
  const lineEnd = doc.lineAt(position).to - from;
  const length = ends.at(0) ?? (isInline ? lineEnd : text.length);
  const inside = text.slice(0, ends.length ? length - closer.length : length);
  const isEnvironment = closer.endsWith('}');
  return !ends.length && text.length === MAX_LENGTH
    ? null
    : {
        from,
        to: from + length,
        // An opening delimiter is as long as its closer.
        tex: isEnvironment ? inside + closer : inside.slice(closer.length),
        isInline
      };
}
