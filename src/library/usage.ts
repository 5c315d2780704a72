import { type ISignal, Signal } from '@lumino/signaling';
import type { Snippet, Trigger } from './snippet';
import { triggersOf } from './triggers';

/** A use counts half as much after two weeks. */
const HALF_LIFE_MS = 14 * 24 * 3600 * 1000;
/** How many snippets are remembered. The one that was used longest ago goes first. */
const KEPT = 200;

/** The uses of one snippet: their `weight` as it was at the `time` of the last. */
export type Use = { key: string; weight: number; time: number };

/** A snippet keeps its history when its file is read again, or its body is edited. */
function keyOf(snippet: Snippet, trigger: Trigger = snippet): string {
  return `${trigger.languages.join()}:${trigger.name ?? snippet.name}`;
}

function isUse(value: unknown): value is Use {
  const { key, weight, time } = (value ?? {}) as Partial<Use>;
  return typeof key === 'string' && Number(weight) > 0 && Number.isFinite(time);
}

/** Which snippets this user has inserted, how often and how lately. */
export class UsageHistory {
  /** From the least recent to the most. */
  private uses = new Map<string, Use>();
  private names = new Set<string>();
  private readonly signal = new Signal<this, void>(this);

  get changed(): ISignal<this, void> {
    return this.signal;
  }

  note(snippet: Snippet, time = Date.now()): void {
    const key = keyOf(snippet);
    const last = this.useOf(snippet);
    const age = Math.max(0, time - (last?.time ?? time));
    const weight = 1 + (last?.weight ?? 0) / 2 ** (age / HALF_LIFE_MS);
    this.uses.delete(key);
    this.restore([...this.toJSON(), { key, weight, time }]);
  }

  /**
   * Is larger for a snippet that was used more often or more lately, and 0 for one
   * that never was. All weights fade alike, so the order holds at any later time.
   */
  scoreOf(snippet: Snippet): number {
    const use = this.useOf(snippet);
    return use ? Math.log2(use.weight) + use.time / HALF_LIFE_MS : 0;
  }

  /** Those of the snippets that were used, the latest first. */
  recent(snippets: readonly Snippet[]): Snippet[] {
    const time = (snippet: Snippet) => this.useOf(snippet)?.time ?? 0;
    return this.uses.size
      ? snippets.filter(time).sort((a, b) => time(b) - time(a))
      : [];
  }

  /** Replaces the history by what `toJSON` gave. Anything else in it is left out. */
  restore(saved: unknown): void {
    const uses = Array.isArray(saved) ? saved.filter(isUse).slice(-KEPT) : [];
    this.uses = new Map(uses.map(use => [use.key, use]));
    this.names = new Set(uses.map(({ key }) => key.replace(/^.*?:/, '')));
    this.signal.emit();
  }

  toJSON(): Use[] {
    return [...this.uses.values()];
  }

  private useOf(snippet: Snippet): Use | undefined {
    // Looking at the name first saves making a key for each of many snippets.
    const { name, afterDot } = snippet;
    return this.names.has(name) || (afterDot && this.names.has(afterDot.name))
      ? // A stored history may have its uses under the key of another trigger.
        triggersOf(snippet)
          .map(trigger => this.uses.get(keyOf(snippet, trigger)))
          .find(Boolean)
      : undefined;
  }
}
