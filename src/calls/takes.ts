// What a parameter takes, by its name, its annotation and its docstring.
import { itemsAt, type Parameter } from './parameters';

export interface Takes {
  /** Its values, as code. */
  readonly values: readonly string[];
  /** The classes of the variables that fit, as the annotation names them. */
  readonly classes: readonly string[];
  readonly isColumn: boolean;
  readonly isPath: boolean;
}

const COLUMNS =
  /^(?:x|y|hue|size|style|by|on|left_on|right_on|subset|id_vars|value_vars|column|col|row)$/;
const PATH = /(?:^|_)(?:path|file|filepath|filename|fname)(?:$|_or_)/;
const FRAME = /^(?:data|data_frame|df|frame|\.data)$/;
const VALUE = /^(?:(["']).*\1|-?[\d.]+|True|False|None)$/;
/** These words of an annotation say nothing of which variables fit. */
const NO_CLASS =
  /^(?:None|NoneType|Any|object|bool|Optional|Union|Literal|(?:\w+\.)*NoDefault)$/;
const ARRAYS = ['ndarray', 'Series', 'DataFrame', 'list'];

export function isFrame({ name }: Parameter): boolean {
  return FRAME.test(name);
}

/** The values without those that differ from an earlier one only in their quotes. */
export function distinct(values: readonly string[]): string[] {
  const spellings = values.map(text => text.replaceAll('"', "'"));
  return values.filter((_, at) => spellings.indexOf(spellings[at]) === at);
}

/** The literals in each pair of brackets that this pattern's matches open. */
function literalsIn(text: string, opening: RegExp): string[] {
  return [...text.matchAll(opening)]
    .flatMap(
      ({ 0: found, index }) =>
        itemsAt(text, index + found.length - 1)?.items ?? []
    )
    .flatMap(item => {
      // pandas writes `{0 or 'index', 1 or 'columns'}`.
      const whole = item.text.trim();
      return VALUE.test(whole) && !/["'] or ["']/.test(whole)
        ? whole
        : whole.split(' or ');
    })
    .filter(value => VALUE.test(value));
}

/** The names in a union, without what stands in the brackets of `list[int]`. */
function membersOf(annotation: string): string[] {
  let text = annotation.replace(/\b(?:\w+\.)?(?:Optional|Union)\[/g, '');
  for (let before = ''; before !== text;) {
    [before, text] = [text, text.replace(/\[[^[\]]*\]/g, '')];
  }
  return text.match(/[\p{L}_][\p{L}\p{N}_.]*/gu) ?? [];
}

/** @param described - The type that the docstring gives it. */
export function takesOf(parameter: Parameter, described = ''): Takes {
  const { name, annotation = '', default: value = '' } = parameter;
  const members = membersOf(annotation);
  const isFlag =
    members.includes('bool') ||
    /^(?:True|False)$/.test(value) ||
    /^bool(?:ean)?\b(?! array)/.test(described);
  const values = [
    ...literalsIn(annotation, /\bLiteral\[/g),
    ...literalsIn(described, /\{/g),
    ...(isFlag ? ['True', 'False'] : []),
    ...(/^(?:TRUE|FALSE)$/.test(value) ? ['TRUE', 'FALSE'] : []),
    // In R, a vector of strings as the default lists the choices.
    ...literalsIn(value, /^c\((?=\s*["'])/g)
  ];
  const hinted = [
    ...(described.match(/\b(?:DataFrame|Series|ndarray|Axes|Figure)\b/g) ?? []),
    ...(/array[-_ ]?like/i.test(`${annotation} ${described}`) ? ARRAYS : [])
  ];
  const classes = [
    ...(isFrame(parameter) ? ['DataFrame'] : []),
    ...(name === 'ax' ? ['Axes'] : []),
    ...members.filter(each => !NO_CLASS.test(each)),
    // An enum's member is printed as `<Colour.RED: 1>`.
    ...(/^<([\w.]+)\.\w+: /.exec(value)?.slice(1) ?? []),
    ...(isFrame(parameter) ? [] : hinted)
  ];
  return {
    values: distinct(values),
    classes: [...new Set(classes)],
    isColumn: COLUMNS.test(name),
    isPath:
      (PATH.test(name) && !isFlag && !annotation.includes('SupportsWrite')) ||
      members.some(each => /(?:^|\.)(?:File|Str)?Path(?:Like)?$/.test(each)) ||
      /\bpath(?:-like| object)|PathLike|pathlib\.Path/.test(described)
  };
}
