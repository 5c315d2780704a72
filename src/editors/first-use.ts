// The code that keys need is kept out of the host's start. It is fetched once the host is
// idle, or at a key, a click or a command that comes sooner. No key ever waits for it:
// until it is there, keys do what they do without us.
import { type Lazy, lazy } from '../base/lazy';
import { reportFailure, reportRefusal } from '../base/failures';
import { trans } from '../base/translation';

/** A host that is never idle gets this many milliseconds before we load anyway. */
const MAX_WAIT_FOR_IDLE = 2000;

const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta'];

/** A part of the code that loads after the host's start. */
export interface Deferred<T> {
  /** The part, once it has loaded. */
  readonly now: T | undefined;
  /**
   * Calls `action` at once if it can, and otherwise when the code has loaded. It gives
   * `undefined` instead if loading fails, or if the user types or clicks meanwhile.
   *
   * @param overtaken - Is called in that last case. By default it tells the user.
   */
  use<R>(
    action: (part: T) => R | Promise<R>,
    overtaken?: () => void
  ): Promise<R | undefined>;
}

/** Tells the user that an insertion was dropped, since its place may no longer be meant. */
export function reportOvertaken(): void {
  reportRefusal(
    trans.__(
      'The snippet was not inserted, because you typed or clicked while it was loading.'
    )
  );
}

export class FirstUse {
  /** The parts that have not loaded. */
  private readonly waiting = new Set<Lazy<unknown>>();
  private hasBegun = false;
  /** How often the user has typed or clicked. */
  private gestures = 0;

  constructor() {
    for (const type of ['keydown', 'pointerdown', 'beforeinput']) {
      window.addEventListener(type, this.onGesture, true);
    }
  }

  get isLoaded(): boolean {
    return this.hasBegun && !this.waiting.size;
  }

  /**
   * Adds a part. Give its `import()` the chunk name "editing", so that all parts are
   * fetched together.
   */
  defer<T>(make: () => Promise<T>): Deferred<T> {
    const part = lazy(make);
    this.waiting.add(part);
    if (this.hasBegun) {
      void this.load();
    }
    return {
      get now() {
        return part.now;
      },
      use: async (action, overtaken = reportOvertaken) => {
        const isWanted = this.isLoaded || (await this.waitFor(this.load()));
        if (part.now === undefined) {
          return undefined;
        }
        return isWanted ? action(part.now) : void overtaken();
      }
    };
  }

  loadWhenIdle(): void {
    const load = () => void this.load();
    // Safari cannot tell when it is idle.
    if (typeof requestIdleCallback === 'function') {
      requestIdleCallback(load, { timeout: MAX_WAIT_FOR_IDLE });
    } else {
      setTimeout(load, MAX_WAIT_FOR_IDLE / 4);
    }
  }

  /**
   * Gives whether all parts have loaded. After a failure the user is told, and the next
   * call, key or click tries again.
   */
  async load(): Promise<boolean> {
    this.hasBegun = true;
    try {
      for (const part of this.waiting) {
        await part();
        this.waiting.delete(part);
      }
      return true;
    } catch (error) {
      reportFailure(trans.__('Snippets could not be loaded.'), error);
      return false;
    }
  }

  /** Waits for something to load, and gives whether the user neither typed nor clicked meanwhile. */
  async waitFor(loading: Promise<unknown>): Promise<boolean> {
    const { gestures } = this;
    await loading;
    return gestures === this.gestures;
  }

  private readonly onGesture = (event: Event): void => {
    if (!(event instanceof KeyboardEvent && MODIFIERS.includes(event.key))) {
      this.gestures++;
    }
    if (!this.isLoaded) {
      void this.load();
    }
  };
}
