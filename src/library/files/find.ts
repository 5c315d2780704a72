import { PageConfig, PathExt } from '@jupyterlab/coreutils';
import { ServerConnection, type ServiceManager } from '@jupyterlab/services';
import { trans } from '../../base/translation';
import { serverSources } from './server';
import {
  type Elsewhere,
  faultySource,
  type FileSource,
  type FileQuery,
  type Poll
} from './source';

/** Every source of files that there is now. It rejects if that cannot be known. */
export async function findSources(
  manager: Pick<ServiceManager.IManager, 'contents' | 'serverSettings'>,
  query: FileQuery,
  poll?: Poll
): Promise<FileSource[]> {
  const sources: FileSource[] = [];
  const inside = new Set<string>();
  for (const written of query.paths.filter(path => path.trim())) {
    const path = written.trim().replaceAll('\\', '/');
    const plain = PathExt.normalize(path).replace(/^\.?\/?$|\/$/, '');
    if (/^(\/|~(\/|$)|[a-z]:\/)/i.test(path) || /^\.\.(\/|$)/.test(plain)) {
      const fault = trans.__(
        'An entry of “paths” must lie below the Jupyter root. Name other places in the server’s c.Tabstops.paths.'
      );
      sources.push(faultySource(written, fault));
    } else {
      inside.add(plain);
    }
  }
  const paths = [...inside];
  let elsewhere: Elsewhere = { paths, folders: query.folders };
  if (PageConfig.getOption('tabstopsServer') === 'true') {
    try {
      const served = await serverSources(
        manager.serverSettings,
        {
          ...query,
          paths
        },
        poll
      );
      sources.push(...served.sources);
      elsewhere = served.elsewhere;
    } catch (error) {
      // Only a 403 is final. Any other error may come from a proxy while the
      // server restarts, so it is thrown and the next poll tries again.
      const isRefusal =
        error instanceof ServerConnection.ResponseError &&
        error.response.status === 403;
      if (!isRefusal) {
        throw error;
      }
      const fault = trans.__(
        'The server does not allow you to read its snippet files.'
      );
      sources.push(faultySource(trans.__('Server'), fault));
    }
  }
  if (elsewhere.paths.length || elsewhere.folders.length) {
    const { pacedSources } = await import('./contents-pace');
    sources.push(...(await pacedSources(manager.contents, elsewhere, poll)));
  }
  return sources;
}
