import { readEntries } from '../entries';
import { Library } from '../library';
import {
  notebookFileOf,
  isPlainNotebook,
  kernelFor
} from '../templates/notebook-file';
import { templatesIn } from '../templates/list';
import { load } from './memory';
import { md, notebookOf, tagged } from './notebooks';

function installed(languages: Record<string, string>) {
  const specs = Object.entries(languages).map(([name, language]) => [
    name,
    { name, language, display_name: name }
  ]);
  return { default: 'python3', kernelspecs: Object.fromEntries(specs) };
}

const kernels = installed({ env: 'python', python3: 'python', ir: 'R' });
const query = { folder: '', kernels, builtIn: true, disabled: [] };

async function template(...notebook: Parameters<typeof notebookOf>) {
  const { library } = await load(
    { 'group/t.ipynb': notebookOf(...notebook) },
    { path: '/share/jupyter/notebook_templates' }
  );
  return templatesIn(library, query)[0];
}

it('ships templates for the kernels that are installed', () => {
  const names = (more: object) =>
    templatesIn(new Library(), { ...query, ...more }).map(each => each.name);
  expect(names({})).toEqual([
    'Data analysis',
    'Lab report',
    'Data analysis in R'
  ]);
  expect(
    names({
      kernels: installed({ python3: 'python' }),
      disabled: ['Lab report']
    })
  ).toEqual(['Data analysis']);
  expect(names({ builtIn: false })).toEqual([]);
});

it('offers a project’s templates in its folder and below', () => {
  const library = new Library();
  const entries = { T: { body: '# %%', cells: true, isFileTemplate: true } };
  const origin = { kind: 'project', label: 'a', folder: 'a' } as const;
  library.set('a', readEntries(entries, origin));
  const counts = ['', 'ab', 'a', 'a/b'].map(
    folder => templatesIn(library, { ...query, builtIn: false, folder }).length
  );
  expect(counts).toEqual([0, 0, 1, 1]);
});

it.each([
  [{ kernelspec: { name: 'env', language: 'python' } }, 'env'],
  [{ kernelspec: { name: 'gone', language: 'python' } }, 'python3'],
  [{ language_info: { name: 'R' } }, 'ir'],
  [{}, 'python3'],
  [{ kernelspec: { name: 'gone' } }, undefined],
  [{ kernelspec: { name: 'julia-1.10', language: 'julia' } }, undefined]
])('gives a template with %j the kernel %s', async (metadata, name) => {
  expect(kernelFor(await template(['x'], metadata), kernels)?.name).toBe(name);
});

it('copies a notebook exactly, but for what its runs have left', async () => {
  const metadata = { editable: false, tags: ['parameters'] };
  const found = await template(
    [
      md('# Title'),
      { source: '\n\tx = 1\n\n', metadata: { ...metadata, execution: {} } }
    ],
    { title: 'T', widgets: {} }
  );
  expect(found).toMatchObject({
    name: 't',
    description: 'Title',
    tags: ['group']
  });
  expect(notebookFileOf(found, null)).toEqual({
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { title: 'T' },
    cells: [
      { ...md('# Title'), id: expect.any(String), metadata: {} },
      {
        id: expect.any(String),
        cell_type: 'code',
        source: '\n\tx = 1\n\n',
        metadata,
        outputs: [],
        execution_count: null
      }
    ]
  });
  expect(isPlainNotebook(found)).toBe(true);
  expect(isPlainNotebook(await template([tagged('x = 1')]))).toBe(false);
});
