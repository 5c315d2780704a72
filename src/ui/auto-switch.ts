import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { IRenderMime } from '@jupyterlab/rendermime';
import type { Editors } from '../editors/editors';
import { reportFailure } from '../base/failures';
import type { Library } from '../library/library';
import { isAutomatic } from '../library/snippet';
import { trans } from '../base/translation';
import type { AutoMaths } from './auto-maths';

/**
 * Loads the code of `auto` once a snippet has that key, and that of `autoMath` once
 * it is on. Gives the function to call when the setting may have changed.
 */
export function autoSwitch(
  { editors, library }: { editors: Editors; library: Library },
  typesetter: IRenderMime.ILatexTypesetter | null,
  isMathsOn: () => boolean
): () => void {
  let expand: ((update: ViewUpdate) => void) | undefined;
  let maths: AutoMaths | undefined;
  editors.addExtension(
    EditorView.updateListener.of(update => {
      // Nothing expands until the editing code has loaded, since a delayed
      // expansion would land among later keys.
      if (editors.firstUse.isLoaded) {
        expand?.(update);
      }
      maths?.follow(update);
    })
  );
  const load = async () => {
    const isWanted = () => library.parts.some(part => part.some(isAutomatic));
    if (!expand && (isMathsOn() || isWanted())) {
      const { expandAsTyped } = await import('../completion/auto/keyboard');
      expand ??= expandAsTyped({ editors, library });
    }
    if (!maths && isMathsOn()) {
      const { AutoMaths } = await import('./auto-maths');
      maths ??= new AutoMaths(library, editors, typesetter);
    }
    maths?.switchOn(isMathsOn());
  };
  const update = () => {
    editors.activeChanged.disconnect(update);
    load().catch(error => {
      reportFailure(trans.__('Snippets cannot expand as you type.'), error);
      editors.activeChanged.connect(update);
    });
  };
  library.changed.connect(update);
  update();
  return update;
}
