import { Dialog } from '@jupyterlab/apputils';
import { ReactWidget } from '@jupyterlab/ui-components';
import React from 'react';
import { scopeOf } from '../../editors/packages';
import type { Scope } from '../../library/snippet';
import { trans } from '../../base/translation';
import { Actions, type PanelNotice } from './actions';
import { Browser } from './browser';
import type { PanelContext } from './context';
import { acceptFiles } from './file-drop';
import { Problems } from './problems';
import type { SidebarContent, Page } from './sidebar';
import { Sources } from './sources';
import { Why } from './why';
import '../../../style/panel.css';

/**
 * The panel's content. While it is visible, it is redrawn when the library or
 * the editor changes.
 */
export class PanelContent extends ReactWidget implements SidebarContent {
  private page: Page = 'snippets';
  private scope: Scope | undefined;
  /** Counts the changes to the library. */
  private revision = 0;
  /**
   * Counts the changes to the history of use. A change is not counted while
   * `isUseUnshown` holds it back.
   */
  private uses = 0;
  private isUseUnshown = false;
  private notice: PanelNotice | null = null;
  private readonly actions: Actions;

  constructor(private readonly context: PanelContext) {
    super();
    this.addClass('jp-Tabstops-panel');
    this.actions = new Actions(context, notice => {
      this.notice = notice;
      this.update();
    });
    context.library.changed.connect(this.onLibraryChanged, this);
    context.settings?.changed.connect(this.onLibraryChanged, this);
    context.library.usage.changed.connect(() => {
      this.isUseUnshown = true;
      // The update waits until the pointer leaves, since a new recent row would
      // shift the rows under it.
      if (!this.node.matches(':hover')) {
        this.showUse();
      }
    }, this);
    this.node.addEventListener('pointerleave', () => this.showUse());
    context.editors.activeChanged.connect(this.followEditor, this);
    // Typing a cell magic changes an editor's language without any signal, so
    // check here.
    this.node.addEventListener('pointerenter', () => this.followEditor());
    this.node.addEventListener('focusin', () => this.followEditor());
    const { importFiles } = context.hooks;
    if (importFiles) {
      acceptFiles(
        this.node,
        trans.__('Drop a file to import its snippets'),
        files => void importFiles(files)
      );
    }
    this.readScope();
  }

  showPage(page: Page): void {
    // The control that has the focus is about to leave the page.
    if (page !== this.page && this.node.contains(document.activeElement)) {
      this.parent?.node.focus();
    }
    this.page = page;
    this.update();
  }

  protected override onActivateRequest(): void {
    this.update();
  }

  protected override onAfterShow(): void {
    this.readScope();
    this.update();
  }

  protected render(): JSX.Element {
    const { context, actions, scope, revision, notice, page } = this;
    const onShow = (page: Page) => this.showPage(page);
    const shared = { context, actions, revision, onShow };
    return (
      <Shown onShown={() => this.passFocusOn()}>
        <Browser
          {...{ context, actions, scope, revision, notice }}
          uses={this.uses}
          isHidden={page !== 'snippets'}
          onShow={onShow}
        />
        {page === 'problems' && (
          <Problems
            {...{ context, actions }}
            onBack={() => this.showPage('snippets')}
          />
        )}
        {page === 'sources' && <Sources {...shared} />}
        {page === 'why' && <Why {...shared} />}
      </Shown>
    );
  }

  private passFocusOn(): void {
    if (document.activeElement === this.parent?.node) {
      const page = this.node.querySelector('.jp-Tabstops-page:not([hidden])');
      const first =
        page?.querySelector('input') ??
        page?.querySelector<HTMLElement>('.jp-ToolbarButtonComponent');
      first?.focus();
    }
  }

  private onLibraryChanged(): void {
    this.revision++;
    if (this.isVisible) {
      this.update();
    }
  }

  private showUse(): void {
    if (this.isUseUnshown) {
      this.isUseUnshown = false;
      this.uses++;
      if (this.isVisible) {
        this.update();
      }
    }
  }

  private followEditor(): void {
    // The editors of a dialog, such as the form's, are no place to insert into.
    if (this.isVisible && !Dialog.tracker.size && this.readScope()) {
      this.notice = this.notice?.isError ? null : this.notice;
      this.update();
    }
  }

  /** Reads the scope of the current editor, and returns whether it has changed. */
  private readScope(): boolean {
    const place = this.context.editors.active();
    const scope = place ? scopeOf(place) : undefined;
    const [old, next] = [this.scope, scope].map(each =>
      JSON.stringify([
        each?.language,
        each?.path,
        [...(each?.imported?.() ?? [])].sort(),
        [...(each?.frames?.() ?? [])].sort()
      ])
    );
    if (old === next) {
      return false;
    }
    this.scope = scope;
    return true;
  }
}

/** Calls `onShown` after each render of its children. */
function Shown(props: React.PropsWithChildren<{ onShown: () => void }>) {
  React.useLayoutEffect(props.onShown);
  return <>{props.children}</>;
}
