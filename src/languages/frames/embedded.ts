// Finds the columns in the small languages that are written in strings.
import type { Range } from '../../template/range';

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
/** A name that is no member, no function, no label and no local variable. */
const BARE = String.raw`(?<![\p{L}\p{M}\p{N}_.@])(?<bare>${NAME})(?![\p{L}\p{M}\p{N}_]|\s*\()`;
const TEXT = String.raw`\\?(["']).*?(?:\1|$)`;

const PATTERNS = {
  query: new RegExp(`${TEXT}|\`(?<quoted>[^\`]*)\`?|${BARE}`, 'dgu'),
  formula: new RegExp(
    String.raw`${TEXT}|\bQ\(\\?["'](?<quoted>[^"'\\]*)(?:\\?["'])?|${BARE}(?!\.|\s*=[^=])`,
    'dgu'
  )
};
const KEYWORD = /^(?:and|or|not|in|is|if|else|True|False|None|inf)$/;

/** The names in a pandas query or a model's formula, without what quotes them. */
export function embeddedColumns(
  text: string,
  kind: keyof typeof PATTERNS
): (Range & { readonly isQuoted: boolean })[] {
  return [...text.matchAll(PATTERNS[kind])].flatMap(({ indices, groups }) => {
    const { quoted, bare } = indices?.groups ?? {};
    const [from, to] = quoted ?? bare ?? [];
    return from === undefined || KEYWORD.test(groups?.bare ?? '')
      ? []
      : { from, to, isQuoted: !!quoted };
  });
}
