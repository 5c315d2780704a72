// Decides whether a signature comes from the notebook's text or from the kernel.
import type { ICodeCellModel } from '@jupyterlab/cells';
import type { Kernel } from '@jupyterlab/services';
import { cellsAbove } from '../editors/notebook-code';
import type { Place } from '../editors/place';
import type { Call } from '../languages/analysis';
import { languageOf } from '../languages/list';
import { definitionsIn } from './definitions';
import { formalsIn } from './formals';
import { completed, inspected, isBusy } from './kernel';
import type { Signature } from './signature';

export interface Written {
  readonly signature: Signature;
  /** Its cell has run as it stands, so the kernel knows better. */
  readonly hasRun: boolean;
}

/** The functions and classes with this start that the cells above and this one define. */
export function written(place: Place, start: string): Map<string, Written> {
  const language = languageOf(place.language);
  const models = [...(place.cell?.notebook.cells ?? [])].filter(
    (model): model is ICodeCellModel => model.type === 'code'
  );
  const above = cellsAbove(place);
  const found = new Map<string, Written>();
  [...above, place.view.state.doc.toString()].forEach((code, index) => {
    const model = models.at(index);
    const hasRun =
      index < above.length &&
      (!model || (model.executionCount !== null && !model.isDirty));
    for (const [name, signature] of definitionsIn(code, language, start)) {
      if (signature) {
        found.set(name, { signature, hasRun });
      } else {
        found.delete(name);
      }
    }
  });
  return found;
}

/** The best signature that can be had for the code that is called, such as `pd.read_csv`. */
export async function lookUp(
  place: Place,
  kernel: Kernel.IKernelConnection,
  callee: string,
  signal: AbortSignal
): Promise<Signature | undefined> {
  const own = written(place, callee).get(callee);
  if (isBusy(kernel) || (own?.signature.parameters && !own.hasRun)) {
    return own?.signature;
  }
  const known =
    place.language === 'r'
      ? (await formalsIn(kernel, signal)).get(callee)
      : await inspected(kernel, callee);
  return known ?? own?.signature;
}

/** The signature for a call that is written in the editor. */
export async function signatureOf(
  place: Place,
  kernel: Kernel.IKernelConnection,
  { callee, name }: Call,
  signal: AbortSignal
): Promise<Signature | undefined> {
  const code = place.view.state.sliceDoc(0, callee.to);
  const isR = place.language === 'r';
  const known = await lookUp(
    place,
    kernel,
    isR ? name : code.slice(callee.from),
    signal
  );
  // The completer can also tell what `sales["tip"].hist` is, or a name that this cell assigns.
  return known || isR || isBusy(kernel) || signal.aborted
    ? known
    : completed(kernel, code, name);
}
