import { Notification } from '@jupyterlab/apputils';
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import React from 'react';
import type { Place } from '../../editors/place';
import type { SettingsFiles } from '../../settings/files';
import { guardWrite } from '../../base/guard-write';
import { Store } from '../../authoring/store/store';
import type { Entry } from '../../authoring/store/stored';
import { trans } from '../../base/translation';
import { destinations } from '../../authoring/destination';
import { capture, reportFor } from '../../authoring/captured';
import { keep } from '../../authoring/keep';
import { reportFailedAction, reportRefusal } from '../../base/failures';
import { saveFailure } from '../../settings/outage';
import { reportKept } from './keep-notice';
import { Suggestions } from '../../authoring/suggestions/suggestions';
import type { FormContext } from './context';
import { showForm } from './dialog';
import { Edit } from '../../authoring/edit';
import { saveSection } from './save-section';
import { SettingsView } from './settings-view';
import { SettingsPage } from '../../authoring/page';
import '../../../style/form.css';
import '../../../style/settings.css';

/** The two ways into the form: the settings editor, and a dialog. */
export class Forms {
  readonly context: FormContext;
  private readonly page: SettingsPage;
  private readonly inDialogs = new Set<Edit>();

  constructor(
    settings: ISettingRegistry.ISettings | null,
    files: SettingsFiles,
    context: Omit<FormContext, 'store'>
  ) {
    const store = new Store(settings, files);
    this.context = { ...context, store };
    this.page = new SettingsPage(store);
    settings?.changed.connect(() => this.page.refresh());
    window.addEventListener('beforeunload', event => {
      if ([this.page.open, ...this.inDialogs].some(edit => edit?.changed)) {
        event.preventDefault();
      }
    });
  }

  readonly SettingsField = (): JSX.Element => {
    React.useEffect(() => () => this.onLeft(), []);
    return <SettingsView context={this.context} page={this.page} />;
  };

  /** Opens the dialog on a stored snippet, or on a new one if there is an entry. */
  edit({ name = '', entry }: { name?: string; entry?: Entry }): Promise<void> {
    const { store } = this.context;
    const stored = !entry && store.list().find(each => each.name === name);
    return this.show(
      stored ? Edit.of(store, stored) : Edit.create(store, name, entry)
    );
  }

  /** Opens the dialog on a new snippet, made of what is selected in a document. */
  async create(place: Place | null): Promise<void> {
    if (!place) {
      return this.edit({});
    }
    const captured = capture(place);
    const { body, keys, source, heading } = captured;
    const edit = Edit.create(this.context.store, '', {
      ...keys,
      body: body.split('\n')
    });
    edit.suggestions = new Suggestions(edit, this.context, source, heading);
    void reportFor(place, captured).then(
      report => report && edit.suggestions?.learn(report)
    );
    if (this.context.notebookHost) {
      edit.destinations = destinations(this.context.library, {
        path: place.path,
        language: keys.scope ?? 'plaintext',
        kernelspec: place.cell?.notebook.getMetadata('kernelspec')
      });
    }
    await this.show(edit);
    // A context menu leaves a notebook in command mode, where keys act on cells.
    const { editor, view } = place;
    if (!keys.cells && !editor.isDisposed && !view.state.selection.main.empty) {
      editor.focus();
    }
  }

  /** Saves what is selected in a document as a snippet, with no form. */
  async keep(place: Place | null): Promise<void> {
    const captured = place && capture(place);
    if (!captured?.body.trim()) {
      return reportRefusal(trans.__('There is no text here to keep.'));
    }
    try {
      const report = await reportFor(place!, captured);
      const kept = await keep(captured, this.context, report);
      const { name, entry } = kept;
      const isStored = () =>
        this.context.store.list().some(each => each.name === name);
      reportKept(kept, () =>
        this.edit(isStored() ? { name } : { name, entry })
      );
    } catch (error) {
      reportFailedAction(
        trans.__('The snippet was not kept.'),
        saveFailure(error)
      );
    }
  }

  /** What "Restore to Defaults" does with each key of the user's file. */
  async restoreDefault(key: string): Promise<void> {
    const { store } = this.context;
    if (!(await store.restoreDefault(key))) {
      const message = trans.__('Restoring the defaults keeps your snippets.');
      this.page.show(this.page.open, { message });
    }
  }

  private async show(edit: Edit): Promise<void> {
    this.inDialogs.add(edit);
    let result = await showForm(this.context, edit);
    const reopen = () => this.show(edit);
    while (
      result.kind === 'section' &&
      !(await saveSection(this.context, edit, reopen))
    ) {
      result = await showForm(this.context, edit);
    }
    this.inDialogs.delete(edit);
    if (result.kind === 'saved') {
      Notification.success(result.news, { autoClose: 5000 });
    } else if (result.kind === 'cancelled' && edit.changed) {
      this.offerBack(reopen);
    }
  }

  /**
   * Offers to reopen an unsaved snippet when the user leaves the settings editor.
   * Other settings save automatically, so users may expect that snippets do too.
   */
  private onLeft(): void {
    const edit = this.page.open;
    this.page.show(edit?.changed ? edit : null);
    if (edit?.changed) {
      this.offerBack(async () => {
        if (this.page.open === edit) {
          this.page.show(null);
          await this.show(edit);
        }
      });
    }
  }

  private offerBack(reopen: () => Promise<void>): void {
    Notification.warning(trans.__('Your snippet is not saved.'), {
      autoClose: 10000,
      actions: [
        {
          label: trans.__('Reopen'),
          callback: () => void guardWrite(reopen, reopen)
        }
      ]
    });
  }
}
