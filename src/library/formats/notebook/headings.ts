// Finds the headings of a Markdown cell. A CommonMark parser would not do, since
// Colab takes `##name` for a heading, and its libraries are written that way.

export interface Heading {
  readonly level: number;
  /** The heading's text, without its markup. */
  readonly title: string;
  /** The index of its first line, and that of the line after its last. */
  readonly from: number;
  readonly to: number;
}

const ATX = /^ {0,3}(#{1,6})(?!#)([^]*)/;
const UNDERLINE = /^ {0,3}(=+|-+)[ \t]*$/;
const FENCE = /^[ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?(`{3,}(?![^]*`)|~{3,})/;
/** Starts a list, a quote, a table or HTML, none of which can be underlined. */
const OTHER_BLOCK = /^ {0,3}(?:[>|]|(?:[-+*]|\d+[.)])[ \t]|<(?!a\s)[a-z/])/i;
const RULE = /^ {0,3}[-*_][-*_ \t]{2,}$/;
const INDENTED = /^(?: {4}|\t)/;
/** What opens and what closes a comment, preformatted text or displayed maths. */
const VERBATIM = [
  ['<!--', '-->'],
  ['<pre', '</pre>'],
  ['$$', '$$']
];
const MARKUP =
  /`([^`]+)`|\\([!-/:-@[-`{-~])|\[([^[\]]*)\]\([^()]*\)|(?<![\w*])(\*{1,3})(?=[^\s*])([^*]+)\4|<\/?(?:a|b|br|center|code|div|em|font|i|span|strong|u)(?:[\s/][^<>]*)?>/gi;

/**
 * Removes the markup, and leaves the text that a reader sees and would type.
 */
function plain(markdown: string): string {
  return markdown.replace(
    MARKUP,
    (_, code?: string, mark?: string, link?: string, __?, stressed?: string) =>
      code ?? mark ?? ((link ?? stressed) ? plain(link ?? stressed!) : '')
  );
}

function titleOf(markdown: string): string {
  return plain(markdown).replace(/\s+/g, ' ').trim().normalize();
}

/** If this line opens a block that hides headings, a test for its last line. */
function closerOf(line: string): ((line: string) => boolean) | null {
  const fence = FENCE.exec(line)?.[1];
  if (fence) {
    return later => {
      const text = later.replace(/^[ \t>]+/, '').trimEnd();
      return text.startsWith(fence) && !text.replaceAll(fence[0], '');
    };
  }
  const start = line.trimStart();
  for (const [open, close] of VERBATIM) {
    if (start.startsWith(open) && !start.includes(close, open.length)) {
      return later => later.includes(close);
    }
  }
  return null;
}

/** The number of lines of YAML front matter, as Quarto and Jupyter Book have it. */
function frontMatter(lines: readonly string[]): number {
  const isOpen = lines[0] === '---' && /^[\w-]+:/.test(lines[1] ?? '');
  return isOpen ? lines.indexOf('---', 1) + 1 : 0;
}

export function headingsIn(lines: readonly string[]): Heading[] {
  const headings: Heading[] = [];
  const add = (level: number, text: string, from: number, to: number) => {
    const title = titleOf(text);
    if (title) {
      headings.push({ level, title, from, to });
    }
  };
  let closes: ReturnType<typeof closerOf> = null;
  /**
   * The first line of the current paragraph. It is `other` in a list, quote,
   * table or HTML, and `none` between blocks.
   */
  let block: number | 'none' | 'other' = 'none';
  for (let at = frontMatter(lines); at < lines.length; at++) {
    const line = lines[at];
    const atx = ATX.exec(line);
    if (closes) {
      closes = closes(line) ? null : closes;
    } else if ((closes = closerOf(line)) || !line.trim()) {
      block = 'none';
    } else if (atx) {
      const text = atx[2].trimEnd().replace(/\s#+$/, '');
      add(atx[1].length, text, at, at + 1);
      block = 'none';
    } else if (typeof block === 'number' && UNDERLINE.test(line)) {
      const text = lines.slice(block, at).join(' ');
      add(line.includes('=') ? 1 : 2, text, block, at + 1);
      block = 'none';
    } else if (RULE.test(line)) {
      block = 'none';
    } else if (OTHER_BLOCK.test(line)) {
      block = 'other';
    } else if (block === 'none' && !INDENTED.test(line)) {
      block = at;
    }
  }
  return headings;
}

/** A number such as `1.`, `2.3`, `(4)`, `IV.` or `b)`, or an emoji, with what follows it. */
const ORNAMENT =
  /^(?:[\d#*]\uFE0F?\u20E3|[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\u2460-\u24FF]|\uFE0F|\u200D|[(（]?\p{Nd}+(?:\.\p{Nd}+)*(?:[.):．）、](?!\p{Nd})|(?= ))|[IVX]+[.)] |\(?[a-z]\) )(?: ?[-–—:|] )? ?/u;

/** What calls up a section: its title without a leading number or emoji, and as it is. */
export function prefixesOf(title: string): string[] {
  let bare = title;
  for (let found; (found = ORNAMENT.exec(bare));) {
    bare = bare.slice(found[0].length);
  }
  return bare && bare !== title ? [bare, title] : [title];
}

/** The name that Colab's `#@title` gives to a code cell, without the form's options. */
export function formTitleOf(code: string): string {
  const line = /^\s*(?:%%.*\n)?(?:#|\/\/) ?@title\b(.*)/.exec(code)?.[1] ?? '';
  return titleOf(
    line.replace(/\{\s*["']?[\w-]+["']?\s*:.*/, '').replace(/^[\s#]+/, '')
  );
}
