import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { latePostfixSource, postfixSource } from '../completion/postfix';
import { IServices } from './services';

export const postfixPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:postfix',
  description: 'Offers snippets that wrap the expression before a dot.',
  autoStart: true,
  requires: [IServices],
  activate: (_app, { sources, library }: IServices) => {
    sources.add(postfixSource(library)).add(latePostfixSource(library));
  }
};
