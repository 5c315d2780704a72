import type { State } from '../../library/state';
import type { UsageHistory } from '../../library/usage';

/** After this many snippets, a user needs no hint. */
const ENOUGH = 3;
const NAME = 'hint-uses';

/**
 * Counts the first few snippets that a user inserts. The count is not a setting, since
 * we write the settings file only when asked to.
 */
export class Practice {
  private uses = 0;

  /**
   * @param state - It must be the browser's, which all workspaces and tabs share.
   * @param history - A workspace has it on the server, so it counts in a new browser too.
   */
  constructor(
    private readonly state: Pick<State, 'fetch' | 'save'>,
    private readonly history: Pick<UsageHistory, 'toJSON'>
  ) {}

  get isEnough(): boolean {
    return this.uses >= ENOUGH;
  }

  /** Takes in what other tabs and the history know, and adds new uses. */
  async update(added = 0): Promise<void> {
    const stored = await this.state.fetch(NAME);
    // A browser that allows no storage leaves us with this page's count.
    const before = typeof stored === 'number' ? stored : this.uses;
    // The history has a new use already, if that was of a stored snippet.
    const known = this.history
      .toJSON()
      .reduce((sum, { weight }) => sum + weight, 0);
    this.uses = Math.min(ENOUGH, Math.max(before + added, Math.round(known)));
    if (this.uses > before) {
      await this.state.save(NAME, this.uses);
    }
  }
}
