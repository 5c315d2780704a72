import type { Text } from '@codemirror/state';
import type { Range } from '../template/range';
import { afterLine, FIRST_BLOCK } from './blocks';
import { languageOf } from './list';

/** The code between two fences. */
export interface FencedBlock extends Range {
  readonly indent: string;
  /** The code of the earlier blocks in its language, which Quarto runs before it. */
  readonly earlier: readonly string[];
}

/** The fenced block around an offset. This reads the whole text, so it is not for every key. */
export function fencedBlock(
  doc: Text,
  position: number,
  document: string
): FencedBlock | null {
  const { prose } = languageOf(document);
  if (!prose?.hasCodeBlocks) {
    return null;
  }
  const blocks: {
    language: string;
    indent: string;
    from: number;
    to: number;
  }[] = [];
  let state = FIRST_BLOCK;
  let from = 0;
  for (const line of doc.iterLines()) {
    const wasFenced = state.fence;
    state = afterLine(state, line, prose);
    const to = from + line.length;
    from = to + 1;
    if (state.fence && wasFenced) {
      blocks[blocks.length - 1].to = to;
    } else if (state.fence) {
      const indent = /^[\s>]*/.exec(line)![0];
      blocks.push({ language: state.fence.language, indent, from, to: from });
    }
  }
  const own = blocks.find(each => each.from <= position && position <= each.to);
  return own
    ? {
        ...own,
        earlier: blocks
          .filter(each => each.to < own.from && each.language === own.language)
          .map(each => doc.sliceString(each.from, each.to))
      }
    : null;
}
