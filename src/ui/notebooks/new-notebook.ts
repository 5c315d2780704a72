import { PathExt } from '@jupyterlab/coreutils';
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { ReadonlyPartialJSONObject } from '@lumino/coreutils';
import { messageOf, reportRefusal } from '../../base/failures';
import type { Snippet } from '../../library/snippet';
import {
  notebookFileOf,
  isPlainNotebook
} from '../../library/templates/notebook-file';
import { templatesIn } from '../../library/templates/list';
import { trans } from '../../base/translation';
import { choose } from '../browse/chooser';
import type { NotebooksContext } from './context';
import { currentFolder } from './folder';
import { openNotebook } from './open';

async function chooseTemplate(
  context: NotebooksContext,
  folder: string,
  name: unknown,
  query: string
): Promise<Snippet | undefined> {
  const { app, library } = context;
  const { kernelspecs } = app.serviceManager;
  // If the files cannot be read now, those that were read before will do.
  const loaded = context
    .loadFor(PathExt.join(folder, 'Untitled.ipynb'))
    ?.catch(() => undefined);
  await kernelspecs.ready;
  const snippets = () =>
    templatesIn(library, {
      ...context.config(),
      folder,
      kernels: kernelspecs.specs
    });
  if (name !== undefined) {
    await loaded;
    const named = snippets().find(each => each.name === name);
    if (!named) {
      reportRefusal(trans.__('There is no template named “%1”.', name));
    }
    return named;
  }
  return choose(context, {
    title: trans.__('New Notebook from Template'),
    acceptLabel: trans.__('Create'),
    searchLabel: trans.__('Search templates'),
    none: trans.__('There are no templates yet.'),
    help: trans.__(
      'To add your own, put a notebook in %1, or in a folder named “templates” that you list under “More files and folders” in the settings. Its fields are the values in a cell with the tag “parameters”, and on lines that end in #@param.',
      '~/.jupyter/snippets/templates'
    ),
    noMatch: trans.__('No template matches. Try fewer or shorter words.'),
    query,
    snippets,
    note: template => template.origin.label
  });
}

async function create(
  context: NotebooksContext,
  template: Snippet,
  folder: string
): Promise<NotebookPanel | undefined> {
  const { contents, kernelspecs } = context.app.serviceManager;
  const content = notebookFileOf(template, kernelspecs.specs);
  const type = 'notebook';
  const { path } = await contents.newUntitled({ path: folder, type });
  await contents.save(path, { type, format: 'json', content });
  const plain = { ...template, notebook: undefined };
  const written = content.cells.map(({ id, source }) => ({ id, source }));
  return openNotebook(
    context,
    path,
    isPlainNotebook(template)
      ? null
      : {
          kind: 'fields',
          template: plain,
          isNotebook: !!template.notebook,
          written
        }
  );
}

/**
 * Runs `tabstops:new-notebook`. It returns the notebook's panel, which
 * JupyterLab puts in the launcher's place.
 */
export async function newNotebook(
  context: NotebooksContext,
  { name, cwd }: ReadonlyPartialJSONObject,
  query = ''
): Promise<NotebookPanel | undefined> {
  const folder = typeof cwd === 'string' ? cwd : currentFolder(context);
  try {
    const template = await chooseTemplate(context, folder, name, query);
    return template && (await create(context, template, folder));
  } catch (error) {
    reportRefusal(
      trans.__('The new notebook could not be made: %1', messageOf(error))
    );
    return undefined;
  }
}
