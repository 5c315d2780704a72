import { ServerConnection } from '@jupyterlab/services';
import { messageOf } from '../base/failures';
import { trans } from '../base/translation';

/** What a proxy or JupyterHub answers in place of a server that is not running. */
const NO_SERVER = [424, 502, 503, 504];

/** Whether a request failed because it, or its answer, never arrived. */
export function isOutage(error: unknown): boolean {
  const { response, name } = (error ?? {}) as Error & { response?: Response };
  return response
    ? NO_SERVER.includes(response.status)
    : name === 'ChunkLoadError' ||
        error instanceof ServerConnection.NetworkError;
}

/**
 * Explains a failed save. For an outage it gives our own text, since the
 * browser's message tells the user nothing.
 */
export function saveFailure(error: unknown): string {
  return isOutage(error)
    ? trans.__('The server does not answer. Save again when it is back.')
    : messageOf(error);
}
