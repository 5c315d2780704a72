import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { deferredSource } from '../completion/deferred-source';
import { IServices } from './services';

export const postfixPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:postfix',
  description: 'Offers snippets that wrap the expression before a dot.',
  autoStart: true,
  requires: [IServices],
  activate: (_app, { sources, library, editors }: IServices) => {
    for (const name of ['postfixSource', 'latePostfixSource'] as const) {
      const source = editors.firstUse.defer(async () => {
        const module = await import(
          /* webpackChunkName: "editing" */ '../completion/postfix'
        );
        return module[name](library);
      });
      sources.add(deferredSource(source));
    }
  }
};
