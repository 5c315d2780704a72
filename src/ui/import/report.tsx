import { Dialog, Notification } from '@jupyterlab/apputils';
import { ReactWidget } from '@jupyterlab/ui-components';
import { Panel } from '@lumino/widgets';
import React from 'react';
import { reportFailedAction } from '../../base/failures';
import type { Problem } from '../../library/snippet';
import { guardWrite } from '../../base/guard-write';
import type { ImportResult } from '../../authoring/import';
import { saveFailure } from '../../settings/outage';
import { trans } from '../../base/translation';
import { FocusedDialog } from '../focused-dialog';
import { ProblemList } from './review';

export async function showProblems(
  title: string,
  advice: string,
  problems: readonly Problem[]
): Promise<void> {
  // With a React widget as its body, a dialog takes the focus only once the page is idle.
  const body = new Panel();
  body.addWidget(
    ReactWidget.create(
      <div>
        <p>{advice}</p>
        <ProblemList problems={problems} />
      </div>
    )
  );
  await new FocusedDialog({
    title,
    body,
    buttons: [Dialog.okButton()]
  }).launch();
}

export function presentText(count: number): string {
  return trans._n('%1 is there already.', '%1 are there already.', count);
}

function summary({ added, replaced, present, declined }: ImportResult): string {
  return [
    added
      ? trans._n('Added %1 snippet.', 'Added %1 snippets.', added)
      : !replaced && trans.__('No snippet was added.'),
    replaced && trans.__('Replaced %1 of yours.', replaced),
    declined && trans.__('Kept your version of %1.', declined),
    present && presentText(present)
  ]
    .filter(Boolean)
    .join(' ');
}

async function takeBack(id: string, undo: () => Promise<string[]>) {
  try {
    const { length } = await undo();
    const message = length
      ? trans._n(
          'The import is undone, but for %1 snippet that has changed since.',
          'The import is undone, but for %1 snippets that have changed since.',
          length
        )
      : trans.__('The import is undone.');
    Notification.dismiss(id);
    Notification.success(message, { autoClose: 5000 });
  } catch (error) {
    reportFailedAction(
      trans.__('The import was not undone.'),
      saveFailure(error)
    );
  }
}

/** Tells what an import did. Its Undo stays in the list of notifications. */
export function reportImport(
  result: ImportResult,
  warnings: readonly Problem[]
): void {
  const { undo } = result;
  const actions: Notification.IAction[] = [];
  const add = (label: string, run: () => Promise<void>) =>
    actions.push({
      label,
      callback(event) {
        // This keeps the notification open, so that its Undo button stays
        // available.
        event.preventDefault();
        void run();
      }
    });
  if (undo) {
    add(trans.__('Undo'), () => guardWrite(undo, () => takeBack(id, undo)));
  }
  if (undo && warnings.length) {
    add(trans._n('Show %1 warning', 'Show %1 warnings', warnings.length), () =>
      showProblems(
        trans.__('Imported with Warnings'),
        trans.__('These faults did not stop the import.'),
        warnings
      )
    );
  }
  const id = Notification.emit(summary(result), undo ? 'success' : 'info', {
    autoClose: 15000,
    actions
  });
}
