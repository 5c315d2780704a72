import type { ServiceManager } from '@jupyterlab/services';

/** The host's way to its files, for a field that lists them. The core plugin sets it. */
export const hostFiles: {
  services?: Pick<ServiceManager.IManager, 'contents' | 'serverSettings'>;
} = {};
