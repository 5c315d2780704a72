import { Dialog, Notification } from '@jupyterlab/apputils';
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { ReactWidget } from '@jupyterlab/ui-components';
import { Panel } from '@lumino/widgets';
import React from 'react';
import { reportFailedAction } from '../../base/failures';
import type { LanguageFacts } from '../../library/files/plan';
import { readImport } from '../../library/import/read';
import type { Library } from '../../library/library';
import { guardWrite } from '../../base/guard-write';
import {
  type ClashAnswers,
  type ImportPlan,
  needsReview,
  planImport,
  runImport
} from '../../authoring/import';
import { isOutage } from '../../settings/outage';
import type { SettingsFiles } from '../../settings/files';
import { Store } from '../../authoring/store/store';
import { trans } from '../../base/translation';
import { FocusedDialog } from '../focused-dialog';
import { reportImport, showProblems } from './report';
import { Review } from './review';

export interface FileImportContext extends LanguageFacts {
  readonly settings: ISettingRegistry.ISettings | null;
  readonly settingsFiles: SettingsFiles;
  readonly library: Library;
}

/** Shows the review dialog, and returns whether the user wants to go on. */
async function ask(plan: ImportPlan, answers: ClashAnswers): Promise<boolean> {
  // The body is wrapped in a panel, or JupyterLab's dialog would change the
  // classes of its elements.
  const body = new Panel();
  body.addWidget(ReactWidget.create(<Review plan={plan} answers={answers} />));
  const { button } = await new FocusedDialog({
    title: trans.__('Import Snippets'),
    body,
    buttons: [
      Dialog.cancelButton(),
      Dialog.okButton({ label: trans.__('Import') })
    ]
  }).launch();
  return button.accept;
}

/** Shows that an import is running, once it has taken a second. */
async function withProgress<T>(running: Promise<T>): Promise<T> {
  let id = '';
  const timer = setTimeout(() => {
    id = Notification.emit(trans.__('Importing snippets…'), 'in-progress', {
      autoClose: false
    });
  }, 1000);
  try {
    return await running;
  } finally {
    clearTimeout(timer);
    if (id) {
      Notification.dismiss(id);
    }
  }
}

/** Adds the snippets of some files to the user's own, unless one of the files has a fault. */
export async function importFiles(
  files: readonly File[],
  context: FileImportContext
): Promise<void> {
  const { library } = context;
  const store = new Store(context.settings, context.settingsFiles);
  try {
    const { snippets, problems } = await readImport(files, context);
    const faults = problems.filter(({ isWarning }) => !isWarning);
    if (faults.length) {
      return await showProblems(
        trans.__('Nothing Was Imported'),
        trans.__(
          'A file is imported whole or not at all. Correct these faults, and import it again.'
        ),
        faults
      );
    }
    await library.load();
    const plan = planImport(snippets, store.list(), library);
    const answers: ClashAnswers = new Map();
    if (!needsReview(plan) || (await ask(plan, answers))) {
      await guardWrite(files, async () =>
        reportImport(
          await withProgress(runImport(snippets, answers, { store, library })),
          problems
        )
      );
    }
  } catch (error) {
    reportFailedAction(
      trans.__('The import failed.'),
      isOutage(error)
        ? trans.__('The server does not answer. Import again when it is back.')
        : error
    );
  }
}
