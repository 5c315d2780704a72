import { DEFAULT, HASH, HASH_COMMENTS } from '../default';
import type { Language } from '../language';
import { lexer, quoted } from '../mask';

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
