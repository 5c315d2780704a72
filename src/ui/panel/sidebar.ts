import type { Message } from '@lumino/messaging';
import { Panel, type Widget } from '@lumino/widgets';
import { snippetIcon } from '../../completion/icon';
import { messageOf } from '../../base/failures';
import { trans } from '../../base/translation';

export type Page = 'snippets' | 'problems' | 'sources' | 'why';

export interface SidebarContent extends Widget {
  showPage(page: Page): void;
}

/** The tab in the side bar. Its content is loaded when it is first shown. */
export class Sidebar extends Panel {
  private content?: Promise<SidebarContent | undefined>;

  constructor(private readonly load: () => Promise<SidebarContent>) {
    super();
    this.id = 'tabstops-panel';
    this.title.icon = snippetIcon;
    this.title.caption = trans.__('Snippets (Tabstops)');
    // The host's class gives it a width and colours before our styles are loaded.
    this.addClass('jp-SidePanel');
    this.addClass('jp-Tabstops-sidebar');
    this.node.tabIndex = -1;
    this.node.setAttribute('role', 'region');
    this.node.setAttribute('aria-label', trans.__('Snippets'));
  }

  async showPage(page: Page): Promise<void> {
    (await this.loaded())?.showPage(page);
  }

  protected override onAfterShow(message: Message): void {
    super.onAfterShow(message);
    void this.loaded();
  }

  protected override onActivateRequest(): void {
    // The side bar holds the focus while the content loads. The content then
    // takes it, unless the user has moved it elsewhere.
    this.node.focus();
    void this.loaded().then(content => content?.activate());
  }

  private loaded(): Promise<SidebarContent | undefined> {
    return (this.content ??= this.load().then(
      content => {
        this.node.replaceChildren();
        this.addWidget(content);
        return content;
      },
      (error: unknown) => {
        this.content = undefined;
        const message = document.createElement('p');
        message.textContent = trans.__(
          'The panel could not be loaded. Check your connection to the server, and open it again. (%1)',
          messageOf(error)
        );
        this.node.replaceChildren(message);
        return undefined;
      }
    ));
  }
}
