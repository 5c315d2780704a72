// What base R and the tidyverse do with columns.
import { type FrameRules, verb } from '../frames/verb';
import { anyOf } from '../vocabulary';

const DATA = anyOf('data');
/** dplyr's own options start with a dot. */
const NO_OPTION = /^[^.]/;
const MASKED = { selection: '\\.by', code: '... [^.].*' };
const MODEL = { formula: 'formula', code: 'subset weights' };

export const rFrames: FrameRules = {
  verbs: [
    verb(
      'aes vars',
      '...',
      { code: '.+' },
      { isInner: true, awaitsFrame: true }
    ),
    verb('all_of any_of', 'x', { columns: 'x' }, { isInner: true }),
    verb('join_by', '...', { selection: '...' }, { isInner: true }),
    verb('filter arrange distinct', '...', MASKED),
    verb('mutate transmute summari[sz]e reframe group_by', '...', MASKED, {
      makes: NO_OPTION
    }),
    verb(
      'count add_count',
      '...',
      { code: '... wt', new: 'name' },
      { adds: ['n'] }
    ),
    verb(
      'select',
      '...',
      { selection: '.+' },
      { effect: 'keeps', makes: NO_OPTION }
    ),
    verb(
      'rename',
      '...',
      { selection: '.+' },
      { effect: 'renames', makes: NO_OPTION }
    ),
    verb(
      'relocate pull drop_na fill unnest\\w* nest ungroup rowwise complete',
      '...',
      { selection: '... cols var \\.before \\.after \\.by' }
    ),
    verb('slice_min slice_max', 'order_by', {
      code: 'order_by',
      selection: 'by'
    }),
    verb('slice\\w*', '', { selection: '\\.?by', code: 'weight_by' }),
    verb(
      'pivot_longer',
      'cols',
      { selection: 'cols', new: 'names_to values_to' },
      { adds: ['name', 'value'] }
    ),
    verb('pivot_wider', '', { selection: 'id_cols names_from values_from' }),
    verb('separate\\w*', 'col into', { selection: 'cols?', new: 'into names' }),
    verb('unite', 'col ...', { new: 'col', selection: '...' }),
    verb('\\w+_join merge', 'y by', {
      other: 'y',
      shared: 'by',
      columns: 'by\\.x',
      right: 'by\\.y'
    }),
    verb('subset', 'subset select', { code: 'subset', selection: 'select' }),
    verb('with within', 'expr', { code: 'expr' }),
    verb('transform', '...', MASKED, { makes: NO_OPTION }),
    verb('facet_\\w+', 'facets', { formula: 'facets rows cols' }),
    verb('ggplot', '', {}),
    verb('geom_\\w+ stat_\\w+', 'mapping data', {}),
    verb('lm aov lmer loess nls rpart xtabs', 'formula data', MODEL, {
      awaitsFrame: true
    }),
    verb('glm glmer gam', 'formula family data', MODEL, { awaitsFrame: true }),
    verb('.+', 'formula', MODEL, { needs: DATA })
  ],
  data: anyOf('data \\.data'),
  list: 'c',
  plot: 'ggplot',
  results: {
    frame: [
      ['column', anyOf('pull')],
      [
        'other',
        anyOf(`aov as\\.(?:list|matrix) class colnames colMeans colSums cor dim
        ggplot glm group_split is\\.\\w+ kable length lm names ncol nrow plot rowMeans
        rownames rowSums [sl]?apply split str summary table with write[._]\\w+`)
      ]
    ]
  }
};
