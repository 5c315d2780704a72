import { trans } from '../../base/translation';
import { EntryFault, type EntryKey, isObject, isTexts } from './key';
import { isTypeNames, type TypeNames } from './types';

export const COLUMN_KINDS = [
  'number',
  'text',
  'datetime',
  'boolean',
  'category'
] as const;

export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** Choices that only the kernel knows. In a text, `$1` stands for that field. */
export type KernelChoices =
  | { readonly complete: string }
  | { readonly variables: TypeNames }
  | { readonly columns: string; readonly kind?: ColumnKind };

/** By field number: a fixed list, or what to get from the kernel. */
type ChoicesByField = Readonly<
  Record<number, readonly string[] | KernelChoices>
>;

export function isFixed(
  offered: readonly string[] | KernelChoices
): offered is readonly string[] {
  return Array.isArray(offered);
}

function wrongShape(): string {
  return trans.__(
    '"choices" must give each field number a list of strings, {"variables": "DataFrame"}, {"columns": "$1"} or {"complete": "text"}'
  );
}

function faultOf([field, value]: [string, unknown]): string | null {
  if (!/^\d+$/.test(field)) {
    return wrongShape();
  }
  if (!isObject(value) || 'complete' in value) {
    const isRight = isObject(value)
      ? typeof value.complete === 'string'
      : isTexts(value);
    return isRight ? null : wrongShape();
  }
  if ('variables' in value) {
    return isTypeNames(value.variables)
      ? null
      : trans.__(
          '"variables" of field %1 must be the name of a class, such as "DataFrame", or a list of such names',
          field
        );
  }
  if (typeof value.columns !== 'string' || !value.columns.trim()) {
    return wrongShape();
  }
  return value.kind === undefined ||
    COLUMN_KINDS.some(kind => kind === value.kind)
    ? null
    : trans.__(
        '"kind" of field %1 must be one of: %2',
        field,
        COLUMN_KINDS.join(', ')
      );
}

export const choices = {
  read(value) {
    const fault = isObject(value)
      ? Object.entries(value).map(faultOf).find(Boolean)
      : wrongShape();
    if (fault) {
      throw new EntryFault(fault);
    }
    return value as ChoicesByField;
  },
  affects: 'insertion',
  control: () => ({ kind: 'choices' })
} satisfies EntryKey<ChoicesByField>;
