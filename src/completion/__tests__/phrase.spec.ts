/** @jest-environment jsdom */
import { placeOf } from '../../offers/__tests__/cursor';
import { Inquiry } from '../inquiry';
import { phraseBefore } from '../phrase';

function phraseOf(text: string, language = 'python') {
  const place = placeOf({ text, language });
  return phraseBefore(new Inquiry([], place, 'list').query);
}

it.each([
  '«remove duplicates»',
  '    «missing  values»',
  '«rows with missing values»',
  '«top 10»',
  '«correlation with p-value»',
  'clean = «mean for each group»',
  'print(«count values»',
  'for row in «missing values»',
  'return «missing values»',
  'if a and not «missing»',
  '[v for v in «csv»',
  '[row «fo»',
  'a = 1\nb = a if «missing»',
  'def f(rows):\n    rows or «missing values»',
  'sales = 1\nsales «missing values»',
  'sales.total «missing»',
  'x = a-«hist»',
  'match «command»',
  '%time fit «model»',
  '!ls my «files»',
  '# drop the «rows»',
  'x = "drop the «rows»',
  'remove duplicates «»'
])('takes the marked words of %j', marked => {
  expect(phraseOf(marked.replace(/[«»]/g, '')).text).toBe(
    /«(.*)»/.exec(marked)![1]
  );
});

it('takes several words in R, but not in prose or SQL', () => {
  expect(phraseOf('x <- drop rows', 'r').text).toBe('drop rows');
  expect(phraseOf('select name', 'sql').text).toBe('name');
  expect(phraseOf('See: a task list', 'markdown')).toEqual({
    text: 'list',
    isSeveral: false,
    doubtful: ['task list', 'a task list']
  });
});

it.each([
  ['sales = 1\nsales by month', 'sales by month'],
  ['sales = 1\ntotal = sales month', 'sales month'],
  ['sales = 1\nsales if month', undefined],
  ['sales = 1\nprint(sales month', undefined],
  ['sales = 1\nreturn sales', undefined],
  ['sales = 1\n# sales month', undefined],
  ['sales by month', undefined]
])('lets recall search %j with its first name: %j', (code, words) => {
  expect(phraseOf(code).withName).toBe(words);
});

it('is in doubt about a keyword and a hyphen', () => {
  expect(phraseOf('for loop').doubtful).toEqual(['for loop']);
  expect(phraseOf('t-test').doubtful).toEqual(['t-test']);
});
