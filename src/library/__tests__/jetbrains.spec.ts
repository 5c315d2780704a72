import { layout } from '../../template/layout';
import { parse } from '../../template/parse';
import { NOWHERE } from '../../template/preview';
import { type Facts, variableValue } from '../../template/variables';
import { shapeOf } from './expanded';
import { load } from './memory';

const read = (text: string | Uint8Array) =>
  load({ 'user.xml': text }, { kind: 'jetbrains' });
const set = (...templates: string[]) =>
  `<templateSet group="mine">\n${templates.join('\n')}\n</templateSet>`;
const template = (name: string, value = 'x', inner = '') =>
  `<template name="${name}" value="${value}">${inner}</template>`;
const variable = (name: string, expression = '', start = '', stops = true) =>
  `<variable name="${name}" expression='${expression}' defaultValue='${start}' alwaysStopAt="${stops}" />`;

it.each([
  [
    '$B$($A$, $B$)$END$',
    variable('A', '', '&quot;a}$&quot;') + variable('B', '', '"b"'),
    '«2:b»(«1:a}$», «2»)«0»'
  ],
  ['$$x $$1 ${a} \\ $ &#10;&lt;', '', '$x $1 ${a} \\ $ \n<'],
  ['($SELECTION$)', '', '(‹TM_SELECTED_TEXT›)'],
  ['$A$', variable('A', 'enum("a,b", "c\\"|")', '"z"'), '«1|a,b|c"|»'],
  [
    '$A$ $B$',
    variable('A', '', 'df') + variable('B', '', '0.5'),
    '«1:df» «2:0.5»'
  ],
  [
    '$A$ $A$ $B$',
    variable('A', '"x"', '', false) + variable('B', '', '', false),
    'x x «2»'
  ],
  ['$A$', variable('A', 'enum("a", "b")', '', false), '«1|a|b»'],
  [
    '$A$',
    variable('HIDDEN', 'filePath') + variable('A', 'HIDDEN'),
    '«1:‹TM_FILEPATH›»'
  ],
  ['$A$', variable('A', 'B', '', false) + variable('B', '"b"'), 'b'],
  ['$A$', variable('A', 'fileName()'), '«1:‹TM_FILENAME›»'],
  ['$A$ $B$', variable('A') + variable('B', 'A'), '«1» «2:«1»»'],
  ['$A$ $B$', variable('A') + variable('B', 'A', '', false), '«1» «1»'],
  ['$A$', variable('A', '', '$SELECTION$'), '«1:‹TM_SELECTED_TEXT›»'],
  ['$C$ $A$', variable('UNUSED') + variable('A'), '«2» «1»']
])('reads %s with %s', async (value, variables, shape) => {
  const { library, problems } = await read(
    set(template('a', value, variables))
  );
  expect(problems()).toEqual([]);
  expect(library.all().map(shapeOf)).toEqual([shape]);
});

it.each([
  [{ Python: true, Python_Class: false }, ['python']],
  [{ OTHER: true, Python: false }, expect.not.arrayContaining(['python'])],
  [{ OTHER: true, Python: false }, expect.arrayContaining(['r', 'sql'])],
  [{ Python_Class: true, SQL_STATEMENT: true, R: false }, ['python', 'sql']],
  [{ JAVA_SCRIPT: true, JAVA_CODE: true }, ['javascript', 'java']],
  [{ SHELL_SCRIPT: true, MARKDOWN: true }, ['shellscript', 'markdown']],
  [{ OTHER: true, Python: true }, []],
  [{}, []]
])('takes the languages from %j', async (context, languages) => {
  const options = Object.entries(context).map(
    ([name, value]) => `<option name="${name}" value="${value}"/>`
  );
  const { library } = await read(
    set(template('a', 'x', `<context>${options.join('')}</context>`))
  );
  expect(library.all()).toMatchObject([{ languages }]);
});

it.each([
  ['snakeCase(A)', 'myHTTPServer.log', 'my_http_server_log'],
  ['lowercaseAndDash(A)', ' Größe der Tabelle ', 'größe-der-tabelle'],
  ['capitalizeAndUnderscore(A)', 'fooBar', 'FOO_BAR'],
  ['spaceSeparated(A)', 'fooBar_baz', 'foo Bar baz'],
  ['camelCase(A)', 'MY_TEXT-file', 'myTextFile'],
  ['underscoresToCamelCase(A)', 'foo_bar', 'fooBar'],
  ['capitalize(underscoresToSpaces(A))', 'foo_bar', 'Foo bar'],
  ['spacesToUnderscores(A)', 'a B c', 'a_B_c'],
  ['capitalize(A)', 'fooBar', 'FooBar'],
  ['decapitalize(A)', 'FooBar', 'fooBar'],
  ['capitalize(camelCase(A))', 'foo bar', 'FooBar'],
  ['snakeCase(capitalize(A))', 'fooBar', 'foo_bar'],
  ['firstWord(A)', 'one two', 'one'],
  ['escapeString(SELECTION)', '', 'a\\"\\\\'],
  ['substringBefore(A, ".")', 'a1.b.c', 'a1'],
  ['regularExpression(A, "(\\\\w)/", "$1//")', 'a/b/', 'a//b//'],
  ['concat("get", capitalize(A), "}")', 'x', 'getX}'],
  ['capitalize(camelCase(fileNameWithoutExtension()))', '', 'MyModel'],
  ['fileRelativePath()', '', 'a/my_model.py'],
  ['date()', '', '2025-03-07'],
  ['date("d.M.yy, EEE MMMM")', '', '7.3.25, Fri March'],
  ['time("HH:mm:ss &apos;at&apos; h a")', '', '15:04:09 at 3 PM']
])('works out %s of “%s”', async (expression, typed, text) => {
  const facts = {
    path: 'a/my_model.py',
    selection: 'a"\\',
    now: new Date(2025, 2, 7, 15, 4, 9),
    locale: 'en'
  } as Facts;
  for (const stops of [true, false]) {
    const variables =
      variable('A', `"${typed}"`) + variable('B', expression, '', stops);
    const { library, problems } = await read(
      set(template('a', '$A$=$B$', variables))
    );
    expect(problems()).toEqual([]);
    const laid = layout(parse(library.all()[0].body), {
      ...NOWHERE,
      variable: name => variableValue(name, facts)
    });
    expect(laid.text).toBe(`${typed}=${text}`);
    expect(laid.stops.some(stop => stop.index === 2)).toBe(stops);
  }
});

it.each([
  'groovyScript("1")',
  'pyIterableVariable()',
  'date("ww")',
  'firstWord(snakeCase(SELECTION))',
  'regularExpression(SELECTION, "(", "")',
  'concat("a"',
  'NOWHERE'
])('warns of %s, and takes the default', async expression => {
  const { library, problems } = await read(
    set(template('a', '$A$', variable('A', expression, '"else"')))
  );
  expect(library.all().map(shapeOf)).toEqual(['«1:else»']);
  expect(problems()).toEqual([expect.stringContaining(expression)]);
});

it('ends with variables that name each other, or double at each step', async () => {
  const doubling = Array.from({ length: 200 }, (_, at) =>
    variable(`V${at}`, `concat(V${at + 1}, V${at + 1}, "x")`, 'y', false)
  );
  const circle = variable('A', 'B', '', false) + variable('B', 'A', '', false);
  const { names } = await read(
    set(
      template('a', '$V0$', doubling.join('')),
      template('b', '$A$$B$', circle)
    )
  );
  expect(names()).toEqual(['a', 'b']);
});

it.each([
  ['Python', '', [['python']], []],
  ['Shell Script', '', [['shellscript']], []],
  ['Python', 'Python_Class', [['python']], [/context Python_Class/]],
  ['Python', 'Python', [], [/contexts are off/]],
  ['Django', 'HTML', [['html']], []],
  ['Django', 'Django', [], [/contexts are off/]],
  ['mine', 'Python', [], [/contexts are off/]]
])('goes by the group %s, with “%s” off', async (group, off, scopes, notes) => {
  const context =
    off && `<context><option name="${off}" value="false"/></context>`;
  const { library, problems } = await read(
    set(template('a', 'x', context)).replace('mine', group)
  );
  expect(library.all().map(each => each.languages)).toEqual(scopes);
  expect(problems()).toEqual(notes.map(note => expect.stringMatching(note)));
});

it('takes the prefix, the description and the group, of active templates', async () => {
  const { library, problems } = await read(
    set(
      '<template name="a" value="x" description="An &quot;a&quot;"/>',
      '<template name="off" value="x" deactivated="true"/>',
      `<!-- ${template('old')} -->`
    )
  );
  expect(problems()).toEqual([]);
  expect(library.all()).toMatchObject([
    { prefixes: ['a'], description: 'An "a"', tags: ['mine'] }
  ]);
});

it('reads templates that were copied from the IDE, with no set around them', async () => {
  const { names } = await load({ 'a.xml': template('a') + template('b') });
  expect(names()).toEqual(['a', 'b']);
});

it.each([
  [template('b', 'x && y'), /^3: “b” is left out: its XML is broken/],
  ['<template name="b" value="x">\n<context>', /^\d: “b”.*end tag/],
  [template('b', '&own;'), /^3: “b”.*entity/],
  [template('b', 'x', '<a>'.repeat(100_000)), /^3: “b”/],
  ['<template name="b"/>', /^3: “b”.*"value"/],
  ['<template value="x"/>', /^3: .*no name/]
])('loses only the broken template %#', async (middle, problem) => {
  const { names, problems } = await read(
    set(template('a'), middle, template('z'))
  );
  expect(problems()).toEqual([expect.stringMatching(problem)]);
  expect(names()).toEqual(['a', 'z']);
});

it.each([
  '<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">',
  '<!ENTITY b SYSTEM "other.txt">',
  '<!ENTITY % p "x">'
])('refuses a file with %s', async entities => {
  const { names, problems } = await read(
    `<!DOCTYPE templateSet [\n${entities}]>${set(template('a'), template('b', '&b;'))}`
  );
  expect(names()).toEqual([]);
  expect(problems()).toEqual([expect.stringMatching(/^2: .*entities/)]);
});

it('says so wherever a file is cut short', async () => {
  const whole = set(template('a', '$A$', variable('A')), template('b'));
  for (let length = 1; length < whole.length; length++) {
    expect((await read(whole.slice(0, length))).problems()).not.toEqual([]);
  }
});

it('heeds a declared encoding', async () => {
  const { library } = await read(
    Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-2"?>${set(template('a', '\xe8'))}`,
      'latin1'
    )
  );
  expect(library.all()).toMatchObject([{ body: 'č' }]);
});
