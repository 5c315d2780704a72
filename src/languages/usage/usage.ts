// Finds what a piece of code takes from its surroundings, and what may differ
// each time that it is used.
import type { Range } from '../../template/range';
import type { Language } from '../language';
import { visibleCells } from '../magics';
import { blank, Code, rangeOfMatch } from './code';
import {
  frameOfColumn,
  framesIn,
  type KnownFrames,
  learnFrames
} from './frames';
import type { Above, Finding } from './finding';
import { sortNames } from './needs';
import { julia } from './julia';
import { readLiterals } from './literals';
import { type FreeName, readNames } from './names';
import { python } from './python';
import { r } from './r';
import type { Supply, UsageRules } from './rules';

/** The rules by language. In any other language, only literals are found. */
const RULES = new Map(Object.entries({ python, r, julia }));

export interface Usage {
  readonly findings: readonly Finding[];
  /** The functions and classes that the code defines, and those that it calls. */
  readonly defines: readonly string[];
  readonly calls: readonly string[];
}

export function readAbove(cells: readonly string[], language: Language): Above {
  const rules = RULES.get(language.id);
  const names = new Set<string>();
  const frames: KnownFrames = new Map();
  const supplies: Supply[] = [];
  for (const cell of rules ? cells : []) {
    const code = new Code(cell, language, rules!);
    const { defined } = readNames(code, rules!);
    defined.forEach(name => names.add(code.slice(name)));
    learnFrames(code, defined, rules!.frames, frames);
    supplies.push(...code.imports.flatMap(rules!.imports));
  }
  return { language, names, frames, supplies };
}

/** Blanks the cells that a magic gives to another language. */
function ownCells(text: string): string {
  const cells = text.split(/(?<=^# %%.*\n)|^(?=# %%)/m);
  return cells.length > 1
    ? cells
        .map(cell => (visibleCells('', [cell]).length ? cell : blank(cell)))
        .join('')
    : text.replace(/^\s*%%.*/, blank);
}

export function codeOf(text: string, language: Language): Code {
  const rules = RULES.get(language.id) ?? null;
  return new Code(language.isProse ? '' : ownCells(text), language, rules);
}

/** Reads some code, which may be several cells in the percent format. */
export function readUsage(text: string, above: Above): Usage {
  const code = codeOf(text, above.language);
  const { rules } = code;
  const findings: Finding[] = [];
  let columnOf: ((range: Range) => string | undefined) | undefined;
  let defines: string[] = [];
  if (rules) {
    const { free, defined } = readNames(code, rules);
    const known = new Map(above.frames);
    learnFrames(code, defined, rules.frames, known);
    const { variables, imports } = sortNames(code, rules, free, above);
    const frames = framesIn(code, rules.frames, known);
    imports.forEach(({ ranges }) =>
      ranges.forEach(name => frames.delete(code.slice(name)))
    );
    columnOf = range => frameOfColumn(code, range, rules.frames, frames);
    findings.push(
      ...variables.map(each => nameFinding(code, each, rules, frames, above)),
      ...unquotedColumns(code, rules, frames),
      ...imports
    );
    defines = defined
      .filter(
        name =>
          /\b(?:def|class|function|struct)\s+$/.test(code.before(name.from)) ||
          /^\s*<-\s*function\b/.test(code.after(name.to))
      )
      .map(name => code.slice(name));
  }
  for (const { kind, from, to, start, label } of readLiterals(code)) {
    const frame =
      kind === 'number' ? undefined : columnOf?.({ from: start, to });
    findings.push({
      kind: frame ? 'column' : kind === 'path' ? 'path' : 'value',
      text: text.slice(from, to),
      ranges: [{ from, to }],
      label,
      frame
    });
  }
  const calls = code
    .find(/(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*(?=!?\()/gu)
    .map(([name]) => name)
    .filter(name => !rules?.keywords.has(name) && !rules?.builtIns.has(name));
  return {
    findings: linked(findings).map(each => withMentions(code, each)),
    defines,
    calls: [...new Set(calls)]
  };
}

function nameFinding(
  code: Code,
  { name: text, ranges }: FreeName,
  { frames: rules }: UsageRules,
  frames: ReadonlySet<string>,
  above: Above
): Finding {
  if (above.frames.get(text) ?? frames.has(text)) {
    return { kind: 'name', text, ranges, type: rules.type };
  }
  const frame =
    rules.bareColumns && !above.names.has(text)
      ? frameOfColumn(code, ranges[0], rules, frames, true)
      : undefined;
  return { kind: frame ? 'column' : 'name', text, ranges, frame };
}

/** The columns that are written as in `df.price`, `df$price` or `:price`. */
function unquotedColumns(
  code: Code,
  { frames: rules }: UsageRules,
  frames: ReadonlySet<string>
): Finding[] {
  const column = (range: Range, frame?: string): Finding | [] =>
    frame
      ? { kind: 'column', text: code.slice(range), ranges: [range], frame }
      : [];
  const members = code.names.flatMap(name => {
    const frame = code.slice(name);
    const match = frames.has(frame) && rules.member.exec(code.after(name.to));
    if (!match) {
      return [];
    }
    const { from, to } = rangeOfMatch(match, 1);
    return column({ from: name.to + from, to: name.to + to }, frame);
  });
  const symbols = (rules.symbol ? code.find(rules.symbol) : [])
    .map(match => rangeOfMatch(match))
    .flatMap(range => column(range, frameOfColumn(code, range, rules, frames)));
  return [...members, ...symbols];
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
  const fields = [
    ...joined.values(),
    ...others.filter(({ kind }) => kind !== 'import')
  ];
  return [
    ...fields.sort((a, b) => a.ranges[0].from - b.ranges[0].from),
    ...others.filter(({ kind }) => kind === 'import')
  ];
}

/** Adds the places where a comment or a Markdown cell names it in backticks. */
function withMentions(code: Code, finding: Finding): Finding {
  const { kind, text } = finding;
  const ranges = [...finding.ranges];
  const quoted = `\`${text}\``;
  let at =
    kind === 'value' || kind === 'import' ? -1 : code.text.indexOf(quoted);
  for (; at >= 0; at = code.text.indexOf(quoted, at + quoted.length)) {
    if (code.masked[at] === ' ') {
      ranges.push({ from: at + 1, to: at + 1 + text.length });
    }
  }
  return { ...finding, ranges: ranges.sort((a, b) => a.from - b.from) };
}
