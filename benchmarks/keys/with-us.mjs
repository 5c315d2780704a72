// How someone who knows the extension types each code cell, by its number. Nothing of a
// cell is left out: only a snippet's own text differs. writer.mjs explains the marks.
import { fill, pick, press, search, snippet, take, type } from './steps.mjs';

const MINUTES = 'delivery_minutes';
const SERVICE = 'service_level';

const column = (frame, name) => [search('col', 'col'), pick(frame), pick(name)];
const imports = (...names) =>
  names.flatMap(name => ['\n', snippet(name, name)]).slice(1);
const show = ['\n', search('sh', 'show')];
const dayFirst = frame => [
  search('tdf', 'to_datetime_format'),
  pick(frame),
  pick('order_date'),
  pick('%d/%m/%Y')
];
const minutesOf = service => [
  `${service} = `,
  search('loc_', 'loc_column'),
  pick('delivered'),
  pick(SERVICE),
  pick('=='),
  pick(service),
  pick(MINUTES),
  '\n'
];

export const STEPS = {
  1: imports('plt', 'np', 'pd', 'sns'),
  2: [
    search('rc', 'read_csv'),
    pick('data/deliveries_h1.csv', 'h1'),
    fill('raw')
  ],
  3: [snippet('inf', 'info'), pick('raw')],
  4: [snippet('isn', 'isna'), pick('raw')],
  5: [
    'orders = ',
    search('dd', 'drop_duplicates'),
    pick('raw'),
    pick('Order ID'),
    '.copy()\n‹orders|o› = ',
    search('cn', 'clean_names'),
    pick('orders'),
    '\n‹orders|o›.shape'
  ],
  6: [
    ...dayFirst('orders'),
    '\n',
    search('tf', 'to_float'),
    pick('orders'),
    pick('fee'),
    fill()
  ],
  7: [search('vc', 'value_counts'), pick('orders'), pick(SERVICE)],
  8: [
    snippet('def', 'def'),
    fill('clean_labels'),
    fill('labels'),
    'labels = ‹labels|l›.str.strip().str.lower()\n    ‹return|re› ‹labels|l›.replace({"std": "standard"})\n\n‹orders|o›["‹service_level|s›"] = ‹clean_labels|cl›(',
    ...column('orders', SERVICE),
    ')'
  ],
  9: [
    search('fillm', 'fillmedian'),
    pick('orders'),
    pick('weight_kg'),
    pick('median'),
    '\n‹orders|o› = ',
    search('dropn', 'dropna'),
    pick('orders'),
    pick(MINUTES),
    '\n‹orders|o›.‹describe|d›()'
  ],
  10: [
    'delivered = ',
    search('filt', 'filter2'),
    pick('orders'),
    pick('status'),
    pick('=='),
    pick('Delivered'),
    pick('&'),
    pick(MINUTES),
    pick('<'),
    fill('300'),
    '.copy()\n‹print|pr›(f"Kept {len(‹delivered|d›)} of {len(raw)} rows")'
  ],
  11: [
    search('rc', 'read_csv'),
    pick('data/depots.csv', 'dep'),
    fill(),
    '\n‹depots|de› = ',
    search('ren', 'rename'),
    pick('depots'),
    fill('Depot ID'),
    type('depot_id", "Depot Name": "depot", "Region": "region'),
    press('Tab'),
    '\n‹delivered|d› = ',
    search('mer', 'merge'),
    pick('delivered'),
    pick('depots'),
    pick('depot_id'),
    pick('left')
  ],
  12: [
    search('figu', 'figure'),
    fill(),
    fill('4'),
    'hist(',
    ...column('delivered', MINUTES),
    ', bins=30)',
    press('Tab'),
    fill('Minutes'),
    fill('Orders'),
    fill('Delivery time')
  ],
  13: [
    snippet('assi', 'assign'),
    pick('delivered'),
    fill('late'),
    pick(MINUTES),
    fill(' > 90'),
    '\nby_depot = (\n    ‹delivered|d›.‹groupby|gr›("depot")\n    .',
    search('aggr', 'aggregate'),
    pick('order_id'),
    pick('count'),
    fill('n_orders'),
    ', minutes=("‹delivery_minutes|dm›", "median"), late_share=("late", "mean")',
    press('End'),
    '\n    .',
    search('sort_', 'sort_values'),
    pick('late_share'),
    pick('False'),
    '\n)\n‹by_depot|by›'
  ],
  14: [
    ...column('by_depot', 'late_share'),
    '.plot(kind="barh", title="Share of late orders")',
    ...show
  ],
  15: [
    snippet('piv', 'pivot'),
    pick('delivered'),
    pick('region'),
    pick(SERVICE),
    pick(MINUTES),
    pick('mean'),
    '.round(1)'
  ],
  16: [
    snippet('box', 'boxplot', 'seaborn'),
    pick('delivered'),
    pick(SERVICE),
    pick(MINUTES),
    ...show
  ],
  17: [
    'weekly = ',
    search('resa', 'resample'),
    pick('delivered'),
    pick('order_date'),
    pick(MINUTES),
    pick('W'),
    pick('mean'),
    '\n‹weekly|w›.plot(marker="o")\n',
    snippet('yl', 'ylabel'),
    fill('Mean minutes'),
    ...show
  ],
  18: [
    snippet('sca', 'scatterplot'),
    pick('delivered'),
    pick('distance_km'),
    pick(MINUTES),
    pick(SERVICE),
    ', alpha=0.5',
    press('Tab'),
    ...show
  ],
  19: [
    'from scipy ‹import|i› ‹stats|st›\n\n',
    ...minutesOf('express'),
    ...minutesOf('standard'),
    'stats.ttest_ind(‹express|e›, ‹standard|st›, ‹equal_var=|e›‹False|F›)'
  ],
  20: [
    'from ‹sklearn|sk›.‹linear_model|l› ‹import|i› ‹LinearRegression|Li›\n\nX = pd.‹get_dummies|ge›(',
    search('sele', 'select'),
    pick('delivered'),
    take('distance_km'),
    ',',
    take('weight_kg'),
    ',',
    pick(SERVICE),
    ', ‹drop_first=|dr›True)\ny = ',
    ...column('delivered', MINUTES),
    '\n',
    search('tts', 'train_test_split'),
    fill(),
    fill(),
    fill(),
    press('ArrowLeft', 'ArrowLeft', 'Backspace'),
    '42'
  ],
  21: [
    'from ‹sklearn|sk›.‹metrics|me› ‹import|i› ‹mean_absolute_error|me›\n\n',
    search('lm', 'linear_model'),
    press('Escape'),
    '\nprint(f"MAE: {‹mean_absolute_error|me›(y_test, ‹predicted|pr›):.1f} minutes")'
  ],
  22: [
    'for name, coef in zip(X.‹columns|c›, ‹model|mo›.‹coef_|c›):\n    print(‹name|n›, np.round(coef, 2))'
  ],
  23: imports('plt', 'pd', 'sns'),
  24: [
    search('rc', 'read_csv'),
    pick('data/deliveries_q3.csv', 'q3'),
    fill('q3'),
    press('ArrowUp', 'End'),
    '\nq3 = ',
    search('dd', 'drop_duplicates'),
    pick('q3'),
    fill('"Order ID"'),
    '\nq3 = ',
    search('cn', 'clean_names'),
    pick('q3')
  ],
  25: [
    search('clean_l', 'Clean labels'),
    pick('q3'),
    pick(SERVICE),
    '\n',
    ...dayFirst('q3')
  ],
  26: [
    search('deliv', 'Cleaning'),
    fill('done'),
    pick('q3'),
    pick('status'),
    pick('Delivered'),
    pick(MINUTES),
    pick('q3')
  ],
  27: [
    search('depots', 'Cleaning'),
    fill('sites'),
    pick('data/depots.csv', 'dep'),
    fill(),
    fill(),
    fill(),
    pick('done')
  ],
  28: [
    search('by_dep', 'Where the time goes'),
    pick('done'),
    pick(MINUTES),
    type('summary')
  ],
  29: [
    snippet('datep', 'datepart'),
    pick('done'),
    pick('order_date'),
    pick('month'),
    '\n',
    snippet('barp', 'barplot'),
    pick('done'),
    pick('month'),
    pick(MINUTES),
    pick('ci'),
    ', hue="region"',
    press('Tab'),
    '\n',
    snippet('tit', 'title'),
    fill('Delivery time by month'),
    ...show
  ],
  30: [
    'worst = ',
    search('nl', 'nlargest'),
    pick('done'),
    pick(MINUTES),
    pick('nlargest'),
    fill(),
    '[["‹order_id|o›", "depot", "‹distance_km|di›", "‹delivery_minutes|dm›"]]\n',
    search('tc', 'to_csv'),
    pick('worst'),
    fill('slowest_q3.csv'),
    pick('False'),
    '\nworst'
  ]
};
