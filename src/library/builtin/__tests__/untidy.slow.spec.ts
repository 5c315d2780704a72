// Runs the built-ins on a table with gaps, awkward names, dates as text and text among
// the features. Each must give what the cleaned table gives, or one of the errors here.
import { PYTHON } from '../../../../ui-tests/harness/python';
import { columnSpeller } from '../../../kernel/spelling';
import { escapeText } from '../../../template/escape';
import { parse } from '../../../template/parse';
import { preview } from '../../../template/preview';
import type { Snippet } from '../../snippet';
import { hasR, outcomes, runsOf, TIMEOUT } from './running';
import { builtInFor } from './set';
import untidyNames from './untidy-names.json';

const NAMES = new Map(Object.entries(untidyNames));

/** The snippet with the awkward name picked in each field for a column. */
function picked(snippet: Snippet, language: string) {
  const choices = snippet.choices ?? {};
  const readsFile = 'files' in (choices[1] ?? {});
  const used = new Set<string>();
  const pick = (field: string, index: string, written: string, at: number) => {
    const items = written.split(', ');
    const plain = items.map(item => item.replaceAll('"', ''));
    const isColumn = readsFile || 'columns' in (choices[Number(index)] ?? {});
    if (!isColumn || !plain.every(name => NAMES.has(name))) {
      return field;
    }
    const before = preview(parse(snippet.body.slice(0, at))).text;
    const spell = columnSpeller(language, before, items[0]);
    plain.forEach(name => used.add(name));
    const spelled = plain.map(name => spell(NAMES.get(name)));
    return `\${${index}:${escapeText(spelled.join(', '))}}`;
  };
  const body = snippet.body.replace(/\$\{(\d):([^{}]*)\}/g, pick);
  return { snippet: { ...snippet, body }, used: [...used] };
}

/** Each run with gaps, and again with text where it takes dates or features. */
function untidyRuns(language: string) {
  const takesData = ({ tags, body }: Snippet) =>
    !/^(Python|IPython)$/.test(tags[0]) &&
    /\$\{\d:(df|x|y|X|A|matrix)\}/.test(body);
  return builtInFor(language)
    .filter(takesData)
    .flatMap(each => {
      const { snippet, used } = picked(each, language);
      const runs = runsOf(snippet);
      const takesDates = used.includes('date');
      const faults = [
        'gaps',
        ...(takesDates ? ['ISO dates', 'US dates'] : []),
        ...(/\bX(_train|_test)?\b/.test(runs[0].code) ? ['text features'] : [])
      ];
      // The other rows of a plot's or a model's lists call the same code, and are slow.
      const isSlow = /^(Matplotlib|seaborn|Plotly|scikit-learn|ggplot2)$/.test(
        each.tags[0]
      );
      const kept = runs.filter(
        ({ name }, index) =>
          index === 0 || name.endsWith(': Polars') || !(isSlow || takesDates)
      );
      return kept.flatMap(run =>
        faults.map(fault => ({
          ...run,
          name: `${run.name}, with ${fault}`,
          snippet: each.name,
          fault,
          used
        }))
      );
    });
}

/** These snippets end in an error that says this, on a table with this fault. */
interface PlainError {
  readonly fault: RegExp;
  readonly says: string;
  readonly snippets: readonly string[];
}

function expectRightOrError(
  language: string,
  command: string[],
  script: string,
  errors: readonly PlainError[]
) {
  const runs = untidyRuns(language);
  const results = outcomes(runs, command, script);
  const wrong = runs.filter(({ name, snippet, fault }) => {
    const error = errors.find(
      each => each.fault.test(fault) && each.snippets.includes(snippet)
    );
    return error
      ? !results[name].startsWith('error') ||
          !results[name].includes(error.says)
      : results[name] !== 'right';
  });
  expect(wrong.map(({ name }) => `${name}: ${results[name]}`)).toEqual([]);
}

const NEED_ALL_VALUES = [
  'Scale and fit',
  'Cross-validation',
  'Grid search',
  'Confusion matrix',
  'Fit and predict',
  'Linear model',
  'K-means clustering',
  'Principal components',
  'Classification report',
  'Regression error',
  'ROC curve',
  'Feature importance'
];

const PYTHON_ERRORS = [
  {
    fault: /gaps/,
    says: 'array must not contain infs or NaNs',
    snippets: [
      'Solve linear equations',
      'Eigenvalues',
      'Fourier transform',
      'Find peaks',
      'Filter a signal',
      'Partial autocorrelation plot'
    ]
  },
  {
    fault: /gaps/,
    says: 'must contain only finite values',
    snippets: ['Interpolate with a spline']
  },
  { fault: /gaps/, says: 'Input X contains NaN', snippets: NEED_ALL_VALUES },
  {
    fault: /text features/,
    says: 'could not convert string to float',
    snippets: [
      ...NEED_ALL_VALUES,
      'Scale features',
      'Random forest',
      'Gradient boosting'
    ]
  },
  {
    fault: /US dates/,
    says: 'is not ISO8601 format',
    snippets: [
      'Resample by time',
      'Index by date',
      'Part of a date',
      'Filter by dates',
      'Plot over time',
      'Plot over time (seaborn)',
      'Plot over time (Plotly)',
      'Two y axes over time'
    ]
  },
  {
    fault: /US dates/,
    says: 'match format',
    snippets: ['Parse dates in a format']
  },
  {
    fault: /dates/,
    says: 'unsupported data type: str',
    snippets: ['Resample by time (Polars)']
  },
  {
    fault: /dates/,
    says: 'Use `str.to_datetime()`',
    snippets: ['Plot over time (Polars)']
  },
  {
    fault: /dates/,
    says: 'must be an instance of str or bytes',
    snippets: ['Two y axes']
  }
];

const R_ERRORS = [
  {
    fault: /dates/,
    says: 'The dates are text',
    snippets: ['Change from the row before (R)']
  },
  { fault: /US dates/, says: 'parsing failures', snippets: ['Line plot (R)'] },
  {
    fault: /dates/,
    says: "Unsupported date-time class 'character'",
    snippets: ['Summarize by month (R)']
  }
];

it(
  'gives a right result or a plain error in Python',
  () => expectRightOrError('python', [PYTHON], 'untidy.py', PYTHON_ERRORS),
  TIMEOUT
);

(hasR ? it : it.skip)(
  'gives a right result or a plain error in R (needs R and the tidyverse)',
  () => expectRightOrError('r', ['Rscript'], 'untidy.R', R_ERRORS),
  TIMEOUT
);
