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
  ['$A$', variable('A', 'groovyScript("1")', '"else"'), '«1:else»'],
  ['$A$', variable('A', 'pyIterableVariable()'), '«1»'],
  ['$A$', variable('A', 'fileName()'), '«1:‹TM_FILENAME›»'],
  ['$A$ $B$', variable('A') + variable('B', 'A'), '«1» «2:«1»»'],
  ['$A$ $B$', variable('A') + variable('B', 'A', '', false), '«1» «1»'],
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
