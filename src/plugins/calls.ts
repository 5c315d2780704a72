import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { deferredSource } from '../completion/deferred-source';
import { IServices } from './services';

export const callsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:calls',
  description: "Offers a function's call, with its arguments as fields.",
  autoStart: true,
  requires: [IServices],
  activate(_app, services: IServices) {
    const { editors, sources, hooks } = services;
    const source = editors.firstUse.defer(async () => {
      const { startCalls } = await import(
        /* webpackChunkName: "editing" */ '../calls'
      );
      return startCalls(
        editors,
        () => hooks.lists?.(),
        () => services.config.calls
      );
    });
    sources.add(deferredSource(source));
  }
};
