import { layout } from './layout';
import { withFields } from './overrides';
import { parse } from './parse';
import { isSelection } from './selection';

/**
 * Replaces `$1`, `$2`… in a text by the fields' values, and `$TM_SELECTED_TEXT`
 * by `selection`.
 */
export function fillIn(
  text: string,
  fields: ReadonlyMap<number, string>,
  selection: string
): string {
  const defaults = Object.fromEntries(
    [...fields].map(([index, value]) => [index, { default: value }])
  );
  return layout(withFields(parse(text), defaults), {
    indent: '',
    indentUnit: '    ',
    variable: name => (isSelection(name) ? selection || null : undefined),
    report: () => undefined
  }).text;
}
