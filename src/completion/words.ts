import type { EditorState } from '@codemirror/state';
import { isWordCharacter, lastName, lastWord } from '../languages/words';
import type { KernelNames } from '../kernel/overheard';

/**
 * Whether `from` is a change of script within a name that the kernel can complete.
 * A snippet that starts there would be sorted above that name, and keep Tab from it.
 */
export function splitsName(
  text: string,
  from: number,
  position: number,
  kernel: KernelNames | null
): boolean {
  if (!kernel || kernel.start >= from) {
    return false;
  }
  const typed = text.slice(kernel.start, position);
  const lead = lastName(text.slice(kernel.start, from));
  const [first = ''] = text.slice(from, position);
  return (
    !!lead &&
    isWordCharacter(first) &&
    lastWord(lead + first) === first &&
    kernel.names.some(name => name.startsWith(typed))
  );
}

export function startsWithWord(text: string): boolean {
  const [first = ''] = text;
  return isWordCharacter(first);
}

/** The line's text up to an offset. */
export function textBefore(state: EditorState, position: number): string {
  return state.sliceDoc(state.doc.lineAt(position).from, position);
}

export function commonStart(texts: readonly string[]): string {
  let common = Array.from(texts[0] ?? '');
  for (const text of texts) {
    const characters = Array.from(text);
    const end = common.findIndex((each, index) => each !== characters[index]);
    common = end < 0 ? common : common.slice(0, end);
  }
  return common.join('');
}
