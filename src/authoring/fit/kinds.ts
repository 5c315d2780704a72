// Tells from the use of a column which kind of column could stand in its place.
import type { FrameCode } from '../../languages/frames/code';
import { argumentAt, textOf } from '../../languages/indexed';
import { anyOf } from '../../languages/vocabulary';
import type { Range } from '../../template/range';
import { type Access, accessAt, sidesOf } from '../../languages/frames/access';

/** The surest use comes first: dates are subtracted too, and numbers can be groups. */
const KINDS = {
  date: 'datetime',
  string: 'text',
  number: 'number',
  group: 'text'
} as const;

export type Usage = keyof typeof KINDS;
export type ColumnKind = (typeof KINDS)[Usage];

const OF_NUMBERS = anyOf(`abs clip corr? cumsum diff exp hist histplot kdeplot
  interpolate linregress log log1[0p] log2 mannwhitneyu (?:nan)?(?:mean|median|std)
  pct_change pearsonr percentile polyfit q?cut quantile rolling round sd sem
  scatter shapiro spearmanr sqrt sum ttest_\\w+ var zscore`);
const OF_GROUPS = anyOf(`C countplot crosstab facet_wrap factor group_?by`);
const GROUP_LABELS = anyOf(`groups? hue`);
const NUMBER_LABELS = anyOf(`values weights y`);
/** These steps keep a column's type, so what follows them tells. */
const KEEPERS = anyOf(`copy dropna to_numpy values`);
const AGGREGATES = anyOf(`agg aggregate transform`);

function keepsType({ next }: Access): boolean {
  return next.every(step => 'name' in step && KEEPERS.test(step.name));
}

function inFormula(text: string, at: number): Usage | undefined {
  if (/\b(?:C|factor)\(\s*(?:Q\(\\?["'])?$/.test(text.slice(0, at))) {
    return 'group';
  }
  return at < text.indexOf('~') ? 'number' : undefined;
}

function byNextStep(code: FrameCode, { next }: Access): Usage | undefined {
  const members = next.flatMap(step =>
    step.kind === 'member' ? step.name : []
  );
  const name = members.find(each => !KEEPERS.test(each));
  if (name === 'dt' || name === 'str') {
    return name === 'dt' ? 'date' : 'string';
  }
  const call = next.find(step => step.kind === 'call' && step.name === name);
  const words =
    call && AGGREGATES.test(name!)
      ? (textOf(code.analysis, call).match(/\w+/g) ?? [])
      : [name ?? ''];
  return words.some(word => OF_NUMBERS.test(word)) ? 'number' : undefined;
}

function byOperator(code: FrameCode, access: Access): Usage | undefined {
  const { before, after } = sidesOf(code, access);
  if (/^ *(?:[=!]=|\+) *f?["']/.test(after) || /["'] *\+ *$/.test(before)) {
    return 'string';
  }
  // A text on the other side of `>` is a date as often as not.
  return /^ *(?:[-+*/^]|[<>](?!-))=?(?![ =]*["'])/.test(after) ||
    /[\w)\]] *(?:[-+*/^]|\*\*|[<>]=?) *$/.test(before)
    ? 'number'
    : undefined;
}

function byCall(code: FrameCode, access: Access): Usage | undefined {
  const found = argumentAt(code, access);
  if (found?.step.kind !== 'call' || !keepsType(access)) {
    return undefined;
  }
  const { name } = found.step;
  const { label = '' } = found.argument;
  const isGroup =
    GROUP_LABELS.test(label) ||
    OF_GROUPS.test(name) ||
    (label === 'by' && !name.startsWith('sort')) ||
    (name.startsWith('pivot') && /^(?:index|columns)$/.test(label)) ||
    (label === 'x' && /^(?:box|violin|strip|swarm|bar)plot$/.test(name));
  // These are the forms `agg({"tip": "mean"})` and `agg(a=("tip", "mean"))`.
  const how = /^\s*[:,][\s[]*["'](\w+)/.exec(sidesOf(code, access).after);
  const isNumber =
    NUMBER_LABELS.test(label) ||
    OF_NUMBERS.test(AGGREGATES.test(name) ? (how?.[1] ?? '') : name);
  return isGroup ? 'group' : isNumber ? 'number' : undefined;
}

function usageOf(code: FrameCode, name: Range, access = accessAt(code, name)) {
  // R's formula is an argument, and no string.
  const around = access.within ?? argumentAt(code, access)?.argument;
  const text = around ? textOf(code.analysis, around) : '';
  if (around && /^[^~[&|]*[\w)`]\s*~/.test(text)) {
    return inFormula(text, name.from - around.from);
  }
  return (
    byNextStep(code, access) ??
    byOperator(code, access) ??
    (access.within ? undefined : byCall(code, access))
  );
}

/** What the code does with the column that is named at this range, or with a variable that holds it. */
export function usageAt(code: FrameCode, name: Range): Usage | undefined {
  const { names } = code.analysis;
  const access = accessAt(code, name);
  const end = access.next.at(-1)?.to ?? access.to;
  const holder =
    keepsType(access) &&
    names.find(({ value }) => value?.from === access.from && value.to === end);
  const later = holder
    ? names.filter(
        each => each.name === holder.name && !each.binding && each.from > end
      )
    : [];
  return (
    usageOf(code, name, access) ??
    later.map(each => usageOf(code, each)).find(Boolean)
  );
}

export function kindFor(
  usages: readonly (Usage | undefined)[]
): ColumnKind | undefined {
  const surest = (Object.keys(KINDS) as Usage[]).find(each =>
    usages.includes(each)
  );
  return surest && KINDS[surest];
}
