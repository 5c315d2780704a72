// Saves the form's snippet in a library notebook, and tells the user how that went.
import { Notification } from '@jupyterlab/apputils';
import {
  addSection,
  type UnsavedSection
} from '../../authoring/libraries/add-section';
import { logFault } from '../../base/failures';
import { howToUse } from '../../authoring/availability';
import { type Destination, snippetOf } from '../../authoring/destination';
import type { Edit } from '../../authoring/edit';
import { saveFailure } from '../../settings/outage';
import { trans } from '../../base/translation';
import type { FormContext } from './context';

/** Tells that the section is added. The file is read again first, to say truly how to use it. */
async function announce(
  { notebookHost, library }: FormContext,
  { path, folder, isOfOtherProject }: Destination,
  name: string
): Promise<void> {
  await notebookHost
    ?.loadFor(path)
    ?.catch(error => logFault('A library was not read again.', error));
  const snippet = library.parts
    .flat()
    .find(each => each.origin.file === path && each.name === name);
  const use = isOfOtherProject
    ? trans.__('Only the documents in %1 get it.', folder)
    : snippet &&
      howToUse(snippet, { library, isInstalledLanguage: () => true });
  const added = trans.__('Added to %1.', path);
  Notification.success(use ? `${added} ${use}` : added, { autoClose: 5000 });
}

/**
 * Shows a notification that asks the user to save the notebook, until it is
 * saved, reloaded or closed.
 */
async function waitForSave(
  path: string,
  { isInThisTab, stored }: UnsavedSection
): Promise<boolean> {
  const notice = Notification.warning(
    isInThisTab
      ? trans.__(
          'The section is in the open notebook %1. Save that notebook to use the snippet.',
          path
        )
      : trans.__(
          'The section is in %1, in another browser tab. Save that notebook to use the snippet.',
          path
        ),
    { autoClose: false }
  );
  return stored.finally(() => Notification.dismiss(notice));
}

/**
 * Saves the snippet as a section. Returns `false` if the form must open again,
 * and `edit.failure` then holds the cause.
 *
 * @param reopen - Shows the form again, if the section is lost later on.
 */
export async function saveSection(
  context: FormContext,
  edit: Edit,
  reopen: () => Promise<void>
): Promise<boolean> {
  const [destination, snippet] = [edit.destination!, snippetOf(edit)!];
  const { path } = destination;
  const { name } = snippet;
  let unsaved: UnsavedSection | null;
  edit.failure = null;
  try {
    unsaved = await addSection(context.notebookHost!, destination, snippet);
  } catch (error) {
    edit.failure = `${path}: ${saveFailure(error)}`;
    return false;
  }
  const offerBack = (message: string) =>
    void Notification.warning(message, {
      autoClose: false,
      actions: [{ label: trans.__('Reopen'), callback: () => void reopen() }]
    });
  void Promise.resolve(!unsaved || waitForSave(path, unsaved)).then(
    isStored =>
      isStored
        ? announce(context, destination, name)
        : offerBack(trans.__('“%1” was not saved in %2.', name, path)),
    () =>
      offerBack(
        trans.__('%2 could not be read, so “%1” may not be in it.', name, path)
      )
  );
  return true;
}
