import type { Locator } from '@playwright/test';
import JSON5 from 'json5';
import { expect, type Lab, readSaved } from './harness';

export const SETTINGS_FILE =
  '.jupyter/lab/user-settings/jupyterlab-tabstops/plugin.jupyterlab-settings';

export const FILE_NAME = 'team.code-snippets';

/** Presses a button that imports, and chooses a file with this text. */
export async function chooseFile(lab: Lab, button: Locator, text: string) {
  const [chooser] = await Promise.all([
    lab.bare.waitForEvent('filechooser'),
    button.press('Enter')
  ]);
  const buffer = Buffer.from(text);
  await chooser.setFiles({ name: FILE_NAME, mimeType: 'text/plain', buffer });
}

/** The form for snippets, in the settings editor or in its dialog. */
export class Form {
  constructor(private readonly lab: Lab) {}

  get node() {
    return this.lab.bare.locator('.jp-TabstopsForm');
  }

  get view() {
    return this.lab.bare.locator('.jp-TabstopsForm-settings');
  }

  get rows() {
    return this.view.getByRole('option');
  }

  /** The text of the user's settings file. */
  get raw() {
    return readSaved(this.lab.server.home, SETTINGS_FILE);
  }

  get saved() {
    return JSON5.parse(this.raw);
  }

  get conflict() {
    return this.node.getByRole('region', { name: 'Choose a version' });
  }

  /** Opens "Recently deleted", and gives its rows. */
  async deleted() {
    await this.view.locator('summary', { hasText: 'Recently deleted' }).click();
    return this.view.getByRole('listitem');
  }

  get moreButton() {
    return this.node.getByRole('button', { name: /^More/ });
  }

  /** Opens "More", unless it is open. */
  async more() {
    if ((await this.moreButton.getAttribute('aria-expanded')) === 'false') {
      await this.moreButton.click();
    }
  }

  control(label: string) {
    return this.node.getByLabel(label, { exact: true });
  }

  button(name: string) {
    return this.view.or(this.node).getByRole('button', { name, exact: true });
  }

  suggestion(name: string) {
    return this.node.getByRole('checkbox', { name, exact: true });
  }

  async openSettings() {
    // Notebook has the settings editor only on its page of files.
    if (this.lab.server.app === 'notebook') {
      await this.lab.visit('tree');
    }
    await this.lab.command('settingeditor:open', { query: 'Snippets' });
    await expect(this.view).toBeVisible();
  }

  /** Opens the settings editor on the snippet of this name. */
  async edit(name: string) {
    await this.openSettings();
    await this.rows.filter({ hasText: name }).click();
  }

  async expectCode(label: 'Body' | 'Try it', text: string) {
    await expect
      .poll(async () =>
        (await this.control(label).locator('.cm-line').allTextContents()).join(
          '\n'
        )
      )
      .toBe(text);
  }

  async save() {
    await this.lab.press('ControlOrMeta+s');
    await expect(this.node).toBeHidden();
  }

  async paste(text: string) {
    await this.lab.bare.evaluate(
      text => navigator.clipboard.writeText(text),
      text
    );
    await this.lab.press('ControlOrMeta+a', 'ControlOrMeta+v');
  }
}
