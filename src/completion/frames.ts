import { logFault } from '../base/failures';
import { liveKernel } from '../editors/live-choices';
import { scopeOf } from '../editors/packages';
import { activityOf } from '../kernel/activity';
import { askKernel } from '../kernel/ask';
import { rivalOf, RIVALS } from '../library/finding/jobs';
import type { Offer, Query } from './source';

/**
 * In a document that imports both pandas and Polars, only the kernel's frames tell which
 * is meant. If a row is for either, this asks for them, and renews the list if they are not those that it went by.
 */
export function checkFrames(query: Query, offers: readonly Offer[]): void {
  const { place, reason, situation, signal } = query;
  const kernel = liveKernel(place);
  if (
    !kernel ||
    !offers.some(
      ({ snippet }) => snippet && rivalOf(snippet)?.family === 'frames'
    ) ||
    activityOf(kernel).isSettled ||
    (reason !== 'tab' && reason !== 'list') ||
    !RIVALS.every(
      ({ family, module }) =>
        family !== 'frames' || situation.imported?.().has(module)
    )
  ) {
    return;
  }
  const frames = () => [...(scopeOf(place).frames?.() ?? [])].sort().join();
  const before = frames();
  askKernel(kernel, signal).then(
    () => frames() !== before && query.refresh(),
    error => logFault("The kernel's frames were not read.", error)
  );
}
