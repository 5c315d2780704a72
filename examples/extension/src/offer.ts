import { PathExt } from '@jupyterlab/coreutils';
import type { Contents } from '@jupyterlab/services';
import { type ITabstops, SnippetBuilder } from 'jupyterlab-tabstops';

/** A fixed snippet, with a variable of our own. */
export function offerStamp(tabstops: ITabstops): void {
  tabstops.addVariable('KERNEL_STATUS', ({ kernel }) => kernel?.status);

  tabstops.addSnippets('Example', {
    'Kernel stamp': {
      prefix: 'stamp',
      scope: 'python',
      body: '# ${1:Checked} while the kernel was ${KERNEL_STATUS:absent}'
    }
  });
}

/** A snippet for each CSV file beside the document. */
export function offerFiles(
  tabstops: ITabstops,
  contents: Contents.IManager
): void {
  tabstops.addSource('Data files', async ({ before, language, path }) => {
    if (language !== 'python' || !path || !/\bload\w*$/.test(before)) {
      return {};
    }
    const folder = await contents.get(PathExt.dirname(path));
    const files: Contents.IModel[] = folder.content;
    const entries: Record<string, ITabstops.IEntry> = {};
    for (const { name } of files.filter(file => file.name.endsWith('.csv'))) {
      entries[`Load ${name}`] = {
        prefix: `load_${PathExt.basename(name, '.csv')}`,
        imports: ['import pandas as pd'],
        body: new SnippetBuilder()
          .placeholder('df')
          .text(` = pd.read_csv(${JSON.stringify(name)})`)
          .toString()
      };
    }
    return entries;
  });
}
