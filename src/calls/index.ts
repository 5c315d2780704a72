import type { Lists } from '../completion/list/lists';
import type { OfferSource } from '../completion/source';
import type { Editors } from '../editors/editors';
import { commas } from './comma';
import { kernelAt } from './kernel';
import { callSource } from './source';

/** Starts to hear commas in every editor, and gives the source of the calls' rows. */
export function startCalls(
  editors: Editors,
  lists: () => Lists | undefined,
  isOn: () => boolean
): OfferSource {
  editors.addExtension(commas(editors, lists, isOn));
  // A key cannot wait to learn the kernel's kind.
  const learnKind = () => {
    const place = editors.active();
    return place && kernelAt(place);
  };
  editors.activeChanged.connect(learnKind);
  learnKind();
  return callSource(isOn);
}
