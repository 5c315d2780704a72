import { execFileSync } from 'node:child_process';
import { toEntry } from '../entries';
import { readPasted } from '../import/pasted';
import { readImport } from '../import/read';
import { encode } from './encode';
import { md, notebookOf } from './notebooks';

const facts = {
  languageOf: (name: string) => (name.endsWith('.py') ? 'python' : 'plaintext'),
  isInstalledLanguage: () => false
};

function read(files: Record<string, string | Uint8Array>) {
  const chosen = Object.entries(files).map(
    ([name, content]) => new File([content], name)
  );
  return readImport(chosen, facts);
}

const json = (value: unknown) => JSON.stringify(value, null, 2);
const VS_CODE = json({ hi: { prefix: 'hi', body: 'say()' } });
const RECORD = { name: 'hi', code: ['say()'], language: 'Python' };
const PACK = {
  'extension/package.json': json({
    contributes: { snippets: [{ language: 'python', path: 'a.json' }] }
  }),
  'extension/a.json': VS_CODE,
  'extension/other.json': '[]'
};

/** Python's own modules write the archive. */
function archive(kind: string, members: Record<string, string>): Buffer {
  const script = `
import io, json, sys, tarfile, zipfile
kind, members, out = sys.argv[1], json.load(sys.stdin), io.BytesIO()
if kind in ("stored", "deflated", "bzip2"):
    with zipfile.ZipFile(out, "w", getattr(zipfile, "ZIP_" + kind.upper())) as zip:
        for name, text in members.items():
            zip.writestr(name, text)
else:
    form = getattr(tarfile, kind.upper() + "_FORMAT")
    with tarfile.open(fileobj=out, mode="w:gz" if kind == "pax" else "w", format=form) as tar:
        for name, text in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(text)
            tar.addfile(info, io.BytesIO(text.encode()))
sys.stdout.buffer.write(out.getvalue())`;
  const input = json(members);
  return execFileSync('python3', ['-c', script, kind], { input });
}

describe('reading a file to import', () => {
  const scoped = { hi: { prefix: 'hi', body: 'say()', scope: 'python' } };
  const deep = { [`python/${'long/'.repeat(25)}a.json`]: VS_CODE };
  it.each([
    ['python.json', VS_CODE],
    ['python (1).json', VS_CODE],
    ['python - Copy.json.txt', `\ufeff${VS_CODE.replaceAll('\n', '\r\n')}`],
    ['PYTHON.JSON', Buffer.from(`\ufeff${VS_CODE}`, 'utf16le')],
    ['jupyter(2).code-snippets', json(scoped)],
    ['plugin.jupyterlab-settings', json({ snippets: scoped, lsp: false })],
    ['snippets.jupyterlab-settings', json({ snippets: [RECORD] })],
    ['snippets.json', json({ snippets: [RECORD] })],
    ['hi.json', json({ display_name: 'hi', metadata: RECORD })],
    ['hi.py', 'say()\n'],
    ['python.snippets', 'snippet hi\n\tsay()\n'],
    ['library.ipynb', json(notebookOf([md('# hi'), 'say()']))],
    [
      'Mine.xml',
      '<templateSet><template name="hi" value="say()"><context><option name="Python" value="true"/></context></template></templateSet>'
    ],
    ['pack.vsix', archive('deflated', PACK)],
    ['pack.zip', archive('stored', { ...deep, '__MACOSX/a.json': '\0' })],
    ['pack.tar.gz', archive('pax', deep)],
    ['gnu.tar', archive('gnu', deep)],
    ['unpacked.tgz', archive('ustar', deep)]
  ])('reads %s', async (name, content) => {
    const { snippets, problems } = await read({ [name]: content });
    expect(problems).toEqual([]);
    expect(snippets.map(toEntry)).toMatchObject([
      { prefix: 'hi', body: ['say()'], scope: 'python' }
    ]);
  });

  it('reads several files, RStudio and an older encoding among them', async () => {
    const { snippets } = await read({
      'r.snippets': 'snippet col\n\tdf$x\n',
      'python.json': encode(
        json({ a: { body: '# Größe für Äpfel' } }),
        'windows-1252'
      )
    });
    expect(snippets.map(({ body }) => body)).toEqual([
      'df\\$x',
      '# Größe für Äpfel'
    ]);
  });

  const damaged = archive('stored', PACK);
  damaged[damaged.indexOf('say()')]++;
  it.each([
    ['python.json', '{\n"a": {"body": "A"},\n"b": {}, "c": 1\n}', 3, /“c”/],
    ['python.json', '{\n"a": {"prefix": "a"}\n}', 2, /no "body"/],
    ['plugin.jupyterlab-settings', '{\n\n?', 3, /invalid character/],
    ['python.json', '', undefined, /no snippets/],
    ['pom.xml', '<project/>', undefined, /./],
    ['data.csv', 'a,b', undefined, /no snippet file/],
    ['a.py', '\0\0', undefined, /not text/],
    ['a.zip', 'text', undefined, /damaged/],
    ['a.zip', damaged, undefined, /checksum/],
    ['a.zip', archive('deflated', PACK).subarray(0, 200), undefined, /short/],
    ['a.zip', archive('bzip2', PACK), undefined, /Deflate/],
    ['a.tgz', archive('pax', PACK).subarray(0, 90), undefined, /damaged/],
    ['a.tar', archive('gnu', PACK).subarray(0, 1024), undefined, /short/]
  ])('names the fault in %s (%#)', async (name, content, line, message) => {
    const { problems } = await read({ [name]: content });
    expect(problems).toEqual([
      { source: name, line, message: expect.stringMatching(message) }
    ]);
  });

  it('does not open a file that is over the limit', async () => {
    const file = { name: 'a.json', size: 21 << 20, arrayBuffer: jest.fn() };
    const { problems } = await readImport([file], facts);
    expect(problems[0].message).toContain('20 MB');
    expect(file.arrayBuffer).not.toHaveBeenCalled();
  });
});

describe('reading a pasted body', () => {
  it.each([
    VS_CODE,
    `// Mine\n${VS_CODE}`,
    ['```json', VS_CODE, '```'].join('\n'),
    '"hi": { "prefix": "hi", "body": "say()" },',
    "{ hi: { body: 'say()' } }",
    '{ "hi": { "prefix": "hi" "body": "say()" } }'
  ])('finds the snippet in %j', body => {
    expect(readPasted(body).snippets).toMatchObject([
      { name: 'hi', body: 'say()' }
    ]);
  });

  it.each([
    [VS_CODE.slice(0, -8), 4],
    ['"a": { "body": "A" },\n"b": { "prefix": "b" }', 2]
  ])('gives the line of the fault in %j', (body, line) => {
    expect(readPasted(body).problems).toMatchObject([{ line }]);
  });

  it.each([
    'post(url, json={"body": text})',
    '{"title": "a", "body": "b"}',
    '{"message": {"body": ${1:text}}}',
    'for body: $1'
  ])('leaves the code %j alone', body => {
    expect(readPasted(body)).toBeNull();
  });
});
