// Opens the tour. Its notebook is bundled with this module, so it needs no server
// extension and no network.
import { kernelFor } from '../../library/templates/notebook-file';
import { CommandIDs } from '../../tokens';
import type { NotebooksContext } from '../notebooks/context';
import { currentFolder } from '../notebooks/folder';
import { openNotebook } from '../notebooks/open';
import { keyName } from './key-names';
import tour from './tour.json';
import { tourPath } from './tour-file';

/** The tour with the reader's keys for `{complete}` and `{keep}`, and their Python kernel. */
function notebookFor({ app }: NotebooksContext): object {
  const { commands, serviceManager } = app;
  const howTo = (_: string, name: 'complete' | 'keep') => {
    const key = keyName(commands, CommandIDs[name]);
    // The tour is in English, so these words are too.
    return key
      ? `press **${key}**`
      : `run **${commands.label(CommandIDs[name])}** from the command palette`;
  };
  const cells = tour.cells.map(cell => ({
    ...cell,
    source: cell.source.map(line => line.replace(/\{(complete|keep)}/g, howTo))
  }));
  const kernel = kernelFor(
    { languages: ['python'] },
    serviceManager.kernelspecs.specs
  );
  const { name, display_name, language } = kernel ?? tour.metadata.kernelspec;
  const kernelspec = { name, display_name, language };
  return { ...tour, cells, metadata: { ...tour.metadata, kernelspec } };
}

export async function openTour(context: NotebooksContext): Promise<void> {
  const { contents, kernelspecs } = context.app.serviceManager;
  await kernelspecs.ready;
  // The Jupyter root comes first, so that there is one copy wherever the user is.
  const folders = ['', currentFolder(context)];
  const path = await tourPath(
    contents,
    folders,
    notebookFor(context),
    async () => context.browser?.model.refresh()
  );
  await openNotebook(context, path, null);
}
