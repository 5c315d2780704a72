import { choiceRows, shownLabel } from '../list/choice-rows';

const quoted = names => names.map(label => ({ label, text: `"${label}"` }));

/** The rows for a field, and its text after the last of them. `‸` is the cursor; without one, all is selected. */
function rowsOf(list, marked, state = {}) {
  const [text, at] = [marked.replace('‸', ''), marked.indexOf('‸')];
  const { rows, picked } = choiceRows(list, {
    text,
    selected: at < 0 ? { from: 0, to: text.length } : { from: at, to: at },
    asWritten: choice => choice.text,
    ...state
  });
  return {
    labels: rows.map(row => row.label ?? row.text).join('|'),
    last: rows.length ? picked(rows.at(-1))[0] : null
  };
}

it.each([
  ['inc', 'income|median_income'],
  ['Price', 'Unit Price'],
  ['price', 'Unit Price'],
  ['mi', 'median_income'],
  ['up', 'Unit Price'],
  ['med_inc', 'median_income'],
  ['id', 'customerID'],
  ['2020', 'pop2020'],
  ['"inc', 'income|median_income'],
  ["'Un'", 'Unit Price'],
  ['age', ''],
  ['5', ''],
  ['m + i', '']
])('narrows by %j to %j', (typed, labels) => {
  const choices = quoted(
    'median_income|Unit Price|average|income|customerID|pop2020|0.5'.split('|')
  );
  expect(rowsOf({ choices }, `${typed}‸`, { isEdited: true }).labels).toBe(
    labels
  );
});

it.each([
  ['"key"', {}, 'a|b, c|d', '"d"'],
  ['"d"', {}, 'd|a|b, c', '"b, c"'],
  ['"a", "d"', {}, '"a", "d"|a|b, c|d', '"d"'],
  ['"a"', { isKept: true }, '"a"|b, c|d', '"a", "d"'],
  ['"b, c",‸', {}, 'a|d', '"b, c", "d"'],
  ["'a', ‸", { isEdited: true }, 'b, c|d', '\'a\', "d"'],
  ['"a", "b,‸', { isEdited: true }, 'b, c', '"a", "b, c"'],
  ['f(x, y), d‸, "a"', { isEdited: true }, 'd', 'f(x, y), "d", "a"'],
  ['"a", mine‸', {}, 'mine|b, c|d', '"a", "d"']
])('with several, %j and %j list %j', (text, state, labels, last) => {
  const list = { choices: quoted(['a', 'b, c', 'd']), several: true };
  expect(rowsOf(list, text, state)).toEqual({ labels, last });
});

it.each([
  ['qty + seg‸', ''],
  ['qty + ‸', ''],
  ['q‸ + segment', ''],
  ['log(qty‸)', ''],
  ['"qty", f(seg‸', ''],
  ['seg‸', 'segment'],
  ['Unit P‸', 'Unit Price'],
  ['"Unit Price"‸', 'Unit Price|qty|segment']
])('when asked within %j, lists %j', (text, labels) => {
  const choices = quoted(['qty', 'segment', 'Unit Price']);
  for (const several of [false, true]) {
    expect(
      rowsOf({ choices, several }, text, { isAskedWithin: true }).labels
    ).toBe(labels);
  }
});

it('offers every choice for one mistyped word', () => {
  const list = { choices: quoted(['a', 'b']) };
  expect(rowsOf(list, 'qyt‸', { isAskedWithin: true }).labels).toBe('a|b');
});

it('shows a space at the edge of a label', () => {
  expect(['a b', 'a ', ' a'].map(shownLabel)).toEqual(['a b', '"a "', '" a"']);
});
