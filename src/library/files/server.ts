import { URLExt } from '@jupyterlab/coreutils';
import { ServerConnection } from '@jupyterlab/services';
import type { ServerFault } from './faults';
import type {
  SourceContent,
  FileSource,
  FileQuery,
  SourceFile
} from './source';

interface SourceListing {
  readonly sources: readonly Omit<FileSource, 'read'>[];
  readonly unserved: readonly string[];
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

/**
 * Gets the sources from the server extension, and the entries of `paths` that
 * it will not read.
 */
export async function serverSources(
  settings: ServerConnection.ISettings,
  query: FileQuery
): Promise<{ sources: FileSource[]; unserved: readonly string[] }> {
  const parameters = parametersOf(query);
  const response = await askServer(settings, 'sources', parameters);
  const { sources, unserved } = (await response.json()) as SourceListing;
  const read = async (id: string) => {
    const files = await askServer(settings, 'files', [
      ['source', id],
      ...parameters
    ]);
    return unpack(new Uint8Array(await files.arrayBuffer()));
  };
  return {
    sources: sources.map(each => ({ ...each, read: () => read(each.id) })),
    unserved
  };
}
