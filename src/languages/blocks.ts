// Follows a Markdown or LaTeX document from line to line, through its blocks of code.
import { leftOpen } from './code-regions';
import type { ProseRules } from './language';
import { languageOf } from './list';
import { languageId } from './names';
import { NOTHING_OPEN, type ProseState, scanProse } from './prose';

interface Fence {
  readonly mark: string;
  /** The language's id, or an empty text if the fence names none. */
  readonly language: string;
  /** See `leftOpen`. */
  readonly open: string;
}

export interface BlockState {
  readonly prose: ProseState;
  readonly fence?: Fence;
  readonly inParagraph?: boolean;
  readonly inList?: boolean;
}

export const FIRST_BLOCK: BlockState = { prose: NOTHING_OPEN };

/** A fence may stand in a quotation or in a list. */
const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})(.*)/;
/** Finds the name in `python`, `{python}`, `{r, echo=FALSE}` or `{code-cell} python`. */
const INFO = /^\s*(?:\{code(?:-cell|-block)?\}\s*|\{+\s*[.=]?)?([\w+#-]*)/;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s/;

/** Whether a line closes the fenced block that it is in. */
export function closesFence({ mark }: Fence, line: string): boolean {
  const [, found = '', info = ''] = FENCE.exec(line) ?? [];
  return found.startsWith(mark) && !info.trim();
}

/** Whether a line outside a fenced block is code, by its indentation or as a fence. */
export function isCodeLine(state: BlockState, line: string): boolean {
  const mayIndent = state.inParagraph || state.inList;
  return (
    state.prose.open[0]?.kind !== 'raw' &&
    (FENCE.test(line) || (!mayIndent && /^(?: {4}|\t)/.test(line)))
  );
}

export function afterLine(
  state: BlockState,
  line: string,
  rules: ProseRules
): BlockState {
  const { fence, inList } = state;
  if (fence) {
    const open = leftOpen(fence.open + line, languageOf(fence.language));
    return closesFence(fence, line)
      ? { ...FIRST_BLOCK, inList }
      : { ...state, fence: { ...fence, open } };
  }
  if (rules.hasCodeBlocks && isCodeLine(state, line)) {
    const [, mark, info = ''] = FENCE.exec(line) ?? [];
    const language = languageId(INFO.exec(info)![1]);
    return {
      ...FIRST_BLOCK,
      inList: inList || ITEM.test(line),
      fence: mark ? { mark, language, open: '' } : undefined
    };
  }
  return {
    prose: scanProse(state.prose, `${line}\n`, rules),
    inParagraph: !!line.trim(),
    inList:
      ITEM.test(line) || (inList && (state.inParagraph || !/^\S/.test(line)))
  };
}
