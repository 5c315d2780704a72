import { DEFAULT, HASH, HASH_COMMENTS } from '../default';
import { rangeOf } from '../imports/statements';
import type { ImportStatement, Language } from '../language';
import { lexer, quoted } from '../mask';

const IMPORT =
  /(?<![\w.$@])(?:suppress\w+\(\s*)*(?:\w+::)?(library|require|p_load)\s*\(([^()]*)\)/dg;

/** The packages that `library(tidyverse)` attaches. */
const TIDYVERSE = 'dplyr forcats ggplot2 purrr readr stringr tibble tidyr';

export const r: Language = {
  ...DEFAULT,
  id: 'r',
  spellings: ['ir', 'rscript'],
  magics: ['r', 'rscript'],
  keywords: `FALSE Inf NA NA_character_ NA_integer_ NA_real_ NULL NaN
    TRUE break else for function if in next repeat while`.split(/\s+/),
  comments: HASH,
  lexer: lexer('#.*', ...['"', "'", '`'].map(each => quoted(each, 'lines'))),
  helpMarks: /^\s*\?/g,
  expressions: { ...DEFAULT.expressions, joiner: /(?:[.$@]|:{2,3})$/ },
  imports: {
    ...DEFAULT.imports,
    read: readImports,
    openingComments: HASH_COMMENTS,
    setUp: {
      statements: [
        /(?<![\w.])(?:install(?:[._]\w+)?|update\.packages|p_install\w*)\s*\(/,
        /\b(?:pak|renv|groundhog|checkpoint)::/,
        /(?<![\w.])\.libPaths\s*\(\s*[^\s)]/,
        /(?<![\w.])(?:Sys\.set(?:env|locale)|readRenviron|options|setwd)\s*\(/,
        /(?<![\w.])(?:system2?|dyn\.load|use_(?:python|condaenv|virtualenv))\s*\(/
      ],
      clause: /^(?:\}|(?:else|elif|except|finally)\b)/,
      unfinished: /[-+*/^~|&=<>%,$]$/,
      blockOpener: '{'
    }
  }
};

function readImports(masked: string, code: string): ImportStatement[] {
  return [...masked.matchAll(IMPORT)].map(match => {
    // A package's name may be a string, which the mask hides.
    const list = code.slice(...(match.indices?.[2] ?? [0, 0]));
    const names = list
      .replace(/#.*|package\s*=|["'`]/g, '')
      .split(',')
      .map(name => name.trim())
      .filter(name => /^[\w.]+$/.test(name))
      .slice(0, match[1] === 'p_load' ? undefined : 1);
    return {
      ...rangeOf(match),
      gives: names.flatMap(name =>
        name === 'tidyverse' ? [name, ...TIDYVERSE.split(' ')] : name
      )
    };
  });
}
