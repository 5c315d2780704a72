// Asks the server extension for the notebooks under the Jupyter root.
import type { ServerConnection } from '@jupyterlab/services';
import { trans } from '../base/translation';
import { askServer } from '../library/files/server';
import { languageIn } from '../library/formats/notebook/document';
import type { Problem } from '../library/snippet';
import type { CellText, NotebookText } from './cells';

interface Fault {
  readonly fault: 'size' | 'json' | 'format' | 'unreadable';
  readonly line?: number;
  readonly detail?: string;
}

export interface ListedNotebook {
  readonly path: string;
  /** Changes when the file does. */
  readonly stamp: string;
  readonly modified: number;
}

export interface NotebookListing {
  /** The newest first. */
  readonly notebooks: readonly ListedNotebook[];
  /** How many more notebooks there are. */
  readonly older: number;
  /** Some folders were not looked into. */
  readonly isCutShort: boolean;
  /** The folders that could not be listed. */
  readonly problems: readonly Problem[];
}

interface Skipped extends Problem {
  /** The fault may be gone at the next try, though the file is the same. */
  readonly mayPass: boolean;
}

export interface NotebookServer {
  list(): Promise<NotebookListing>;
  read(files: readonly ListedNotebook[]): Promise<(NotebookText | Skipped)[]>;
}

function problemOf(source: string, { fault, line, detail }: Fault): Skipped {
  const messages = {
    size: trans.__('It is over the limit of 50 MB, or of 1 MB of code.'),
    json: trans.__('It is damaged, half-written or has a merge conflict.'),
    format: trans.__('It is no notebook of nbformat 4.'),
    unreadable: trans.__('It cannot be read: %1.', detail)
  };
  return {
    source,
    line,
    message: messages[fault],
    mayPass: fault === 'unreadable'
  };
}

export function notebookServer(
  settings: ServerConnection.ISettings
): NotebookServer {
  const ask = async <T>(paths: readonly string[]) => {
    const parameters = paths.map(path => ['path', path]);
    return (await askServer(settings, 'recall', parameters)).json() as T;
  };
  return {
    async list() {
      const { faults, ...listing } = await ask<
        Omit<NotebookListing, 'problems'> & {
          faults: (Fault & { path: string })[];
        }
      >([]);
      const problems = faults.map(each => problemOf(each.path, each));
      return { ...listing, problems };
    },
    async read(files) {
      const { notebooks } = await ask<{
        notebooks: (Fault | { metadata: object; cells: CellText[] })[];
      }>(files.map(({ path }) => path));
      return notebooks.map((answer, at) => {
        const { path, modified } = files[at];
        if ('fault' in answer) {
          return problemOf(path, answer);
        }
        const language = languageIn(answer.metadata) ?? 'python';
        return { path, modified, language, cells: answer.cells };
      });
    }
  };
}
