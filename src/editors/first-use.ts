// Most of our code does nothing until someone types, so it is kept out of the host's
// start. It is fetched at the first key press or click, or as soon as it is needed.
import { reportFailure } from '../failures';
import { trans } from '../translation';
import { viewAround } from './focus';
import { holdKeys } from './held-keys';

/** A part of the code that loads at first use. */
export interface Deferred<T> {
  /** The part, once all parts have loaded. */
  readonly now: T | undefined;
  /**
   * Calls `action` at once if it can. Otherwise it loads the code first, and keys wait
   * meanwhile. If that fails, the user is told, and this gives `undefined`.
   */
  use<R>(action: (part: T) => R | Promise<R>): Promise<R | undefined>;
}

export class FirstUse {
  /** The parts that have not loaded. */
  private readonly waiting = new Set<() => Promise<void>>();
  private loading: Promise<boolean> | null = null;
  private hasBegun = false;

  constructor() {
    window.addEventListener('keydown', this.onGesture, true);
    window.addEventListener('pointerdown', this.onGesture, true);
  }

  get isLoaded(): boolean {
    return this.hasBegun && !this.waiting.size;
  }

  /**
   * Adds a part. Give its `import()` the chunk name "editing", so that one request
   * fetches all parts.
   */
  defer<T>(make: () => Promise<T>): Deferred<T> {
    let made: T | undefined;
    this.waiting.add(async () => void (made = await make()));
    if (this.hasBegun) {
      void this.load();
    }
    return {
      get now() {
        return made;
      },
      use: async action => {
        if (made === undefined || !this.isLoaded) {
          const release = holdKeys();
          await this.load();
          // The keys that waited come after what the action does at once.
          queueMicrotask(release);
        }
        return made === undefined ? undefined : action(made);
      }
    };
  }

  /** Gives whether all parts have loaded. After a failure, the next call tries again. */
  load(): Promise<boolean> {
    this.hasBegun = true;
    return (this.loading ??= this.loadWaiting().finally(
      () => (this.loading = null)
    ));
  }

  private async loadWaiting(): Promise<boolean> {
    for (const part of this.waiting) {
      try {
        await part();
        this.waiting.delete(part);
      } catch (error) {
        reportFailure(trans.__('Snippets could not be loaded.'), error);
        return false;
      }
    }
    return true;
  }

  private readonly onGesture = (event: Event): void => {
    if (!this.hasBegun) {
      void this.load();
    }
    if (this.loading && mayExpand(event)) {
      void this.loading.then(holdKeys(event));
    }
  };
}

/** Whether this is a Tab after text, which only the code that is on its way can judge. */
function mayExpand(event: Event): event is KeyboardEvent {
  const { target } = event;
  const view =
    event instanceof KeyboardEvent &&
    event.key === 'Tab' &&
    event.isTrusted &&
    target instanceof Element &&
    target.matches('.cm-content') &&
    viewAround(target);
  if (!view) {
    return false;
  }
  const { doc, selection } = view.state;
  const { head } = selection.main;
  return doc.sliceString(doc.lineAt(head).from, head).trim() !== '';
}
