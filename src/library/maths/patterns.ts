// The `match` patterns of the maths set. They keep it away from plain LaTeX, and
// find the term before a slash or an accent.
const r = String.raw;

/** How deep the brackets of a numerator may lie inside each other. */
const DEPTH = 8;

/** A character after one of these commands is a delimiter. */
const SIZE = r`\\(?:left|right|middle|[bB]igg?[lrm]?)`;

/** The commands for relations and arrows. */
export const RELATION = [
  '[lg]eq?(?:slant)?|[lg]t|ll|gg|neq?|not(?:in)?|in|ni|mid|perp|parallel',
  'approx|equiv|sim(?:eq)?|cong|propto|su[bp]set(?:eq)?|colon(?:eqq)?',
  'to|gets|iff|implie(?:s|dby)|mapsto|[a-zA-Z]*[tpn]arrow'
].join('|');

/** The commands that stand between terms, and so are no part of one. */
export const BETWEEN = [
  RELATION,
  'pm|mp|o?times|oplus|cdot|div|circ|c[au]p|setminus|land|lor|wedge|vee|[bp]?mod',
  'sum|prod|[io]*int|lim(?:its|sup|inf)?|big(?:c[au]p|oplus|otimes)|forall|exists',
  'q?quad|[lcvd]?dots|[a-z]+style|begin|end|hline|over|label|right',
  '[lr](?:angle|floor|ceil|[vV]ert)'
].join('|');
const COMMAND = r`\\(?!(?:${BETWEEN})(?![a-zA-Z]))[a-zA-Z]+(?![a-zA-Z])`;

/** A term starts neither inside a command's name, nor at an argument or a script. */
const START = r`(?<![_^\\])(?!(?<=\\[a-zA-Z]*)[a-zA-Z])(?!(?<=[\w}])\{)`;

const UNBRACKETED = r`[^()[\]{}$]`;
function bracketed(depth: number): string {
  return r`[([{](?:${UNBRACKETED}${depth > 1 ? `|${bracketed(depth - 1)}` : ''})*[)\]}]`;
}

const FACTOR = [
  // The space that ends a command's name does not end the term, as in `2\pi r`.
  r`${COMMAND}(?: (?=[\w\\]))?`,
  r`[a-zA-Z\d\u0370-\u03ff]|\.(?=\d)`,
  r`(?:\\(?=\{))?${bracketed(DEPTH)}`,
  r`\\?\|[^|$\s+=,-][^|$()]*\|`,
  r`\\left(?:\\?\||\\l[a-z]+)(?:(?!\\left|\\right|\$).)*\\right(?:\\?\||\\r[a-z]+)`
].join('|');

/** Factors with their scripts and no space or operator between them, such as `2x_i^2`. */
export const TERM = r`${START}((?![_^'!*+-])(?:${FACTOR}|[_^][*+-]?|['!])+)(?<![_^]|${SIZE})`;

/** The inside of round brackets or braces, which a numerator does without. */
export const GROUP = r`${START}(?:\\left)?[({] *((?:${UNBRACKETED}|${bracketed(DEPTH)})+?) *(?:\\right)?[)}]`;

/** The letter or the named symbol before an accent, if there is one. */
export const SYMBOL = r`(${COMMAND}|(?<!\\[a-zA-Z]*)[a-zA-Z]|(?<!\\))`;

/** Not where the first sign is a script or a delimiter: `e^-`, `f^{**}`, `\right>`. */
export const OPERATOR = r`(?<![_^\\]|${SIZE})`;
export const SIGNS = r`(?<![_^\\(+-]|[_^]\{)`;
