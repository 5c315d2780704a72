import { r as language } from '../r';
import { blank, type Code, rangeOfMatch } from './code';
import {
  anyOf,
  type Definition,
  type LocalScope,
  type Supply,
  type UsageRules,
  wordSet
} from './rules';

const DPLYR = `across arrange bind_\\w+ case_when count desc distinct filter
  glimpse group_by if_else \\w+_join mutate n n_distinct pull relocate rename
  select slice\\w* summari[sz]e transmute ungroup`;

/** The best-known functions of the packages that most code uses. */
const TIDYVERSE: Readonly<Record<string, string>> = {
  dplyr: DPLYR,
  forcats: 'fct_\\w+',
  ggplot2: `aes coord_\\w+ element_\\w+ facet_\\w+ geom_\\w+ gg\\w+ labs
    scale_\\w+ stat_\\w+ theme\\w* [xy]lab`,
  purrr: 'map2?(?:_\\w+)? pmap\\w* reduce walk2?',
  readr: 'read_(?:csv2?|delim|rds|tsv) write_(?:csv2?|delim|rds|tsv)',
  stringr: 'str_\\w+',
  tibble: 'as_tibble tibble tribble',
  tidyr: 'drop_na fill nest pivot_\\w+ replace_na separate\\w* unite unnest\\w*'
};
const PACKAGES = new Map(
  Object.entries({
    ...TIDYVERSE,
    tidyverse: Object.values(TIDYVERSE).join(' '),
    'data.table': '(?:as\\.)?data\\.table dcast fread fwrite melt set[A-Za-z]+'
  })
);

export const r: UsageRules = {
  name: /(?<![\p{L}\p{N}_.$@]|::)\p{L}[\p{L}\p{N}_.]*(?![\p{L}\p{N}_."]|::)/gu,
  keywords: new Set(language.keywords),
  builtIns: wordSet(`F LETTERS T abs aggregate apply as.character as.factor
    as.numeric c cat cbind colnames cor data.frame dim exp factor glm head hist
    ifelse is.na lapply length letters list lm log max mean median merge min
    names ncol nrow order paste paste0 pi plot predict print rbind read.csv rep
    return round sapply sd seq sort sqrt str subset sum summary table tail
    unique var which with write.csv`),
  // R does not say which package a function comes from.
  fromPackage: /\($/,
  refine: masked =>
    masked.replace(/%[^%\n]*%/g, op => `%${blank(op.slice(2))}%`),
  scopes,
  definitions,
  imports,
  frames: {
    type: 'data.frame',
    source:
      /^(?:\w+::)?(?:read[._](?:csv2?|delim|excel|parquet|table|tsv)|fread|(?:as[._])?(?:data\.frame|data\.table|tibble)|merge|subset)\(/,
    derived: /^\s*(?:$|\[[^[]|% %|\|>)/,
    after:
      /^\s*(?:% %|\|>)\s*(?:arrange|count|filter|ggplot|group_by|mutate|select|summari[sz]e)\(/,
    before:
      /\b(?:(?:arrange|filter|ggplot|group_by|mutate|nrow|select|subset|summari[sz]e)\(|data\s*=)\s*$/,
    verbs: anyOf(
      `${DPLYR} aes aggregate drop_na facet_\\w+ glm lm subset with`
    ),
    member: /^\$(\p{L}[\p{L}\p{N}_.]*)/du,
    bareColumns: true
  }
};

function scopes(code: Code): LocalScope[] {
  return code.find(/(?:\bfunction|\\)\s*\(/g).flatMap(match => {
    const list = code.bracketAt(rangeOfMatch(match).to);
    if (!list || list.to === code.masked.length) {
      return [];
    }
    const opening = /^\)\s*\{/.exec(code.after(list.to));
    const body = opening && code.bracketAt(list.to + opening[0].length);
    const to = body ? body.to : code.expressionEnd(list.to + 1);
    return {
      from: list.to,
      to,
      parameters: code.parametersIn(list),
      runsLater: !list.parent
    };
  });
}

function definitions(code: Code): Definition[] {
  return code.names.flatMap(name => {
    const [before, after] = [code.before(name.from), code.after(name.to)];
    const inArguments = /[([]/.test(code.bracketAt(name.from)?.sign ?? '');
    const arrow = (inArguments ? /^ *<<?-/ : /^ *(?:<<?-|=(?!=))/).exec(after);
    if (arrow) {
      const { to } = code.statementAt(name.from);
      const value = { from: name.to + arrow[0].length, to };
      return { ...name, since: to, value };
    }
    return /(?:->>?|\bfor\s*\()\s*$/.test(before)
      ? { ...name, since: name.to }
      : [];
  });
}

function imports(statement: string): Supply[] {
  const [, loader, list = ''] =
    /(library|require|p_load)\s*\(([^()]*)\)/.exec(statement) ?? [];
  return list
    .replace(/package\s*=|["'`]/g, '')
    .split(',')
    .map(name => name.trim())
    .filter(name => /^[\w.]+$/.test(name))
    .slice(0, loader === 'p_load' ? undefined : 1)
    .map(name => {
      const known = PACKAGES.get(name);
      return {
        line: `library(${name})`,
        names: known ? anyOf(known) : undefined
      };
    });
}
