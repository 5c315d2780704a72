// Tells whether an offset is in code, a string, a comment, a formula or prose. A string
// or a formula that is still open counts as one, unless its dollar sign starts prose.
import type { EditorState, Text } from '@codemirror/state';
import {
  afterLine,
  type BlockState,
  closesFence,
  FIRST_BLOCK,
  isCodeLine
} from './blocks';
import { codeRegion, leftOpen } from './code-regions';
import { DEFAULT } from './default';
import { closesDollar, readsAsProse } from './dollars';
import { type LineFold, lineFold } from './fold';
import type { Language, ProseRules, Region } from './language';
import { languageOf } from './list';
import { NOTHING_OPEN, type ProseState, scanProse } from './prose';
import { treeRegion } from './syntax';

const CELL_MAGIC = /^\s*%%\w/;

const blockFolds = new Map<ProseRules, LineFold<BlockState>>();
const codeFolds = new Map<Language, LineFold<string>>();

function blockAt(doc: Text, line: number, rules: ProseRules): BlockState {
  const fold =
    blockFolds.get(rules) ??
    lineFold(FIRST_BLOCK, (state, text) => afterLine(state, text, rules));
  blockFolds.set(rules, fold);
  return fold(doc, line);
}

function openCodeAt(doc: Text, line: number, language: Language): string {
  const fold =
    codeFolds.get(language) ??
    lineFold<string>('', (open, text) => leftOpen(open + text, language));
  codeFolds.set(language, fold);
  return fold(doc, line);
}

/** The language of the fenced block at an offset, if it is in one that names any. */
export function fenceLanguage(
  doc: Text,
  position: number,
  document: string
): string | null {
  const { prose } = languageOf(document);
  const line = doc.lineAt(position);
  const fence = prose?.hasCodeBlocks && blockAt(doc, line.number, prose).fence;
  return (fence && !closesFence(fence, line.text) && fence.language) || null;
}

/** What is open at an offset of Markdown or LaTeX, or `null` in a block of code. */
export function proseAt(
  doc: Text,
  position: number,
  rules: ProseRules
): ProseState | null {
  const line = doc.lineAt(position);
  const block = blockAt(doc, line.number, rules);
  if (block.fence || (rules.hasCodeBlocks && isCodeLine(block, line.text))) {
    return null;
  }
  const column = position - line.from;
  const state = scanProse(block.prose, line.text.slice(0, column), rules);
  const isPlain =
    rules.hasPlainDollars &&
    state.open[0]?.closer === '$' &&
    readsAsProse(state.text.slice(1)) &&
    !closesDollar(line.text.slice(column));
  return isPlain ? NOTHING_OPEN : state;
}

/** @param document - The language of the whole text, and not that of a fenced block. */
export function regionAt(
  state: EditorState,
  position: number,
  document: string
): Region {
  const { doc } = state;
  const line = doc.lineAt(position);
  const before = line.text.slice(0, position - line.from);
  const inCode = (language: Language, open: () => string): Region => {
    const hasLexer = language.lexer !== DEFAULT.lexer;
    // Below a cell magic, the host's syntax tree is still that of the kernel's language.
    if (!hasLexer && !CELL_MAGIC.test(doc.sliceString(0, 100))) {
      return treeRegion(state, position);
    }
    return hasLexer || !language.isProse
      ? codeRegion(open() + before, language)
      : 'code';
  };
  const language = languageOf(document);
  if (language.prose) {
    const { fence } = blockAt(doc, line.number, language.prose);
    if (fence) {
      return inCode(languageOf(fence.language), () => fence.open);
    }
    const prose = proseAt(doc, position, language.prose);
    return prose ? (prose.open.at(-1)?.region ?? 'text') : 'code';
  }
  const region = inCode(language, () => openCodeAt(doc, line.number, language));
  return language.isProse && region === 'code' ? 'text' : region;
}

export function isStringOrComment(region: Region): boolean {
  return region === 'string' || region === 'comment';
}
