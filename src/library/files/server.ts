import { URLExt } from '@jupyterlab/coreutils';
import { ServerConnection } from '@jupyterlab/services';
import type { ServerFault } from './faults';
import {
  type Elsewhere,
  type FileQuery,
  type FileSource,
  missingSource,
  type Poll,
  type SourceContent,
  type SourceFile
} from './source';

interface SourceListing {
  readonly sources: readonly Omit<FileSource, 'read'>[];
  readonly unserved: readonly string[];
  /** A server that has not been restarted since an upgrade does not send this. */
  readonly elsewhere?: Elsewhere;
}

interface Header extends ServerFault {
  readonly files: readonly (Omit<SourceFile, 'bytes'> &
    ServerFault & { size: number })[];
}

const NEWLINE = 10;

/** Asks one of our routes, and rejects unless it succeeds. */
export async function askServer(
  settings: ServerConnection.ISettings,
  route: string,
  parameters: string[][],
  method = 'GET'
): Promise<Response> {
  const url = URLExt.join(settings.baseUrl, 'tabstops', route);
  const query = new URLSearchParams(parameters).toString();
  const response = await ServerConnection.makeRequest(
    `${url}?${query}`,
    { method },
    settings
  );
  if (!response.ok) {
    throw await ServerConnection.ResponseError.create(response);
  }
  return response;
}

/** A line of JSON lists the files, and their bytes follow it. */
async function unpack(bytes: Uint8Array): Promise<SourceContent> {
  let offset = bytes.indexOf(NEWLINE) + 1;
  const line = new TextDecoder().decode(bytes.subarray(0, offset));
  const header = JSON.parse(line) as Header;
  const hasFault = [header, ...header.files].some(each => each.fault);
  const faults = hasFault ? await import('./faults') : null;
  return {
    fault: faults?.faultText(header),
    files: header.files.map(file => ({
      ...file,
      fault: faults?.faultText(file),
      bytes: bytes.subarray(offset, (offset += file.size))
    }))
  };
}

export function parametersOf(query: FileQuery): string[][] {
  return [
    ...query.tools.map(tool => ['tool', tool]),
    ...query.paths.map(path => ['path', path]),
    ...query.folders.map(folder => ['folder', folder])
  ];
}

/** Gets the sources from the server extension, and the places that it cannot read. */
export async function serverSources(
  settings: ServerConnection.ISettings,
  query: FileQuery,
  poll?: Poll
): Promise<{ sources: FileSource[]; elsewhere: Elsewhere }> {
  const parameters = parametersOf(query);
  const response = await askServer(settings, 'sources', [
    ...parameters,
    ['elsewhere', '1'],
    ...(poll
      ? [['poll', '1'], ...poll.changed.map(path => ['changed', path])]
      : [])
  ]);
  const {
    sources,
    unserved,
    elsewhere = { paths: unserved, folders: [] }
  } = (await response.json()) as SourceListing;
  const read = async (id: string) => {
    const files = await askServer(settings, 'files', [
      ['source', id],
      ...parameters
    ]);
    return unpack(new Uint8Array(await files.arrayBuffer()));
  };
  return {
    sources: [
      ...sources.map(each => ({ ...each, read: () => read(each.id) })),
      ...unserved
        .filter(path => !elsewhere.paths.includes(path))
        .map(missingSource)
    ],
    elsewhere
  };
}
