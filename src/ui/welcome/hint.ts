// Decides when an empty code cell tells a new user how to get snippets, and what it says.
import type { EditorView } from '@codemirror/view';
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { trans } from '../../base/translation';
import type { Editors } from '../../editors/editors';
import { viewAround } from '../../editors/focus';
import type { Library } from '../../library/library';
import { State } from '../../library/state';
import type { Config } from '../../settings/config';
import type { SettingsFiles } from '../../settings/files';
import { saveFlag } from '../../settings/flag';
import { CommandIDs } from '../../tokens';
import { HintView } from './hint-view';
import { keyName } from './key-names';
import { Practice } from './practice';

export interface HintContext {
  readonly editors: Editors;
  readonly library: Library;
  readonly config: Config;
  readonly settings: ISettingRegistry.ISettings | null;
  readonly settingsFiles: SettingsFiles;
}

export class Hint {
  private readonly view = new HintView(this);
  private readonly practice: Practice;
  /** The hint goes at once, and stays away from this page even if the setting cannot be saved. */
  private isDismissed = false;
  private isInstalled = false;

  constructor(private readonly context: HintContext) {
    const { editors, library, settings } = context;
    this.practice = new Practice(new State(null), library.usage);
    const update = () => void this.update();
    editors.inserted.connect(() => void this.update(1));
    // The history changes just before `inserted` is emitted, and one use must count once.
    library.usage.changed.connect(() => setTimeout(update));
    window.addEventListener('storage', update);
    editors.commands.keyBindingChanged.connect(() => this.refresh());
    settings?.changed.connect(() => this.refresh());
    update();
  }

  get isWanted(): boolean {
    return (
      this.context.config.hint && !this.isDismissed && !this.practice.isEnough
    );
  }

  async dismiss(): Promise<void> {
    this.isDismissed = true;
    this.refresh();
    if (await saveFlag(this.context.settingsFiles, 'hint', false)) {
      // From here on the setting decides, so ticking it brings the hint back.
      this.isDismissed = false;
      this.refresh();
    }
  }

  textFor(view: EditorView): string | undefined {
    const { editors } = this.context;
    if (!this.isWanted || view.state.readOnly || editors.expanding()) {
      return undefined;
    }
    const kind = editors.placeOf(view)?.kind;
    if (kind !== 'code' && kind !== 'console') {
      return undefined;
    }
    const key = keyName(
      editors.commands,
      CommandIDs.complete,
      selector => !!view.contentDOM.closest(selector)
    );
    return key
      ? trans.__('Type what you want to do, and press %1 for snippets', key)
      : trans.__('For snippets, choose Edit ▸ Insert Snippet…');
  }

  private async update(uses = 0): Promise<void> {
    await this.practice.update(uses);
    if (!this.isInstalled && !this.practice.isEnough) {
      this.isInstalled = true;
      this.context.editors.addExtension(this.view.extension);
    }
    this.refresh();
  }

  private refresh(): void {
    const focused = document.activeElement;
    const view = this.isInstalled && focused && viewAround(focused);
    if (view) {
      this.view.refresh(view);
    }
  }
}
