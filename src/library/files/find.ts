import { PageConfig, PathExt } from '@jupyterlab/coreutils';
import { ServerConnection, type ServiceManager } from '@jupyterlab/services';
import { serverSources } from './server';
import { faultySource, type FileSource, type FileQuery } from './source';

const OUTSIDE =
  'An entry of “paths” must lie below the Jupyter root. Name other places in the server’s c.Tabstops.paths.';

/** Every source of files that there is now. It rejects if that cannot be known. */
export async function findSources(
  manager: Pick<ServiceManager.IManager, 'contents' | 'serverSettings'>,
  query: FileQuery
): Promise<FileSource[]> {
  const sources: FileSource[] = [];
  const inside = new Set<string>();
  for (const written of query.paths.filter(path => path.trim())) {
    const path = written.trim().replaceAll('\\', '/');
    const plain = PathExt.normalize(path).replace(/^\.?\/?$|\/$/, '');
    if (/^(\/|~(\/|$)|[a-z]:\/)/i.test(path) || /^\.\.(\/|$)/.test(plain)) {
      sources.push(faultySource(written, OUTSIDE));
    } else {
      inside.add(plain);
    }
  }
  let paths: readonly string[] = [...inside];
  if (PageConfig.getOption('tabstopsServer') === 'true') {
    try {
      const served = await serverSources(manager.serverSettings, {
        ...query,
        paths
      });
      sources.push(...served.sources);
      paths = served.unserved;
    } catch (error) {
      // Any other answer may be a proxy's, for a server that will be back.
      const isRefusal =
        error instanceof ServerConnection.ResponseError &&
        error.response.status === 403;
      if (!isRefusal) {
        throw error;
      }
      const fault = 'The server does not allow you to read its snippet files.';
      sources.push(faultySource('Server', fault));
    }
  }
  if (paths.length) {
    const { contentsSources } = await import('./contents');
    sources.push(...(await contentsSources(manager.contents, paths)));
  }
  return sources;
}
