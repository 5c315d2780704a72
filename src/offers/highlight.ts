/** A text that would replace what stands between `from` and the cursor. */
export interface Candidate {
  readonly from: number;
  /** A name's text, or a snippet's prefix. */
  readonly text: string;
}

export interface ListedRow extends Candidate {
  /**
   * - `name`, `keyword`: a row of the host, which is listed without us too.
   * - `own`: a snippet that the user wrote, or chose to have.
   * - `supplied`: any other row of ours, such as a built-in.
   * - `column`: a supplied row that names a column of a frame.
   * - `loose`: a snippet that matches by its words, which only our list shows.
   */
  readonly kind: 'name' | 'keyword' | 'own' | 'supplied' | 'column' | 'loose';
  /** The row is one of the kernel's files or magics, which is no name in a column's string. */
  readonly isFileOrMagic?: boolean;
  /** The row starts with the selected text. */
  readonly fitsSelection?: boolean;
  /** A loose row that matches several words, such as `convert to int`. */
  readonly isOfPhrase?: boolean;
}

/** All that decides which row is highlighted, besides the rows. */
export interface ListSituation {
  /** `tab`: the user pressed Tab. `hint`: the list opened by itself. `list`: they asked for our list. */
  readonly reason: 'tab' | 'hint' | 'list';
  /** The cursor's offset. */
  readonly position: number;
  /** The line's text up to the cursor. */
  readonly before: string;
  /** The keywords of the language at the cursor. */
  readonly keywords: readonly string[];
  /** The names that the user's own snippets stay below. Words that only occur in the text are none. */
  readonly knownNames: readonly Candidate[];
  /** There is a kernel, and it did not answer in time, so the word may be one of its names. */
  readonly isKernelSilent: boolean;
  /** Names that the cells above define. They stand in for those of a silent kernel. */
  readonly definedAbove?: readonly string[];
  /** The cursor is in a string that names a column. */
  readonly isInColumnName: boolean;
}

export interface Highlight<Row> {
  readonly row: Row;
  /** The keyword's row, which the list leaves out. */
  readonly replaces?: Row;
}

export function isSuppliedRow({ kind }: ListedRow): boolean {
  return kind === 'supplied' || kind === 'column';
}

/**
 * Chooses the row that Enter takes before the user has moved, if there is one. A supplied
 * row is chosen only where the word can hardly be meant as anything else.
 *
 * @param rows - The host's rows in its order, and ours with the best first.
 */
export function highlightOf<Row extends ListedRow>(
  rows: readonly Row[],
  now: ListSituation
): Highlight<Row> | null {
  const own = rows.find(
    row =>
      row.kind === 'own' &&
      isWhole(row, now) &&
      !now.knownNames.some(
        name => name.from <= row.from && continues(name, row, now)
      )
  );
  const asked = now.reason === 'list' && rows.find(row => row.isOfPhrase);
  if (asked && !(own && own.from <= asked.from)) {
    return { row: asked };
  }
  const chosen = own ? { row: own } : suppliedHighlight(rows, now);
  const row = rows.find(
    each =>
      now.reason === 'list' || !(isSuppliedRow(each) || each.kind === 'loose')
  );
  return chosen ?? (row ? { row } : null);
}

export function isSnippet({ kind }: ListedRow): boolean {
  return kind === 'own' || kind === 'supplied';
}

/** The first case that fits decides. With `null`, the list is as it is without supplied rows. */
function suppliedHighlight<Row extends ListedRow>(
  rows: readonly Row[],
  now: ListSituation
): Highlight<Row> | null {
  if (now.reason === 'hint') {
    return null;
  }
  const names = rows.filter(
    ({ kind }) => kind === 'name' || kind === 'keyword'
  );
  const snippets = rows.filter(isSnippet);
  const whole = snippets.filter(row => isWhole(row, now));

  const keyword = whole.find(
    row => row.kind === 'supplied' && isKeyword(row, names, now)
  );
  if (keyword) {
    const same = whole.filter(({ from }) => from === keyword.from);
    return {
      // A built-in never takes the place of the user's own snippet for that keyword.
      row: same.find(({ kind }) => kind === 'own') ?? keyword,
      replaces: names.find(name => spells(name, keyword))
    };
  }

  const isFree = (row: Row): boolean =>
    !names.some(name => continues(name, row, now)) &&
    !now.definedAbove?.some(name => name.startsWith(wordOf(row, now)));

  const columns = rows.filter(({ kind }) => kind === 'column');
  const begun = columns.find(row => startsAsTyped(row, now));
  const column = now.isInColumnName
    ? (begun ??
      columns.find(
        row =>
          !names.some(name => !name.isFileOrMagic && continues(name, row, now))
      ))
    : begun &&
      (now.reason === 'list' || (!now.isKernelSilent && isFree(begun))) &&
      begun;
  if (column) {
    return { row: column };
  }

  const best =
    snippets.find(
      row => isBegun(row, now) && !leadOf(row, now).trim() && isFree(row)
    ) ?? (now.isKernelSilent ? undefined : whole.find(isFree));
  return best?.kind === 'supplied' ? { row: best } : null;
}

/** The line's text before what a row replaces. */
function leadOf({ from }: Candidate, now: ListSituation): string {
  const lineStart = now.position - now.before.length;
  return now.before.slice(0, Math.max(0, from - lineStart));
}

/** What the user has typed of a row. */
function wordOf(row: Candidate, now: ListSituation): string {
  return now.before.slice(leadOf(row, now).length);
}

export function startsAsTyped(row: Candidate, now: ListSituation): boolean {
  return row.text.startsWith(wordOf(row, now));
}

function isBegun(row: Candidate, now: ListSituation): boolean {
  const word = wordOf(row, now);
  return word !== '' && row.text.startsWith(word);
}

export function isWhole(row: Candidate, now: ListSituation): boolean {
  return row.text !== '' && row.text === wordOf(row, now);
}

export function spells(name: Candidate, row: Candidate): boolean {
  return name.from === row.from && name.text.trim() === row.text;
}

function isKeyword(
  row: Candidate,
  names: readonly ListedRow[],
  now: ListSituation
): boolean {
  // After a dot, `for` is the start of an attribute such as `format`.
  return (
    !leadOf(row, now).endsWith('.') &&
    (now.keywords.includes(row.text) ||
      names.some(name => name.kind === 'keyword' && spells(name, row)))
  );
}

/** Whether a name starts with what the user has typed of a row. */
function continues(
  name: Candidate,
  row: Candidate,
  now: ListSituation
): boolean {
  const word = wordOf(row, now);
  if (name.from > row.from) {
    // After `->`, a kernel lists every name that it has, and none is begun.
    const rest = word.slice(name.from - row.from);
    return rest !== '' && name.text.startsWith(rest);
  }
  // Kernels turn `\alpha` into `α`, which is a name for just this text.
  return (
    word.startsWith('\\') || name.text.startsWith(word, row.from - name.from)
  );
}
