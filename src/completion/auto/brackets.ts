// Pairs the brackets and the dollar signs in a piece of LaTeX.

/**
 * Marks of one kind close each other. Round and square brackets are one kind, as
 * an interval such as `[0, 1)` mixes them.
 */
type Kind = 'bracket' | 'brace' | 'set' | 'left' | 'environment' | 'dollar';

export interface Mark {
  readonly kind: Kind;
  /** The whole mark, such as `\right)`, `\end{cases}` or `^{`. */
  readonly text: string;
}

const TOKEN = new RegExp(
  [
    /\\(?:begin|end)\{[^{}]*\}/,
    /(?:[_^]|\\(?:text[a-z]*|[mhf]box))\s*\{/,
    /(?:\\(?:left|right|[bB]igg?[lrm]?)\s*)?(?:\\{0,2}[()[\]]|\\?[{}])/,
    /\\[a-zA-Z]+|\\[^]|\$/
  ]
    .map(({ source }) => source)
    .join('|'),
  'g'
);

const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ['environment', /^\\(?:begin|end)\{/],
  ['left', /^\\(?:left|right)(?![a-zA-Z])/],
  ['set', /\\[{}]$/],
  ['brace', /[{}]$/],
  ['bracket', /[()[\]]$/],
  ['dollar', /^\$$/]
];

function marksIn(tex: string): (Mark & { readonly end: number })[] {
  return [...tex.matchAll(TOKEN)].flatMap(({ 0: text, index }) => {
    const kind = KINDS.find(([, pattern]) => pattern.test(text))?.[0];
    return kind ? { kind, text, end: index + text.length } : [];
  });
}

function opens({ kind, text }: Mark): boolean {
  return kind === 'environment' || kind === 'left'
    ? /^\\(?:begin|left)/.test(text)
    : /[([{]$/.test(text);
}

/** Whether the mark starts ordinary text, in which a `$` opens a formula. */
export function opensText(mark?: Mark): boolean {
  return mark?.kind === 'brace' && mark.text.startsWith('\\');
}

/** The marks that are still open at the end of the text, outermost first. */
export function openMarks(tex: string): Mark[] {
  const open: Mark[] = [];
  for (const mark of marksIn(tex)) {
    const isDollar = mark.kind === 'dollar';
    const partner = open.map(({ kind }) => kind).lastIndexOf(mark.kind);
    const isGrouped = open.slice(partner + 1).some(isGroup);
    if (isDollar ? opensText(open.at(-1)) : opens(mark)) {
      open.push(mark);
    } else if (isDollar) {
      open.length = Math.max(0, partner);
    } else if (partner >= 0 && (isGroup(mark) || !isGrouped)) {
      open.length = partner;
    }
  }
  return open;
}

/** Whether TeX insists on the mark's partner. A plain bracket may stand alone. */
export function isGroup({ kind }: Mark): boolean {
  return kind !== 'bracket' && kind !== 'set';
}

/** The closing mark that the text ends in, if its last character is one of `$)]}`. */
export function closerAtEnd(tex: string): Mark | null {
  const last = /[$)\]}]$/.test(tex) && marksIn(tex).at(-1);
  return last && last.end === tex.length && !opens(last) ? last : null;
}

/** Whether the mark opens a power or an index. */
export function isScript({ text }: Mark): boolean {
  return /^[_^]/.test(text);
}

/** Whether the text ends inside the braces of a power or an index. */
export function endsInScript(tex: string): boolean {
  return openMarks(tex).some(isScript);
}
