// Jupyter empties a settings file before it writes it, so a write that fails can
// leave nothing, or half. The writer keeps a copy first, and puts that back.
import JSON5 from 'json5';
import { trans } from '../base/translation';
import { noteGood, setCopy } from './copies';
import type { SettingsAccess, TextEdit } from './access';
import { hasUnsavedText, reload } from './json-editor';
import { isOutage } from './outage';
import { causeOf, faultIn, NO_SETTINGS, PLACEHOLDER, readFile } from './read';
import { withWriteLock } from './lock';

function checkEditor(access: SettingsAccess, id: string): void {
  if (hasUnsavedText(access, id)) {
    throw new Error(
      trans.__(
        'The JSON settings editor has unsaved changes to %1. Save or revert them first.',
        id
      )
    );
  }
}

/**
 * Puts the old text back after a failed write. If that fails too, it writes a short
 * text with which JupyterLab can start.
 */
async function putBack(access: SettingsAccess, id: string, before: string) {
  const { connector } = access.registry;
  const { state } = await readFile(access, id);
  if (state !== 'good') {
    await connector
      .save(id, before)
      .catch(() => connector.save(id, PLACEHOLDER));
  }
}

async function replace(
  access: SettingsAccess,
  file: { readonly id: string; readonly name: string; readonly before: string },
  text: string,
  confirm: () => Promise<void>
): Promise<void> {
  const { registry } = access;
  const { id, name, before } = file;
  const fault = faultIn(access, id, text);
  if (fault) {
    throw new Error(
      trans.__(
        '%1 is left as it is, since Jupyter could not read it after this change: %2.',
        name,
        fault.cause
      )
    );
  }
  await setCopy(access, id, { text: before, time: Date.now(), attempt: text });
  await confirm();
  try {
    // We save through the connector. If the server refused the text, the
    // registry's own `save` would remember it, and write it with the next
    // change.
    await registry.connector.save(id, text);
  } catch (error) {
    // If this fails too, the browser's copy remains, and the next change starts
    // from it.
    await putBack(access, id, before).catch(() => undefined);
    if (isOutage(error)) {
      throw error;
    }
    throw new Error(
      trans.__(
        'The server could not write %1 (%2). Its disk may be full, or the file read-only.',
        name,
        causeOf(error)
      )
    );
  }
  await noteGood(access, id, text);
}

/** Edits a file's present text, or its last good text if a failed write lost that. */
export function changeFile(
  access: SettingsAccess,
  id: string,
  edit: TextEdit
): Promise<void> {
  return withWriteLock(access.server, 'settings', async confirm => {
    checkEditor(access, id);
    const reading = await readFile(access, id);
    const { name, state } = reading;
    if (state === 'faulty') {
      throw new Error(
        trans.__(
          '%1 has a fault, and saving would erase what it holds. Mend it first: %2.',
          name,
          reading.cause.replace(/\.$/, '')
        )
      );
    }
    const before =
      state === 'good'
        ? reading.text
        : state === 'lost'
          ? reading.copy.text
          : NO_SETTINGS;
    const text = await edit(before, JSON5.parse(before));
    if (text !== before || state === 'lost') {
      await replace(access, { id, name, before }, text, confirm);
    }
    await reload(access, id);
  });
}

/**
 * Puts the last good text back, unless the file has been mended meanwhile. A faulty
 * text may hold new work, so it stays in the file as a comment.
 */
export function restoreFile(access: SettingsAccess, id: string): Promise<void> {
  return withWriteLock(access.server, 'settings', async confirm => {
    checkEditor(access, id);
    const reading = await readFile(access, id);
    const { name } = reading;
    if (reading.state === 'lost') {
      const before = reading.copy.text;
      await replace(access, { id, name, before }, before, confirm);
    } else if (reading.state === 'faulty') {
      if (!reading.copy || reading.text === undefined) {
        throw new Error(`${name}: ${reading.cause}`);
      }
      const title = trans.__('This text had a fault, and was set aside:');
      const comment = `${title}\n${reading.text.trimEnd()}`.replace(
        /^/gm,
        '// '
      );
      const text = `${reading.copy.text.trimEnd()}\n\n${comment}\n`;
      await replace(access, { id, name, before: text }, text, confirm);
    }
    await reload(access, id);
  });
}
