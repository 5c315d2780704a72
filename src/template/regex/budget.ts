import { LimitError } from '../limits';

/** A step takes about 20 ns, so one run stays near a tenth of a second. */
const RUN = 5_000_000;

/** The steps that all runs share until control returns to the event loop. */
const SHARED = 2 * RUN;

/** A regex that ran out of steps before gets only enough for a line of text. */
const RETRY = RUN / 100;

let spentOfShared = 0;

/** The steps that one run of a regex may take. */
export class Budget {
  private readonly _own: number;
  private readonly _granted: number;
  private _spent = 0;

  constructor(hasGivenUp: boolean) {
    this._own = hasGivenUp ? RETRY : RUN;
    this._granted = Math.min(this._own, SHARED - spentOfShared);
  }

  /** Whether this run exceeded its own allowance, and not only the shared one. */
  get overran(): boolean {
    return this._spent > this._own;
  }

  spend(steps: number): void {
    this._spent += steps;
    if (this._spent > this._granted) {
      throw new LimitError('regex');
    }
  }

  close(): void {
    if (spentOfShared === 0 && this._spent > 0) {
      setTimeout(() => (spentOfShared = 0), 0);
    }
    spentOfShared += this._spent;
  }
}
