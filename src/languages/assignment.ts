// Reads the start of an assignment, such as `housing = ` or `fit <- `.
import { analyse } from './analyse';
import type { Language } from './language';

/** Matches the names and the operator with which a line starts, up to the value. */
export const ASSIGNMENT =
  /^([ \t]*)([\p{L}\p{N}_.]+(?:[ \t]*,[ \t]*[\p{L}\p{N}_.]+)*)[ \t]*(?:=(?!=)|<-)[ \t]*/u;

/** Matches the same for an item of a variable, as in `sales["total"] = `. */
export const ITEM_ASSIGNMENT =
  /^([ \t]*)([\p{L}\p{N}_.]+)\[(["'])([^"'\\\n]*)\3\][ \t]*=(?!=)[ \t]*/u;

/** The names to which a statement is about to assign, and where the first one starts. */
export interface Targets {
  readonly from: number;
  readonly names: readonly string[];
  /** What it assigns to in place of names, if that is an item of a variable. */
  readonly item?: { readonly owner: string; readonly key: string };
}

/** The targets, if they and the operator are all of the code's last line. An argument has none. */
export function targetsAtEnd(code: string, language: Language): Targets | null {
  const lineStart = code.lastIndexOf('\n') + 1;
  const item = ITEM_ASSIGNMENT.exec(code.slice(lineStart));
  if (item && lineStart + item[0].length === code.length) {
    const [, indent, owner, , key] = item;
    return { from: lineStart + indent.length, names: [], item: { owner, key } };
  }
  const [head, indent, list] = ASSIGNMENT.exec(code.slice(lineStart)) ?? [];
  if (!head || lineStart + head.length < code.length) {
    return null;
  }
  const from = lineStart + indent.length;
  const names = list.split(',').map(name => name.trim());
  const bound = analyse(`${code}0`, language).names.filter(
    place => place.from >= from && place.binding === 'assignment'
  );
  return bound.length === names.length ? { from, names } : null;
}
