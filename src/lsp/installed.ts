import type { ILanguageServerManager, TSessionMap } from '@jupyterlab/lsp';
import { ServerConnection } from '@jupyterlab/services';

/**
 * Lists the installed servers. JupyterLab's manager lists none while it is
 * switched off, so this asks the Jupyter server.
 */
export async function installedServers(
  manager: ILanguageServerManager
): Promise<TSessionMap> {
  await manager.ready;
  if (manager.statusCode !== 200) {
    return new Map();
  }
  const response = await ServerConnection.makeRequest(
    manager.statusUrl,
    {},
    manager.settings
  );
  if (!response.ok) {
    throw await ServerConnection.ResponseError.create(response);
  }
  const { sessions } = (await response.json()) as { sessions: object };
  return new Map(Object.entries(sessions)) as TSessionMap;
}
