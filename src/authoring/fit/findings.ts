// Finds what a piece of code takes from its surroundings, and what may differ
// each time that it is used.
import type { Analysis } from '../../languages/analysis';
import type { Language } from '../../languages/language';
import { mask } from '../../languages/mask';
import { VOCABULARIES } from '../../languages/vocabularies';
import type { Vocabulary } from '../../languages/vocabulary';
import { overlaps, type Range } from '../../template/range';
import { REMOVED, secretsIn } from '../secrets';
import type { Known } from './known';
import { indexed, type IndexedCode, textOf } from '../../languages/indexed';
import { frameCode, type FrameCode } from '../../languages/frames/code';
import { type Column, columnsIn } from './columns';
import { framesIn, learnFrames } from './frames';
import type { ColumnKind } from './kinds';
import { literalValues } from './literals';
import { needsOf } from './needs';
import { filesFor } from './paths';
import { labelsWith, valuesOf } from './values';

/** Something in a piece of code that could be a field, or an import or a helper that it needs. */
export interface Finding {
  readonly kind:
    'name' | 'path' | 'column' | 'value' | 'secret' | 'import' | 'helper';
  /** The text in each of its ranges; for an import, the statement. A secret's is left out. */
  readonly text: string;
  /** For an import, these are the names that need it. */
  readonly ranges: readonly Range[];
  /** For a value: the argument or the variable that it is given to. */
  readonly label?: string;
  /** For the name of a data frame: its class. */
  readonly type?: string;
  /** For a value: the column that it is compared with. */
  readonly column?: string;
  /** For a column, and a value that is compared with one: the names of its frames. */
  readonly frames?: readonly string[];
  /** For a column: the code makes it, so no frame needs to have it. */
  readonly isNew?: boolean;
  /** For a column: the kind that its use calls for. */
  readonly columnKind?: ColumnKind;
  /** For a path that is read: the pattern of the files that could stand there. */
  readonly files?: string;
}

/**
 * In a language without a vocabulary, only literals and secrets are found.
 *
 * @param whole - The text with its prose and its other languages, which may have secrets.
 */
export function findingsIn(
  analysis: Analysis,
  known: Known,
  whole = analysis.code
): Finding[] {
  const code = indexed(analysis);
  const vocabulary = VOCABULARIES.get(known.language.id);
  const findings = vocabulary ? readNames(code, vocabulary, known) : [];
  const columns = findings.flatMap(({ kind, column, ranges }) =>
    kind === 'column' || column ? ranges : []
  );
  for (const { literal, range, label, isPath } of literalValues(code)) {
    if (
      literal.kind !== 'symbol' &&
      !columns.some(each => overlaps(each, range))
    ) {
      const text = textOf(analysis, range);
      findings.push({
        kind: isPath ? 'path' : 'value',
        text,
        ranges: [range],
        label
      });
    }
  }
  const masked = mask(analysis.code, known.language);
  const secrets = secretFindings(whole);
  const hidden = secrets.flatMap(({ ranges }) => ranges);
  const open = findings.filter(({ ranges }) =>
    ranges.every(range => !hidden.some(secret => overlaps(secret, range)))
  );
  // A mention goes to the first finding with its text, and none is in another's place.
  const taken = [...hidden, ...columns];
  return linked([...open, ...secrets])
    .map(each =>
      each.kind === 'path'
        ? { ...each, files: filesFor(code, each.ranges) }
        : each
    )
    .map(each => withMentions(each, analysis.code, masked, taken));
}

/** The places of one secret are linked. Those that were removed before may all differ. */
function secretFindings(text: string): Finding[] {
  const places = new Map<string | Range, Range[]>();
  for (const range of secretsIn(text)) {
    const secret = text.slice(range.from, range.to);
    const key = secret.includes(REMOVED) ? range : secret;
    places.set(key, [...(places.get(key) ?? []), range]);
  }
  return [...places.values()].map(ranges => ({
    kind: 'secret',
    text: REMOVED,
    ranges
  }));
}

/** Finds the variables, the columns, the imports and the helpers. */
function readNames(
  code: IndexedCode,
  vocabulary: Vocabulary,
  known: Known
): Finding[] {
  const { frames: words } = vocabulary;
  const { variables, helpers, imports } = needsOf(code, vocabulary, known);
  const told = new Map(known.frames);
  learnFrames(code, words, told);
  const frames = framesIn(code, words, told);
  // A variable that comes from elsewhere is what it was there, whatever the code makes of it.
  for (const { text } of variables) {
    if (known.frames.get(text)) {
      frames.add(text);
    }
  }
  for (const name of [...imports, ...helpers].flatMap(({ ranges }) => ranges)) {
    frames.delete(textOf(code.analysis, name));
  }
  const unknown = variables.flatMap(({ text }) =>
    known.names.has(text) || frames.has(text) ? [] : text
  );
  const withFrames = frameCode(code.analysis, known.language)!;
  const columns = columnsIn(withFrames, frames, new Set(unknown), known);
  const taken = columns.flatMap(({ ranges }) => ranges);
  return [
    ...variables.flatMap(({ text, ranges: all }): Finding[] => {
      // In R, a bare name may be a column.
      const ranges = all.filter(
        range => !taken.some(each => overlaps(each, range))
      );
      const isFrame = known.frames.get(text) ?? frames.has(text);
      return ranges.length
        ? [{ kind: 'name', text, ranges, ...(isFrame && { type: words.type }) }]
        : [];
    }),
    ...columns.map((each): Finding => ({ kind: 'column', ...each })),
    ...comparedValues(withFrames, columns, known.language),
    ...imports.map((each): Finding => ({ kind: 'import', ...each })),
    ...helpers.map((each): Finding => ({ kind: 'helper', ...each }))
  ];
}

/** The places where one column is compared with one value are linked, and so are its labels. */
function comparedValues(
  code: FrameCode,
  columns: readonly Column[],
  language: Language
): Finding[] {
  const taken = columns.flatMap(({ ranges }) => ranges);
  const take = (range: Range) =>
    !taken.some(each => overlaps(each, range)) && taken.push(range) > 0;
  return columns.flatMap(({ text: column, frames, ranges: names }) => {
    const places = (frames.length ? names : [])
      .flatMap(name => valuesOf(code, name, language))
      .filter(take);
    const texts = places.map(range => textOf(code.analysis, range));
    return [...new Set(texts)].map((text): Finding => {
      const ranges = [
        ...places.filter((_, at) => texts[at] === text),
        ...labelsWith(code, text).filter(take)
      ];
      return { kind: 'value', text, ranges, column, frames };
    });
  });
}

/**
 * Joins the places of one path, and puts the fields in the order of the text. Two equal
 * values stay apart, since they are as likely to mean two things.
 */
function linked(findings: readonly Finding[]): Finding[] {
  const paths = new Map<string, Range[]>(
    findings.flatMap(({ kind, text }) => (kind === 'path' ? [[text, []]] : []))
  );
  const others: Finding[] = [];
  for (const finding of findings) {
    const places =
      ['path', 'value'].includes(finding.kind) &&
      !finding.column &&
      paths.get(finding.text);
    if (places) {
      places.push(...finding.ranges);
    } else {
      others.push(finding);
    }
  }
  const isNeed = ({ kind }: Finding) => kind === 'import' || kind === 'helper';
  const fields = [
    ...[...paths].map(([text, ranges]): Finding => ({
      kind: 'path',
      text,
      ranges
    })),
    ...others.filter(each => !isNeed(each))
  ];
  return [
    ...fields.sort((a, b) => a.ranges[0].from - b.ranges[0].from),
    ...others.filter(isNeed)
  ];
}

/** Adds the places where a comment or a Markdown cell names it in backticks. */
function withMentions(
  finding: Finding,
  code: string,
  masked: string,
  taken: Range[]
): Finding {
  const { kind, text } = finding;
  const ranges = [...finding.ranges];
  const quoted = `\`${text}\``;
  let at = ['name', 'path', 'column'].includes(kind)
    ? code.indexOf(quoted)
    : -1;
  for (; at >= 0; at = code.indexOf(quoted, at + quoted.length)) {
    const range = { from: at + 1, to: at + 1 + text.length };
    const isTaken = [...ranges, ...taken].some(each => overlaps(each, range));
    if (masked[at] === ' ' && !isTaken) {
      ranges.push(range);
      taken.push(range);
    }
  }
  return { ...finding, ranges: ranges.sort((a, b) => a.from - b.from) };
}
