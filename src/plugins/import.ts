import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { lazy } from '../base/lazy';
import { fileLanguage, installedLanguages } from '../editors/language';
import { reportFailedAction } from '../base/failures';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';
import { chooseFiles } from '../ui/import/choose';
import { IServices } from './services';

function activate(
  { serviceManager }: JupyterFrontEnd,
  services: IServices,
  languages: IEditorLanguageRegistry
): void {
  const { library, settings, settingsFiles } = services;
  const importer = lazy(() => import('../ui/import/import-files'));
  const importFiles = async (files: readonly File[]) => {
    if (!files.length) {
      return;
    }
    await importer().then(
      loaded =>
        loaded.importFiles(files, {
          library,
          settings,
          settingsFiles,
          languageOf: fileLanguage(languages, () => services.config.languages),
          isInstalledLanguage: installedLanguages(
            languages,
            serviceManager,
            services
          )
        }),
      error => reportFailedAction(trans.__('The import failed.'), error)
    );
  };
  services.hooks.importFiles = importFiles;
  services.addCommand(CommandIDs.import, {
    label: trans.__('Import Snippets…'),
    caption: trans.__('Add the snippets of a file to your own'),
    execute: async () => importFiles(await chooseFiles())
  });
}

export const importPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:import',
  description: "Adds the snippets of a file to the user's own.",
  autoStart: true,
  requires: [IServices, IEditorLanguageRegistry],
  activate
};
