// Finds what a piece of code takes from its surroundings, and what may differ
// each time that it is used.
import type { Analysis } from '../../languages/analysis';
import { mask } from '../../languages/mask';
import { VOCABULARIES } from '../../languages/vocabularies';
import type { Vocabulary } from '../../languages/vocabulary';
import { overlaps, type Range } from '../../template/range';
import { REMOVED, secretsIn } from '../secrets';
import type { Known } from './known';
import { indexed, type IndexedCode, textOf } from '../suggestions/code';
import { Columns } from '../suggestions/columns';
import { framesIn, learnFrames } from '../suggestions/frames';
import { literalValues } from './literals';
import { needsOf } from './needs';
import { filesFor } from './paths';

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
  /** For a column: the name of its frame. */
  readonly frame?: string;
  /** For a column: the code makes it, so no frame needs to have it. */
  readonly isNew?: boolean;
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
  above: Known,
  whole = analysis.code
): Finding[] {
  const code = indexed(analysis);
  const vocabulary = VOCABULARIES.get(above.language.id);
  const { findings = [], columns } = vocabulary
    ? readNames(code, vocabulary, above)
    : {};
  for (const { literal, range, label, isPath } of literalValues(code)) {
    const frame =
      literal.kind === 'number' ? undefined : columns?.frameOfLiteral(literal);
    if (frame || literal.kind !== 'symbol') {
      const kind = frame ? 'column' : isPath ? 'path' : 'value';
      const text = textOf(analysis, range);
      findings.push({ kind, text, ranges: [range], label, frame });
    }
  }
  const masked = mask(analysis.code, above.language);
  const secrets = secretFindings(whole);
  const hidden = secrets.flatMap(({ ranges }) => ranges);
  const open = findings.filter(({ ranges }) =>
    ranges.every(range => !hidden.some(secret => overlaps(secret, range)))
  );
  return linked([...open, ...secrets])
    .map(each =>
      each.kind === 'path'
        ? { ...each, files: filesFor(code, each.ranges) }
        : each
    )
    .map(each => withMentions(each, analysis.code, masked, hidden));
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

/** Finds the variables, the columns that are written as names, and the imports. */
function readNames(code: IndexedCode, vocabulary: Vocabulary, above: Known) {
  const { frames: words } = vocabulary;
  const { variables, helpers, imports } = needsOf(code, vocabulary, above);
  const known = new Map(above.frames);
  learnFrames(code, words, known);
  const frames = framesIn(code, words, known);
  for (const name of imports.flatMap(({ ranges }) => ranges)) {
    frames.delete(textOf(code.analysis, name));
  }
  const columns = new Columns(code, words, frames);
  const findings: Finding[] = [
    ...variables.map(({ text, ranges }): Finding => {
      if (above.frames.get(text) ?? frames.has(text)) {
        return { kind: 'name', text, ranges, type: words.type };
      }
      const frame = above.names.has(text)
        ? undefined
        : columns.frameOfName(ranges[0]);
      return { kind: frame ? 'column' : 'name', text, ranges, frame };
    }),
    ...columns.members().map(({ column, frame }): Finding => {
      const text = textOf(code.analysis, column);
      return { kind: 'column', text, ranges: [column], frame };
    }),
    ...imports.map((each): Finding => ({ kind: 'import', ...each })),
    ...helpers.map((each): Finding => ({ kind: 'helper', ...each }))
  ];
  return { findings, columns };
}

/**
 * Joins the places of one path or column. Two equal values stay apart, since
 * they are as likely to mean two things, unless they repeat a path or a column.
 */
function linked(findings: readonly Finding[]): Finding[] {
  const joined = new Map<string, Finding>();
  const others: Finding[] = [];
  const isLinked = ({ kind }: Finding) => kind === 'path' || kind === 'column';
  for (const finding of [
    ...findings.filter(isLinked),
    ...findings.filter(each => !isLinked(each))
  ]) {
    const first = joined.get(finding.text);
    const isWord =
      finding.kind === 'value' && Number.isNaN(Number(finding.text));
    if (first && (isLinked(finding) || isWord)) {
      const ranges = [...first.ranges, ...finding.ranges];
      ranges.sort((a, b) => a.from - b.from);
      joined.set(finding.text, { ...first, ranges });
    } else if (isLinked(finding)) {
      joined.set(finding.text, finding);
    } else {
      others.push(finding);
    }
  }
  const isNeed = ({ kind }: Finding) => kind === 'import' || kind === 'helper';
  const fields = [...joined.values(), ...others.filter(each => !isNeed(each))];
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
  secrets: readonly Range[]
): Finding {
  const { kind, text } = finding;
  const ranges = [...finding.ranges];
  const quoted = `\`${text}\``;
  let at = ['name', 'path', 'column'].includes(kind)
    ? code.indexOf(quoted)
    : -1;
  for (; at >= 0; at = code.indexOf(quoted, at + quoted.length)) {
    const range = { from: at + 1, to: at + 1 + text.length };
    const isTaken = [...ranges, ...secrets].some(each => overlaps(each, range));
    if (masked[at] === ' ' && !isTaken) {
      ranges.push(range);
    }
  }
  return { ...finding, ranges: ranges.sort((a, b) => a.from - b.from) };
}
