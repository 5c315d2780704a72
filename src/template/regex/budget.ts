import { LimitError } from '../limits';

/** A step takes about 20 ns, so one run stays near a tenth of a second. */
const RUN = 5_000_000;

/** For all runs together, until the page has had a turn. */
const TURN = 2 * RUN;

/** For a regex that has given up before: enough for a line of text. */
const RETRY = RUN / 100;

let spentThisTurn = 0;

/** The steps that one run of a regex may take. */
export class Budget {
  private readonly _own: number;
  private readonly _granted: number;
  private _spent = 0;

  constructor(hasGivenUp: boolean) {
    this._own = hasGivenUp ? RETRY : RUN;
    this._granted = Math.min(this._own, TURN - spentThisTurn);
  }

  /** Whether this run used up its own steps, and not just what others left. */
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
    if (spentThisTurn === 0 && this._spent > 0) {
      setTimeout(() => (spentThisTurn = 0), 0);
    }
    spentThisTurn += this._spent;
  }
}
