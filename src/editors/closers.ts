import {
  type EditorState,
  MapMode,
  StateField,
  type Transaction
} from '@codemirror/state';
import type { Range } from '../template/range';

/** The offsets of a closing character that the editor added, and of its opener. */
interface Pair {
  readonly open: number;
  readonly close: number;
}

/**
 * CodeMirror keeps its own record of closers private. But the transaction that adds
 * one has an effect whose value is its offset, which tells it from typed text.
 */
function added(tr: Transaction): Pair[] {
  const pairs: Pair[] = [];
  const offsets = new Set<unknown>(tr.effects.map(effect => effect.value));
  if (!offsets.size || !tr.isUserEvent('input.type')) {
    return pairs;
  }
  const cursors = tr.newSelection.ranges.filter(({ to }) => offsets.has(to));
  tr.changes.iterChangedRanges((_from, _to, start, end) => {
    for (const { from, to } of cursors) {
      if (start <= to && to < end) {
        const around = tr.newDoc.sliceString(Math.max(0, to - 3), to + 3);
        const isTriple = to + 3 <= end && /^(["'`])\1{5}$/.test(around);
        for (let nth = 0; nth < (isTriple ? 3 : 1); nth++) {
          pairs.push({ open: from - 1 - nth, close: to + nth });
        }
      }
    }
  });
  return pairs;
}

/** The closers of "Auto Closing Brackets", until they are typed over or their line is left. */
export const closers = StateField.define<readonly Pair[]>({
  create: () => [],
  update(pairs, tr) {
    if (!pairs.length) {
      return tr.docChanged ? added(tr) : pairs;
    }
    const { changes, newDoc, newSelection } = tr;
    const lineOf = (offset: number) => newDoc.lineAt(offset).number;
    const lines = new Set(newSelection.ranges.map(({ head }) => lineOf(head)));
    const kept = pairs.flatMap(pair => {
      const open = changes.mapPos(pair.open, 1, MapMode.TrackAfter);
      const close = changes.mapPos(pair.close, 1, MapMode.TrackAfter);
      return open !== null && close !== null && lines.has(lineOf(close))
        ? { open, close }
        : [];
    });
    return [...kept, ...added(tr)];
  }
});

/** Whether the character at this offset is a closer that the editor added. */
export function isAddedCloser(state: EditorState, offset: number): boolean {
  return !!state.field(closers, false)?.some(({ close }) => close === offset);
}

/** A prefix's range, with the closers that the editor added for its openers. */
export function withClosers(state: EditorState, { from, to }: Range): Range {
  const pairs = state.field(closers, false) ?? [];
  let end = to;
  while (pairs.some(({ open, close }) => close === end && open >= from)) {
    end++;
  }
  return { from, to: end };
}
