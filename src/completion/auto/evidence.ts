// After a dollar sign that nothing closes yet, an expansion could damage a price or a
// path. It waits until the text so far shows that this is a formula.
import type { Text } from '@codemirror/state';
import {
  closesDollar,
  readsAsProse,
  withoutCommands
} from '../../languages/dollars';
import { languageOf } from '../../languages/list';
import { proseAt } from '../../languages/regions';

/** The prefixes that prose and code also have, such as `/`, `**` and `->`. */
const COMMON = /^[-+*/<>=!,._]+$/;
const TEX = /\\[a-z]|\^/i;
/** A variable of the shell, with the path that it starts. */
const VARIABLE = /^[{(]?(?:[A-Z_]{3}|[a-zA-Z]{4})[\w./\\})-]*$/;
const AMOUNT = /^ ?[-+~]?\.?\d[\d.,]*(?:k|m|mm|mn|b|bn)?(?![\w(.]|,\d)/i;
/** An operator and a letter, which make the number before them part of a formula. */
const ALGEBRA = /[-+*<>] *\(?\d*[a-z]|\d *\+ *\d/i;

/** Whether the text after a dollar sign is maths beyond doubt. */
function showsMaths(tex: string, prefix: string): boolean {
  if (TEX.test(tex) || /\s=|^.{1,4}=/.test(tex)) {
    return true;
  }
  // Two stars after a price or a lone dollar sign end bold text.
  const mayBeBold = prefix === '**';
  if (/\p{L}{3}/u.test(withoutCommands(tex)) || tex.startsWith('{')) {
    return false;
  }
  if (AMOUNT.test(tex)) {
    return !mayBeBold && ALGEBRA.test(tex);
  }
  return tex.trim() ? /^\s*[^\s.,;:!?)\]>/*"'~]/.test(tex) : !mayBeBold;
}

/** Whether a prefix that ends at the cursor follows a dollar sign that may start no formula. */
export function lacksEvidence(
  doc: Text,
  cursor: number,
  prefix: string,
  language: string
): boolean {
  const { prose } = languageOf(language);
  const start = cursor - prefix.length;
  const state = prose?.hasPlainDollars && proseAt(doc, start, prose);
  if (!state || state.open.at(-1)?.region !== 'math') {
    return false;
  }
  const { closer } = state.open[0];
  if (
    !closer.startsWith('$') ||
    closesDollar(doc.sliceString(cursor, doc.lineAt(cursor).to))
  ) {
    return false;
  }
  const opener = start - state.text.length;
  const lead = doc.sliceString(doc.lineAt(opener).from, opener);
  const tex = state.text.replace(/^\$+/, '');
  const dollars = state.text.length - tex.length;
  // In a sentence, several dollar signs may be a restaurant's prices or the shell's process.
  if (dollars === 2 && !/\p{L}/u.test(lead)) {
    return false;
  }
  // As in `df$price` and `US$5`, but not in `H$_2$O` or `5$\mu$m`.
  const isInName =
    /[\w)\]]/.test(lead.slice(-1)) && /^\w/.test(tex) && !/^_|\\/.test(tex);
  return (
    isInName ||
    readsAsProse(tex) ||
    VARIABLE.test(tex) ||
    (COMMON.test(prefix) && !showsMaths(tex, prefix))
  );
}

/** What no price has after its slash: a closing dollar sign, TeX, a power or a sum. */
const DENOMINATOR =
  /(?<![\w$\\])\${1,2}\d+(?:\.\d+)?\/(\d+ [a-zA-Z ]{0,5}[_^\\][^$]*[\w})]\$|(?:\d+|[a-zA-Z]\w?|\d[a-z]|\([^$]*\))\$|\d*(?:[@#]|\\[a-zA-Z])|(?:\d+|\d*[a-cijknp-rx-zN])[_^]|\d*[a-cijknp-rx-zN][-+]\w)$/;

/**
 * The slash in `$1/` waits, since that could be a price. If the last key has shown it to
 * be a fraction, this gives the text that was typed since the slash.
 */
export function typedSinceSlash(before: string): string | undefined {
  return DENOMINATOR.exec(before)?.[1];
}
