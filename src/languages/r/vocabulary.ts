import { anyOf, type Vocabulary, wordSet } from '../vocabulary';

const DPLYR = `across arrange bind_\\w+ case_when count desc distinct filter
  glimpse group_by if_else \\w+_join mutate n n_distinct pull relocate rename
  select slice\\w* summari[sz]e transmute ungroup`;

/** The best-known functions of the packages that most code uses. */
const EXPORTS = {
  dplyr: DPLYR,
  forcats: 'fct_\\w+',
  ggplot2: `aes coord_\\w+ element_\\w+ facet_\\w+ geom_\\w+ gg\\w+ labs
    scale_\\w+ stat_\\w+ theme\\w* [xy]lab`,
  purrr: 'map2?(?:_\\w+)? pmap\\w* reduce walk2?',
  readr: 'read_(?:csv2?|delim|rds|tsv) write_(?:csv2?|delim|rds|tsv)',
  stringr: 'str_\\w+',
  tibble: 'as_tibble tibble tribble',
  tidyr:
    'drop_na fill nest pivot_\\w+ replace_na separate\\w* unite unnest\\w*',
  tidyverse: 'tidyverse_\\w+',
  'data.table': '(?:as\\.)?data\\.table dcast fread fwrite melt set[A-Za-z]+'
};

export const rVocabulary: Vocabulary = {
  builtIns: wordSet(`F LETTERS T abs aggregate apply as.character as.factor
    as.numeric c cat cbind colnames cor data.frame dim exp factor glm head hist
    ifelse is.na lapply length letters list lm log max mean median merge min
    names ncol nrow order paste paste0 pi plot predict print rbind read.csv rep
    return round sapply sd seq sort sqrt str subset sum summary table tail
    unique var which with write.csv
    .I .Machine .N .Platform .SD .data .env .x .y`),
  // R does not say which package a function comes from.
  isFromPackage: (_, isCalled) => isCalled,
  exports: new Map(
    Object.entries(EXPORTS).map(([name, names]) => [name, anyOf(names)])
  ),
  frames: {
    type: 'data.frame',
    makers: anyOf(`read[._](?:csv2?|delim|excel|parquet|table|tsv) fread merge
      (?:as[._])?(?:data\\.frame|data\\.table|tibble) subset`),
    transformers: anyOf('.+'),
    members: anyOf(
      'arrange count filter ggplot group_by mutate select summari[sz]e'
    ),
    consumers: anyOf(
      'arrange filter ggplot group_by mutate nrow select subset summari[sz]e'
    ),
    dataConsumers: anyOf('.+'),
    hasBareColumns: true,
    hasDoubleBrackets: true
  }
};
