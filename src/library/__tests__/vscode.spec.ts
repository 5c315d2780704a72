import fc from 'fast-check';
import { seeded } from '../../template/__tests__/property';
import { entry, load } from './memory';

const read = (text: string | Uint8Array) => load({ 'python.json': text });
const good = (name: string) => `"${name}": {"prefix": "p", "body": "${name}"}`;
const between = (middle: string) =>
  `{\n${good('a')},\n${middle}\n${good('z')}\n}`;

describe('a file as people save it', () => {
  const text =
    '// mine\n{\n"é": {/* x */ "prefix": "p",\n"body": ["“größe” €", "\tb\\n",],},\n}\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const western = text
    .replace('“', '\x93')
    .replace('”', '\x94')
    .replace('€', '\x80');

  it.each([
    ['comments, trailing commas and a raw tab', text],
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no-break spaces', text.replace('": {', '":\u00a0{')],
    ['UTF-16', utf16],
    ['UTF-16 with no mark', utf16.subarray(2)],
    ['UTF-16, big end first', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(western, 'latin1')]
  ])('with %s', async (_, content) => {
    const { library, problems } = await read(content);
    expect(problems()).toEqual([]);
    expect(library.all()).toMatchObject([
      { name: 'é', body: '“größe” €\n\tb\n' }
    ]);
  });

  it.each(['', ' \n', '{}', '// nothing\n', '\ufeff'])(
    'that is just %j',
    async text => {
      const { names, problems } = await read(text);
      expect([names(), problems()]).toEqual([[], []]);
    }
  );

  it.each([
    ['no known encoding', '{\n"a\x81\x8d \xff\x90": {}}', /^2: .*encoding/],
    ['two encodings', '{"\xc3\xa9":\n"\xe9"}', /^2: .*mixes UTF-8/],
    ['UTF-32', '\xff\xfe\0\0{\0\0\0', /UTF-32/],
    ['half a character of UTF-16', '\xff\xfe{\0}', /cut short/],
    ['no text', 'PK\x03\x04\0\0\xff', /not text/]
  ])('is refused with the cause for %s', async (_, bytes, cause) => {
    const { problems } = await read(Buffer.from(bytes, 'latin1'));
    expect(problems()).toEqual([expect.stringMatching(cause)]);
  });
});

describe('a broken entry is left out, with its line and cause', () => {
  it.each([
    ['"b": {"body": ["x" "y"]},', /^3: “b”.*a comma or ]/],
    ['"b": {"body": "print("hi")"},', /^3: “b”.*a quote inside/],
    ['"b": {"body": "{"k": {"body": "x"}}"},', /^3: “b”.*a quote inside/],
    ['"b": {"body": "say "hi"},', /^3: “b”.*a quote inside/],
    ['"b": {"body": "x\ny"},', /^3: “b”.*not closed on its line/],
    ['"b": {"body": "\\d+\t"},', /^3: “b”.*a backslash inside/],
    ['"b": {"body": \'x\'},', /^3: “b”.*a value is expected/],
    ['"b": {body: "x"},', /^3: “b”.*double quotes/],
    ['"b": {"body": "x",', /^4: “b”.*closing } is missing/],
    ['"b": {"body": "x"', /^4: “b”.*closing } is missing/],
    ['"b": {"body": ["x",', /^4: “b”/],
    [
      '"b": {"body" "x", "choices": {"1": {"complete": "y"}}},',
      /^3: “b”.*colon/
    ],
    [`"b": {"body": ${'['.repeat(100000)}},`, /^3: “b”.*limit of 50 levels/],
    ['"b": {\n"prefix": "p"},', /^3: “b”.*no "body"/],
    ['b: {"body": "x"},', /^3: A name in double quotes/],
    ['},', /^4: Text follows the closing }/],
    ['<<<<<<< HEAD', /^3: A name in double quotes/]
  ])('%#', async (middle, problem) => {
    const { names, problems } = await read(between(middle));
    expect(problems()).toEqual([expect.stringMatching(problem)]);
    expect(names()).toEqual(['a', 'z']);
  });

  it('also in a group', async () => {
    const { names, problems } = await read(
      between(
        `"g": {${good('b')},\n"c": {"body": "x" "y"},\n"d": {},\n${good('e')}},`
      )
    );
    expect(names()).toEqual(['a', 'b', 'e', 'z']);
    expect(problems()).toEqual([expect.stringMatching(/^4: “c”/)]);
  });

  it('but whole entries load where the comma between them is missing', async () => {
    const { names, problems } = await read(between(good('b')));
    expect(names()).toEqual(['a', 'b', 'z']);
    expect(problems()).toEqual([
      '3: “b” is loaded, although a comma is missing.'
    ]);
  });

  it('and endless faults are not all listed', async () => {
    const { problems } = await read(`{${'"a": {"body": 1},'.repeat(5000)}}`);
    expect(problems()).toHaveLength(101);
  });
});

describe('whatever the damage', () => {
  const entries = {
    a: { prefix: 'a', body: ['if "x": {', '\t$1\\', '}'] },
    b: { prefix: ['b'], body: 'y', choices: { 1: { complete: 'z' } } },
    group: { c: entry('c'), d: entry('d') },
    e: entry('e')
  };
  const text = JSON.stringify(entries, null, 2);
  const bodies = async (text: string) => {
    const { library, problems } = await read(text);
    return { found: library.all().map(s => s.body), problems: problems() };
  };

  it('a file that is cut short says so, and invents nothing', async () => {
    const whole = (await bodies(text)).found;
    for (let length = 1; length < text.length; length++) {
      const { found, problems } = await bodies(text.slice(0, length));
      expect(problems).not.toEqual([]);
      expect(whole).toEqual(expect.arrayContaining(found));
    }
  });

  it('one lost mark of the syntax is reported, and costs at most one entry', async () => {
    for (const { index } of text.matchAll(
      /(?<=^\s*)["}\]]|[,{[]$|(?<=\w"):/gm
    )) {
      const damaged = text.slice(0, index) + text.slice(index + 1);
      const { found, problems } = await bodies(damaged);
      expect([damaged, problems.length > 0, found.length >= 4]).toEqual([
        damaged,
        true,
        true
      ]);
    }
  });

  it('reading ends, and throws nothing', async () => {
    const pieces = [
      '{',
      '}',
      '[',
      ']',
      ',',
      ':',
      '"',
      '\\',
      '\n',
      '/*',
      '"a":{',
      '"body":"x"',
      '1'
    ];
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }),
        async parts => {
          const { library } = await read(`{${parts.join('')}`);
          expect(library.all().every(s => typeof s.body === 'string')).toBe(
            true
          );
        }
      ),
      seeded(1000)
    );
  }, 600_000);
});
