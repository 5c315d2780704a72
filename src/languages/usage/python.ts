import type { Range } from '../../template/range';
import { importedNames } from '../imports/statements';
import { python as language } from '../python';
import { blank, type Code, rangeOfMatch, showInterpolations } from './code';
import {
  anyOf,
  type Definition,
  type LocalScope,
  type Supply,
  type UsageRules,
  wordSet
} from './rules';

const FRAME_METHODS =
  'assign|copy|drop|drop_duplicates|dropna|fillna|filter|head|join|melt|merge|pivot|pivot_table|query|rename|reset_index|sample|select|set_index|sort|sort_values|tail|with_columns';
/** What a frame has, besides its columns, that is not called. */
const FRAME_ATTRIBUTES =
  'T|at|attrs|axes|columns|dtypes|empty|height|iat|iloc|index|loc|ndim|plot|schema|shape|size|style|values|width';

export const python: UsageRules = {
  name: /(?=[\p{L}_])(?<![\p{L}\p{N}\p{M}_]|\.[ \t]*)[\p{L}\p{N}\p{M}_]+(?![\p{L}\p{N}\p{M}_"])/gu,
  keywords: new Set(language.keywords),
  builtIns: wordSet(`_ abs aiter all anext any ascii bin bool breakpoint
    bytearray bytes callable chr classmethod compile complex delattr dict dir
    display divmod enumerate eval exec exit filter float format frozenset
    get_ipython getattr globals hasattr hash help hex id input int isinstance
    issubclass iter len list locals map max memoryview min next object oct open
    ord pow print property quit range repr reversed round self set setattr slice
    sorted staticmethod str sum super tuple type vars zip Ellipsis
    KeyboardInterrupt NotImplemented StopIteration SystemExit`),
  fromPackage: /^(?:__\w+__|\w*(?:Error|Exception|Warning))\W?$/,
  refine,
  scopes,
  definitions,
  imports,
  customary: [
    'import numpy as np',
    'import pandas as pd',
    'import polars as pl',
    'import matplotlib.pyplot as plt',
    'import seaborn as sns',
    'import plotly.express as px',
    'import json, math, os, re, sys',
    'from pathlib import Path'
  ],
  frames: {
    type: 'DataFrame',
    source:
      /^(?:\w+\.)*(?:read_\w+|DataFrame|load_dataset|merge|json_normalize|get_dummies)\(/,
    derived: new RegExp(
      `^(?:\\s*$|(?:\\.loc)?\\[[[~(\\p{L}]|\\.(?:${FRAME_METHODS})\\()`,
      'u'
    ),
    after:
      /^,\s*[xy]\s*=\s*"|^\.(?:(?:columns|dtypes|i?loc)\b|(?:assign|describe|drop_duplicates|dropna|fillna|group_?by|head|iterrows|melt|merge|pivot|pivot_table|set_index|sort_values|to_csv|to_parquet|with_columns)\()/,
    before: /\b(?:sns|px)\.\w+\([^()]*\bdata(?:_frame)?\s*=\s*$/,
    verbs: anyOf(`col drop drop_duplicates explode group_by groupby nlargest
      nsmallest select set_index sort sort_values value_counts`),
    labels: anyOf(`by col column columns hue id_vars index left_on on right_on
      row subset value_vars values x y`),
    member: new RegExp(
      `^\\.(?!(?:${FRAME_ATTRIBUTES})\\b)([\\p{L}_][\\p{L}\\p{N}_]*)(?![\\p{L}\\p{N}_(])`,
      'du'
    )
  }
};

function refine(masked: string, text: string): string {
  const code = showInterpolations(
    masked,
    text,
    /(?<=\b(?:[fF][rR]?|[rR][fF]))"+/g,
    /\{\{|\{((?:[^{}!:=\n]|[!=]=)+)(?=[}!:=])/dg
  );
  return (
    code
      // These magics run the rest of their line as code.
      .replace(/^[ \t]*%%?(?:time|timeit|prun)\b(?: +-\w+(?: +\d+)?)*/gm, blank)
      // In any other magic or shell line, only `{name}` and `$name` are code.
      .replace(
        /^([ \t]*(?:\w+ *= *)?)([%!](?!=)(?<!%(?= ))(?:\\\n|.)*)/gm,
        (line: string, start: string, _: string, at: number) =>
          start +
          text
            .slice(at + start.length, at + line.length)
            .replace(/(?<=\{)\w+(?=\})|(?<=\$)[a-z_]\w*|(.)/g, (name, other) =>
              other ? ' ' : name
            )
      )
      .replace(/^[ \t]*(?:match|case)(?= [^=\n]*:[ \t]*$)/gm, word =>
        'if'.padStart(word.length)
      )
  );
}

/** The `for` clauses, each as its targets. */
function loops(code: Code): Range[] {
  return code
    .find(/\bfor\b([^:]{1,200}?)\bin\b/dg)
    .map(match => rangeOfMatch(match, 1));
}

function scopes(code: Code): LocalScope[] {
  const blocks = code
    .find(/\b(def|class)\s+[\p{L}\p{N}_]+\s*[(:]/gu)
    .map(({ index, 0: head, 1: keyword }) => {
      const start = index + head.length;
      const list = head.endsWith('(') ? code.bracketAt(start) : null;
      return {
        from: list?.to ?? start,
        to: code.blockEnd(start - 1),
        parameters: list && keyword === 'def' ? code.parametersIn(list) : [],
        runsLater: keyword === 'def'
      };
    });
  const lambdas = code.find(/\blambda\b([^:]{0,200}):/dg).map(match => {
    const from = rangeOfMatch(match).to;
    const parameters = code.parametersIn(rangeOfMatch(match, 1));
    return { from, to: code.expressionEnd(from), parameters };
  });
  const comprehensions = loops(code).flatMap(targets => {
    const { from, to } = code.bracketAt(targets.from) ?? { from: 0, to: 0 };
    return to ? { from, to, parameters: code.targetsIn(targets) } : [];
  });
  return [...blocks, ...lambdas, ...comprehensions];
}

function definitions(code: Code): Definition[] {
  const named = code
    .find(/\b(?:def|class|as)\s+([\p{L}\p{N}_]+)|([\p{L}\p{N}_]+)\s*:=/dgu)
    .map(match => rangeOfMatch(match, match[1] ? 1 : 2))
    .map(name => ({ ...name, since: name.to }));
  const looped = loops(code)
    .filter(({ from }) => !code.bracketAt(from))
    .flatMap(targets =>
      code.targetsIn(targets).map(name => {
        const colon = code.masked.indexOf(':', targets.to);
        return { ...name, since: Math.max(colon, targets.to) };
      })
    );
  return [...named, ...looped, ...assignments(code)];
}

function assignments(code: Code): Definition[] {
  const signs = code
    .find(/;|:(?!=)|\blambda\b|(?<![-+*/%&|^@<>=!:])=(?!=)/g)
    .filter(({ index }) => !code.bracketAt(index));
  const found: Definition[] = [];
  let start = 0;
  let isAnnotated = false;
  let lambdaEnd = 0;
  for (const { 0: sign, index } of signs) {
    const statement = code.statementAt(index);
    isAnnotated &&= start > statement.from;
    start = Math.max(start, statement.from);
    const left = { from: start, to: index };
    const semicolon = code.masked.indexOf(';', index);
    const end =
      semicolon < 0 ? statement.to : Math.min(semicolon, statement.to);
    const value = { from: index + 1, to: end };
    const isHead =
      /^\s*(?:@|(?:async|class|def|elif|else|except|finally|for|if|try|while|with)\b)/;
    if (sign === 'lambda') {
      lambdaEnd = value.to;
    } else if (index >= lambdaEnd) {
      const isTarget: boolean =
        sign === '='
          ? !isAnnotated
          : sign === ':' && !isHead.test(code.slice(left));
      const names = isTarget ? code.targetsIn(left) : [];
      const isAlone = names.length === 1 && sign === '=';
      for (const name of names) {
        found.push({ ...name, since: value.to, ...(isAlone && { value }) });
      }
      isAnnotated = isTarget && sign === ':';
      start = index + 1;
    }
  }
  return found;
}

function imports(statement: string): Supply[] {
  const [, module, list = ''] =
    /^(?:from\s+([^\s\\]+)[\s\\]+)?import\b([^]*)/.exec(statement) ?? [];
  return importedNames(list).map(({ name, alias }) => {
    const line = `${module ? `from ${module} ` : ''}import ${name}`;
    if (alias) {
      return { line: `${line} as ${alias}`, names: alias };
    }
    const [top] = name.split('.');
    return name === '*'
      ? { line }
      : { line, names: top, ...(top !== name && { submodule: name }) };
  });
}
