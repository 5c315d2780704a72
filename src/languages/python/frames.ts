// What pandas, Polars and the libraries that take their frames do with columns.
import { type FrameRules, verb } from '../frames/verb';
import { anyOf } from '../vocabulary';

const DATA = anyOf('data');
const ANY = /./;
const POLARS_FUNCTIONS = `all any approx_n_unique arg_sort_by by_name coalesce
  concat_list concat_str corr count cov cum_count cum_sum exclude first last max
  mean median min n_unique std struct sum var \\w+_horizontal`;
const AXES = 'x y z hue size style col row units weights';
const REDUCTIONS = `all any corrwith count idxmax idxmin kurt kurtosis
  memory_usage nunique prod sem skew`;

const PANDAS_AND_POLARS = [
  verb(
    '\\w+',
    'x y',
    { columns: 'x y by c s column size color_by' },
    { after: anyOf('plot hvplot') }
  ),
  verb(
    'plot hvplot iplot',
    'x y',
    {
      columns: 'x y by c s column secondary_y [xy]err'
    },
    { isMethod: true }
  ),
  verb(
    'hist boxplot',
    'column by',
    { columns: 'column by' },
    { isMethod: true }
  ),
  verb('groupby sort_values', 'by', { columns: 'by' }),
  verb('group_by sort partition_by', '...', { columns: '... by' }),
  verb('group_by_dynamic upsample', 'on', {
    columns: 'on index_column time_column group_by'
  }),
  verb('resample rolling', '', { columns: 'on index_column group_by' }),
  verb('set_index', 'keys', { columns: 'keys' }),
  verb(
    'drop_duplicates duplicated unique n_unique drop_nulls drop_nans',
    'subset',
    { columns: 'subset' }
  ),
  verb('value_counts', 'subset', { columns: 'subset' }, { adds: ['count'] }),
  verb('dropna', '', { columns: 'subset' }),
  verb('nlargest nsmallest top_k bottom_k', 'n columns', {
    columns: 'columns by'
  }),
  verb('explode unnest pop get get_column drop_in_place to_dummies', '...', {
    columns: '... columns?'
  }),
  verb('drop', '...', { columns: '... columns labels' }, { effect: 'drops' }),
  verb('select', '...', { columns: '.+' }, { effect: 'keeps', makes: ANY }),
  verb('with_columns', '...', { columns: '.+' }, { makes: ANY }),
  verb('assign', '', {}, { makes: ANY }),
  verb(
    'rename',
    'columns',
    { renames: 'columns mapping' },
    { effect: 'renames' }
  ),
  verb('astype fillna round cast', 'value', { keys: 'value dtypes? decimals' }),
  verb(
    'agg',
    '...',
    { columns: '.+' },
    { after: anyOf('group_by\\w*'), makes: ANY }
  ),
  verb(
    'agg aggregate',
    'func',
    { keys: 'func', pair: '.+' },
    { makes: /^(?!func$|axis$)/ }
  ),
  verb('pivot_table', 'values index columns', {
    columns: 'values index columns',
    keys: 'aggfunc'
  }),
  verb('pivot', 'on', { columns: 'on values index columns' }),
  verb(
    'melt unpivot',
    'on value_vars',
    {
      columns: 'on index id_vars value_vars',
      new: 'var_name variable_name value_name'
    },
    { adds: ['variable', 'value'] }
  ),
  verb('merge merge_asof merge_ordered', 'right how on', {
    other: 'right',
    shared: 'on by',
    columns: 'left_on left_by',
    right: 'right_on right_by'
  }),
  verb('join join_asof', 'other on', {
    other: 'other',
    shared: 'on by',
    columns: 'left_on by_left',
    right: 'right_on by_right'
  }),
  verb('query eval', 'expr', { query: 'expr' }),
  verb('filter', 'items', { columns: 'items' }),
  verb('get_dummies reindex to_csv to_excel to_html to_latex to_string', '', {
    columns: 'columns'
  }),
  verb('reset_index to_frame with_row_index', '', { new: 'names?' }),
  verb('insert', 'loc column', { new: 'column' }),
  // These name no column themselves, but a function or an expression in them may.
  verb('apply pipe where mask remove', '', {})
];

const INNER = { isInner: true, isFunction: true };
const EXPRESSIONS = [
  verb('col', '...', { columns: '...' }, { ...INNER, awaitsFrame: true }),
  verb(POLARS_FUNCTIONS, '...', { columns: '...' }, INNER),
  verb(
    'over sort_by',
    '...',
    { columns: '... by partition_by order_by' },
    INNER
  ),
  verb('alias', 'name', { new: 'name' }, INNER),
  verb('Grouper NamedAgg', 'key', { columns: 'key column' }, INNER)
];

const PLOTS_AND_MODELS = [
  // seaborn
  verb(
    `(?:bar|box|boxen|cat|count|dis|ecdf|hist|joint|kde|line|lm|pair|point|reg|rel|resid|rug|scatter|strip|swarm|violin)plot
      (?:Facet|Joint|Pair)Grid Plot`,
    '',
    { columns: `${AXES} (?:[xy]_)?vars` },
    { isFunction: true, awaitsFrame: true }
  ),
  // statsmodels, patsy and their like
  verb(
    `ols wls gls glm glsar glmgam (?:\\w+_)?gee Formula logit probit poisson mnlogit negativebinomial
    quantreg rlm mixedlm phreg from_formula dmatrix dmatrices model_matrix feols fepois`,
    'formula data',
    { formula: '(?:re_)?formula formula_like fml', columns: 'groups' },
    { isFunction: true, awaitsFrame: true }
  ),
  verb(
    '.+',
    '',
    { formula: '\\w*formula' },
    { isFunction: true, awaitsFrame: true, needs: /formula$/ }
  ),
  // Matplotlib
  verb(
    'plot scatter barh? step stem pie hexbin hist2d errorbar fill_between',
    'x y',
    { columns: 'x y c s height [xy]err labels' },
    { isFunction: true, needs: DATA }
  ),
  // Plotly Express
  verb(
    `(?:scatter|line|bar|density|choropleth|parallel|funnel)(?:_\\w+)? area box
    ecdf histogram icicle pie strip sunburst timeline treemap violin`,
    'x y',
    {
      columns: `[xyzr] x_start x_end theta color symbol size text names values
      parents path dimensions lat lon locations base line_dash line_group
      pattern_shape facet_(?:row|col) hover_(?:name|data) custom_data
      error_[xyz](?:_minus)? animation_(?:frame|group)`,
      keys: 'labels category_orders'
    },
    { isFunction: true }
  ),
  verb(
    '.+',
    '',
    {
      columns: `${AXES} by dv between within subject covar`
    },
    { isFunction: true, needs: DATA }
  )
];

export const pythonFrames: FrameRules = {
  verbs: [...PANDAS_AND_POLARS, ...EXPRESSIONS, ...PLOTS_AND_MODELS],
  data: anyOf('data data_frame frame left'),
  modules: anyOf(
    'cs np os pandas pd pl plt polars px seaborn sm smf sns so sys'
  ),
  expressions: anyOf(`col lit when len ${POLARS_FUNCTIONS}`),
  accessors: anyOf('plot hvplot'),
  indexers: anyOf('loc at iloc iat ix'),
  converters: anyOf('to_pandas'),
  results: {
    frame: [
      ['groups', anyOf('groupby group_by\\w* resample rolling expanding ewm')],
      [
        'column',
        anyOf(`${REDUCTIONS} duplicated get get_column is_duplicated
        is_unique pop squeeze stack to_series value_counts \\w+_horizontal`)
      ],
      ['frame', anyOf('to_(?:pandas|dummies|period|timestamp)')],
      [
        'other',
        anyOf(`boxplot equals glimpse hist hvplot info insert is_empty items?
        iter\\w+ keys n_unique partition_by plot rows? (?:to|write|sink)_\\w+ update`)
      ]
    ],
    groups: [['column', anyOf('size ngroup cumcount')]],
    column: [
      ['frame', anyOf('reset_index to_frame unstack')],
      ['other', anyOf('hist item plot tolist to_\\w+ unique')]
    ]
  }
};
