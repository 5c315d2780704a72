import { previewCells } from '../cell-layout';
import { parse } from '../parse';
import { preview } from '../preview';
import { type Facts, isKnownVariable, variableValue } from '../variables';

const NOW = new Date(2031, 1, 3, 4, 5, 6, 7);

const FACTS: Facts = {
  selection: 'picked',
  line: 'a = word',
  word: 'word',
  lineIndex: 2,
  cursorIndex: 1,
  path: 'study/run.v2.ipynb',
  root: '/data/lab/',
  clipboard: 'copied',
  comments: { line: '//', block: { open: '/*', close: '*/' } },
  now: NOW,
  locale: 'en',
  kernelName: 'ir',
  kernelLanguage: 'R',
  cellIndex: 0
};

it.each(
  Object.entries({
    TM_SELECTED_TEXT: 'picked',
    SELECTION: 'picked',
    TM_CURRENT_LINE: 'a = word',
    TM_CURRENT_WORD: 'word',
    TM_LINE_INDEX: '2',
    TM_LINE_NUMBER: '3',
    CURSOR_INDEX: '1',
    CURSOR_NUMBER: '2',
    TM_FILENAME: 'run.v2.ipynb',
    TM_FILENAME_BASE: 'run.v2',
    TM_DIRECTORY: '/data/lab/study',
    TM_DIRECTORY_BASE: 'study',
    TM_FILEPATH: '/data/lab/study/run.v2.ipynb',
    RELATIVE_FILEPATH: 'study/run.v2.ipynb',
    WORKSPACE_NAME: 'lab',
    WORKSPACE_FOLDER: '/data/lab/',
    CLIPBOARD: 'copied',
    CURRENT_YEAR: '2031',
    CURRENT_YEAR_SHORT: '31',
    CURRENT_MONTH: '02',
    CURRENT_MONTH_NAME: 'February',
    CURRENT_MONTH_NAME_SHORT: 'Feb',
    CURRENT_DATE: '03',
    CURRENT_DAY_NAME: 'Monday',
    CURRENT_DAY_NAME_SHORT: 'Mon',
    CURRENT_HOUR: '04',
    CURRENT_MINUTE: '05',
    CURRENT_SECOND: '06',
    CURRENT_MILLISECOND: '007',
    CURRENT_SECONDS_UNIX: String(+NOW).slice(0, -3),
    CURRENT_MILLISECONDS_UNIX: String(+NOW),
    CURRENT_TIMEZONE_NAME: expect.stringMatching(/^[A-Z][\w/+-]+$/),
    LINE_COMMENT: '//',
    BLOCK_COMMENT_START: '/*',
    BLOCK_COMMENT_END: '*/',
    RANDOM: expect.stringMatching(/^\d{6}$/),
    RANDOM_HEX: expect.stringMatching(/^[\da-f]{6}$/),
    UUID: expect.stringMatching(
      /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/
    ),
    KERNEL_NAME: 'ir',
    KERNEL_LANGUAGE: 'R',
    CELL_INDEX: '0'
  })
)('gives %s', (name, value) => {
  expect(variableValue(name, FACTS)).toEqual(value);
});

it.each([
  [-330, '+05:30'],
  [210, '-03:30'],
  [0, '+00:00']
])('gives the offset of a zone %d minutes behind', (minutes, offset) => {
  const now = Object.assign(new Date(), { getTimezoneOffset: () => minutes });
  expect(variableValue('CURRENT_TIMEZONE_OFFSET', { ...FACTS, now })).toBe(
    offset
  );
});

it('tells an unset variable from an unknown one', () => {
  const facts = { ...FACTS, selection: '', path: null };
  const values = [
    'SELECTION',
    'TM_FILENAME',
    'MATCH_2',
    'col',
    'constructor'
  ].map(name => variableValue(name, facts));
  expect(values).toEqual([null, null, null, undefined, undefined]);
  expect(isKnownVariable('col')).toBe(false);
});

it("keeps a dot file's name whole", () => {
  expect(
    variableValue('TM_FILENAME_BASE', { ...FACTS, path: '.Rprofile' })
  ).toBe('.Rprofile');
});

it('shows the date in a preview that is given the time', () => {
  const template = parse('${1:$CURRENT_YEAR}-${CURRENT_MONTH/0//} $UUID');
  const now = new Date(2031, 2, 4);
  expect(preview(template, now).text).toBe('2031-3 UUID');
  expect(previewCells(template, now)[0].text).toBe('2031-3 UUID');
});
