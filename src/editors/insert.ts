import type { Text } from '@codemirror/state';
import { PageConfig } from '@jupyterlab/coreutils';
import type { CommandRegistry } from '@lumino/commands';

import { insertCells } from './cells';
import { equip } from './equipment';
import type { OuterFacts } from './facts';
import type { Focus } from './focus';
import { type Insertion, reportStale } from './insertion';
import { kernelLanguage } from './language';
import { withInferredChoices } from './live-choices';
import { type CustomVariable, expansionAt, usesVariable } from './pieces';
import type { Place } from './place';
import { endUndoStep } from './undo';

export interface InsertContext {
  /** The text in which the insertion's offsets count. */
  readonly doc: Text;
  readonly focus: Focus;
  readonly commands: CommandRegistry;
  readonly custom: CustomVariable;
  autoExit(): boolean;
  failed(error: unknown): void;
}

/** Focuses the editor and inserts at every cursor, as one undo step. */
export async function insertAt(
  place: Place,
  given: Insertion,
  context: InsertContext
): Promise<boolean> {
  const { view, editor } = place;
  const { doc, focus, custom, failed } = context;
  const asked = withInferredChoices(given, place);
  const isApart = asked.between !== undefined;
  const makesCells = asked.cells || isApart;
  try {
    const clipboard = usesVariable(
      asked.template.nodes,
      name => name === 'CLIPBOARD'
    )
      ? // The browser may refuse, or have no such API on a page served over HTTP.
        await navigator.clipboard?.readText().catch(() => null)
      : null;
    // An edit in the meantime makes the offsets of the insertion wrong.
    const isStale =
      view.state.doc !== doc && (asked.range || asked.edits?.length);
    if (isStale) {
      reportStale();
    }
    if (isStale || editor.isDisposed || (view.state.readOnly && !isApart)) {
      return false;
    }
    equip(view);
    const outer = outerFacts(place, clipboard ?? null);
    const insertion = makesCells
      ? insertCells(place, asked, outer, context)
      : asked;
    if (insertion) {
      focus.enter(place);
      const transaction = expansionAt(view.state, insertion, outer, custom);
      endUndoStep(editor.model);
      insertion.alongside?.();
      view.dispatch(transaction);
      endUndoStep(editor.model);
    }
    return true;
  } catch (error) {
    failed(error);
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
