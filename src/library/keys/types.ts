import { isTexts } from './key';

/**
 * The short names of classes, such as `DataFrame`. Where two libraries share a
 * name, the package tells them apart: `pandas.DataFrame`, `polars.DataFrame`.
 */
export type TypeNames = string | readonly string[];

/** What the form suggests. */
export const COMMON_TYPES = [
  'DataFrame',
  'pandas.DataFrame',
  'polars.DataFrame',
  'LazyFrame',
  'Series',
  'ndarray',
  'list',
  'dict',
  'str'
];

export function isTypeNames(value: unknown): value is TypeNames {
  const names = typeof value === 'string' ? [value] : value;
  return (
    isTexts(names) &&
    names.length > 0 &&
    names.every(name => /^[\p{L}_][\p{L}\p{M}\p{N}_.]*$/u.test(name))
  );
}
