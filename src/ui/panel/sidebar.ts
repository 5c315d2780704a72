import type { Message } from '@lumino/messaging';
import { Panel, type Widget } from '@lumino/widgets';
import { snippetIcon } from '../../completion/icon';
import { trans } from '../../translation';

export type Page = 'snippets' | 'problems';

export interface Content extends Widget {
  turnTo(page: Page): void;
}

/** The tab in the side bar. Its content is loaded when it is first shown. */
export class Sidebar extends Panel {
  private content?: Promise<Content | undefined>;

  constructor(private readonly load: () => Promise<Content>) {
    super();
    this.id = 'tabstops-panel';
    this.title.icon = snippetIcon;
    this.title.caption = trans.__('Snippets');
    this.addClass('jp-Tabstops-sidebar');
    this.node.tabIndex = -1;
    this.node.setAttribute('role', 'region');
    this.node.setAttribute('aria-label', trans.__('Snippets'));
  }

  async turnTo(page: Page): Promise<void> {
    (await this.loaded())?.turnTo(page);
  }

  protected override onAfterShow(message: Message): void {
    super.onAfterShow(message);
    void this.loaded();
  }

  protected override onActivateRequest(): void {
    // The content passes the focus on, unless the user has gone elsewhere by the
    // time that it is loaded.
    this.node.focus();
    void this.loaded().then(content => content?.activate());
  }

  private loaded(): Promise<Content | undefined> {
    return (this.content ??= this.load().then(
      content => {
        this.node.replaceChildren();
        this.addWidget(content);
        return content;
      },
      (error: Error) => {
        this.content = undefined;
        const message = document.createElement('p');
        message.textContent = trans.__(
          'The panel could not be loaded. Check your connection to the server, and open it again. (%1)',
          error.message
        );
        this.node.replaceChildren(message);
        return undefined;
      }
    ));
  }
}
