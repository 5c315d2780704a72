import type { Text } from '@codemirror/state';
import { PageConfig } from '@jupyterlab/coreutils';

import { isSplit } from '../template/cells';
import { insertCells, type InsertContext } from './cells';
import { installIn } from './extension-slot';
import type { OuterFacts } from './facts';
import {
  argumentStop,
  type Insertion,
  replacing,
  reportStale
} from './insertion';
import { kernelLanguage } from './language';
import { expansionAt, usesVariable } from './pieces';
import type { Place } from './place';
import { prepare } from './prepare';
import { endUndoStep } from './undo';

/**
 * Focuses the editor and inserts, as one undo step.
 *
 * @param doc - The text in which the insertion's offsets count.
 */
export async function insertAt(
  place: Place,
  given: Insertion,
  doc: Text,
  context: InsertContext
): Promise<boolean> {
  const { view, editor } = place;
  try {
    const clipboard = usesVariable(
      given.template.nodes,
      name => name === 'CLIPBOARD'
    )
      ? // The browser may refuse, or have no such API on a page served over HTTP.
        await navigator.clipboard?.readText().catch(() => null)
      : null;
    // An edit in the meantime makes the offsets of the insertion wrong.
    if (view.state.doc !== doc && replacing(given.target).range) {
      reportStale();
      return false;
    }
    const isLocked = view.state.readOnly && given.target.kind !== 'between';
    if (editor.isDisposed || isLocked) {
      return false;
    }
    installIn(view);
    const outer = outerFacts(place, clipboard ?? null);
    const insertion = prepare(given, place);
    const { template } = insertion;
    if (isSplit(template)) {
      insertCells(place, { ...insertion, template }, outer, context);
    } else {
      context.focus.enter(place);
      const spec = expansionAt(view.state, insertion, outer, context.custom);
      endUndoStep(editor.model);
      insertion.onInsert?.();
      view.dispatch(spec, { annotations: argumentStop.of(given.argumentStop) });
      endUndoStep(editor.model);
    }
    return true;
  } catch (error) {
    context.failed(error);
    return false;
  }
}

function outerFacts(
  { language, path, session, cell }: Place,
  clipboard: string | null
): OuterFacts {
  return {
    language,
    path,
    root:
      PageConfig.getOption('serverRoot') ||
      PageConfig.getOption('tabstopsRoot') ||
      null,
    clipboard,
    now: new Date(),
    locale: document.documentElement.lang.replace('_', '-') || undefined,
    kernelName: session?.session?.kernel?.name ?? null,
    kernelLanguage: kernelLanguage(session, cell?.notebook),
    cellIndex: cell?.index ?? null
  };
}
