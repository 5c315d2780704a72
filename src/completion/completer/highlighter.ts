// JupyterLab's completer always highlights its first row, and lets Tab work with every
// row. This makes it follow `offers/highlight.ts`, so that Tab and Enter do for someone
// who is completing a name, or just typing, what they do without us.
import type { Text } from '@codemirror/state';
import type { Completer, CompletionHandler } from '@jupyterlab/completer';
import { type Message, MessageLoop } from '@lumino/messaging';
import { Widget } from '@lumino/widgets';
import { viewOf } from '../../editors/locate';
import { logFault } from '../../base/failures';
import { arrange, type Arrangement } from './arrangement';
import { closeAtOnce } from './list';

type Items = CompletionHandler.ICompletionItems;

const ROW = 'jp-Completer-item';
const ACTIVE = 'jp-mod-active';

const highlighters = new WeakMap<Completer, Highlighter>();

/** From now on, arranges this list whenever it has rows of ours. */
export function highlighterOf(completer: Completer): Highlighter {
  const highlighter = highlighters.get(completer) ?? new Highlighter(completer);
  highlighters.set(completer, highlighter);
  highlighter.watchModel();
  return highlighter;
}

class Highlighter {
  private model: Completer.IModel | null = null;
  private unarranged: () => Items = () => [];
  private latest: {
    readonly items: Items;
    readonly doc: Text;
    readonly arrangement: Arrangement | null;
  } | null = null;
  private drawn: Arrangement | null = null;
  /** The editor's text when the user last moved in the list. On the first row, the index cannot tell. */
  private movedAt?: Text;
  private hasTabbed = false;
  private isInTab = false;

  constructor(private readonly completer: Completer) {
    completer.visibilityChanged.connect(() => {
      if (completer.isHidden) {
        this.movedAt = undefined;
        this.hasTabbed = false;
        this.latest = null;
      }
    });
    MessageLoop.installMessageHook(completer, (_, { type }: Message) => {
      if (type === Widget.Msg.UpdateRequest.type) {
        queueMicrotask(() => this.afterDrawing());
      }
      return true;
    });
  }

  /** Whether the user has moved the highlight since they last typed. */
  get isMoved(): boolean {
    return (
      this.completer.activeIndex > 0 ||
      (!!this.movedAt && this.movedAt === this.view?.state.doc)
    );
  }

  /** The completer gets a new model when its providers change. */
  watchModel(): void {
    const { model } = this.completer;
    if (model && model !== this.model) {
      const unarranged = model.completionItems.bind(model);
      this.model = model;
      this.unarranged = unarranged;
      model.completionItems = () => {
        const now = model === this.model ? this.arrangement : null;
        return !now
          ? unarranged()
          : this.isInTab
            ? now.items.slice(0, now.forTab)
            : now.items;
      };
    }
  }

  /**
   * Gives true if the key has done its work. Where the list would not be open without
   * us, this closes it and gives false, so that the key does what it does then.
   */
  onKey(key: string, event: KeyboardEvent): boolean {
    if (this.arrangement !== this.drawn && !this.isMoved) {
      // The completer draws a frame after each letter, and keys act on what is drawn.
      this.draw();
    }
    const now = this.arrangement;
    if (!now || this.completer.isHidden) {
      return false;
    }
    if (key === 'Tab' || key === 'Shift Tab') {
      return this.onTab(now, event);
    }
    if (key === 'Enter') {
      const isUnasked = !now.first || (now.isHint && now.first === 'own');
      if (isUnasked && !this.isMoved) {
        closeAtOnce(this.completer);
      }
      return false;
    }
    const wasBlank = !now.first && !this.isMoved;
    this.movedAt = this.view?.state.doc;
    if (wasBlank) {
      this.rows.at(0)?.classList.add(ACTIVE);
    }
    return wasBlank && key === 'ArrowDown';
  }

  private onTab(now: Arrangement, event: KeyboardEvent): boolean {
    const { completer } = this;
    if (this.isMoved && completer.activeIndex >= now.forTab) {
      return false;
    }
    if (now.isHint && !this.isMoved && !event.shiftKey) {
      // This is the first Tab, which may highlight a supplied row but never takes one.
      const before = now.items[0];
      this.hasTabbed = true;
      this.latest = null;
      const asked = this.arrangement;
      if (asked?.first && (!now.first || asked.items[0] !== before)) {
        this.draw();
        return true;
      }
    }
    if (!now.first) {
      closeAtOnce(completer);
      return false;
    }
    // The completer takes its rows from the model, but moves among those that are drawn.
    const passedOver = this.rows.slice(now.forTab);
    passedOver.forEach(row => row.classList.remove(ROW));
    this.isInTab = true;
    try {
      completer.handleEvent(event);
    } finally {
      this.isInTab = false;
      passedOver.forEach(row => row.classList.add(ROW));
    }
    return true;
  }

  private get view() {
    return viewOf(this.completer.editor ?? null);
  }

  private get rows(): Element[] {
    return [...this.completer.node.querySelectorAll(`.${ROW}`)];
  }

  private get arrangement(): Arrangement | null {
    const { view, model, hasTabbed } = this;
    if (!view || !model?.cursor) {
      return null;
    }
    const items = this.unarranged();
    const { doc } = view.state;
    if (this.latest?.items !== items || this.latest.doc !== doc) {
      let arrangement = null;
      try {
        arrangement = arrange(items, view, model.cursor.start, hasTabbed);
      } catch (error) {
        logFault("The completer's rows were left in its own order.", error);
      }
      this.latest = { items, doc, arrangement };
    }
    return this.latest.arrangement;
  }

  private draw(): void {
    MessageLoop.sendMessage(this.completer, Widget.Msg.UpdateRequest);
    this.afterDrawing();
  }

  private afterDrawing(): void {
    this.drawn = this.arrangement;
    if (this.drawn && !this.drawn.first && !this.isMoved) {
      this.rows.at(0)?.classList.remove(ACTIVE);
    }
  }
}
