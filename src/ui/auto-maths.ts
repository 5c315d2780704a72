import type { ViewUpdate } from '@codemirror/view';
import type { IRenderMime } from '@jupyterlab/rendermime';
import type { Editors } from '../editors/editors';
import type { Library } from '../library/library';
import { mathsSet } from '../library/maths';
import { FormulaPreview } from './formula-preview';

/** All that the `autoMath` setting switches on: the maths set and the preview. */
export class AutoMaths {
  private readonly preview: FormulaPreview | null;
  private isOn = false;

  /** @param typesetter - `null` in an application that typesets no maths. */
  constructor(
    private readonly library: Library,
    editors: Editors,
    typesetter: IRenderMime.ILatexTypesetter | null
  ) {
    this.preview = typesetter && new FormulaPreview(editors, typesetter);
  }

  switchOn(isOn: boolean): void {
    if (isOn !== this.isOn) {
      this.isOn = isOn;
      this.library.update([['maths', isOn ? mathsSet() : null]]);
      this.preview?.switchOn(isOn);
    }
  }

  follow(update: ViewUpdate): void {
    this.preview?.follow(update);
  }
}
