import { contentsSources } from '../files/contents';
import { pacedSources } from '../files/contents-pace';
import { entry, type Files, load, shelf } from './memory';
import { md, notebookOf } from './notebooks';

const library = (name: string) => notebookOf([md(`# ${name}`), 'x = 1']);

/** Answers as jupyter-fs does, which lists paths without their drive. */
function contents(files: Record<string, object>) {
  const get = jest.fn(async (...[path]: [string, object]) => {
    const start = /(^|:)$/.test(path) ? path : `${path}/`;
    const names = Object.keys(files)
      .filter(each => each.startsWith(start) && (path || !each.includes(':')))
      .map(each => each.slice(start.length).split('/')[0]);
    if (path && !names.length && !files[path]) {
      throw new Error(`${path} is not there.`);
    }
    const content = [...new Set(names)].map(name => ({
      name,
      path: (start + name).replace(/.*:/, ''),
      type: files[start + name] ? 'file' : 'directory'
    }));
    return { content: files[path] ?? content };
  });
  return { get, api: { get } as never };
}

describe('through the contents API', () => {
  it.each(['', '0123abcd:'])('projects go up to the root %j', async root => {
    const { api, get } = contents({
      [`${root}top.snippets.ipynb`]: library('top'),
      [`${root}a/course.snippets.ipynb`]: library('course'),
      [`${root}a/analysis.ipynb`]: library('analysis'),
      [`${root}a/b/.vscode/x.code-snippets`]: { code: entry('code') },
      [`${root}a/b/.vscode/settings.json`]: { settings: entry('settings') },
      [`${root}c/other.snippets.ipynb`]: library('other')
    });
    const shown = shelf();
    await shown.loader.load(
      await contentsSources(api, [], [`${root}a/b`, `${root}a/gone`])
    );
    expect(shown.problems()).toEqual([]);
    expect(shown.names().sort()).toEqual(['code', 'course', 'top']);
    const offered = (path: string) =>
      ['code', 'course', 'top'].filter(
        name =>
          shown.library.lookup(name, { language: 'python', path: root + path })
            .length
      );
    expect(offered('a/b/n.ipynb')).toEqual(['code', 'course', 'top']);
    expect(offered('n.ipynb')).toEqual(['top']);
    for (const [, options] of get.mock.calls) {
      expect(options).toHaveProperty('no_track_activity');
    }
  });

  it('a poll rests in proportion to the last look, and a save does not', async () => {
    const { api, get } = contents({ 'a.json': {} });
    let now = 0;
    const clock = jest.spyOn(performance, 'now').mockImplementation(() => now);
    const list = get.getMockImplementation()!;
    get.mockImplementation((...args) => ((now += 200), list(...args)));
    const asks = async (wait: number, poll?: { changed: string[] }) => {
      now += wait;
      get.mockClear();
      await pacedSources(api, { paths: ['a.json'], folders: [] }, poll);
      return get.mock.calls.length > 0;
    };
    expect(await asks(0, { changed: [] })).toBe(true);
    expect(await asks(4000, { changed: [] })).toBe(false);
    expect(await asks(0, { changed: ['a.json'] })).toBe(true);
    expect(await asks(0)).toBe(true);
    expect(await asks(20_000, { changed: [] })).toBe(true);
    clock.mockRestore();
  });
});

it.each<[Files, string, object]>([
  [{ 'a.sublime-snippet': '<snippet/>' }, 'Sublime Text', {}],
  [{ 'a.tmSnippet': '<plist/>' }, 'TextMate', {}],
  [{ 'a.yasnippet': '# --' }, 'yasnippet', {}],
  [{ 'python-mode/for': '# --' }, 'yasnippet', {}],
  [
    { 'python.snippets': 'priority 1' },
    'UltiSnips',
    { kind: 'snipmate', label: 'UltiSnips' }
  ]
])('%j is named as a file of %s', async (files, program, place) => {
  const { library } = await load(files, place);
  expect(library.problems).toMatchObject([
    { isWarning: true, message: expect.stringContaining(program) }
  ]);
});

it('a folder of jupyterlab_templates may have any name', async () => {
  const { library: read } = await load(
    { 'sales/report.ipynb': library('a') },
    { path: '/firm', templates: true }
  );
  expect(read.all()).toMatchObject([
    { name: 'report', isFileTemplate: true, tags: ['sales'] }
  ]);
});
