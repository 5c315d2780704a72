import type { FileSource, SourceFile } from '../files/source';
import { codeSnippets } from './code-snippets';
import { elyra } from './elyra';
import type { FileFormat } from './format';
import { jetBrains } from './jetbrains';
import { nbextensions } from './nbextensions';
import { notebook } from './notebook';
import { quantStack } from './quantstack';
import { rStudio } from './rstudio';
import { snipMate } from './snipmate';
import { unread } from './unread';
import { vsCode } from './vscode';

/** Every format that is read. Of two that recognise a file, the first wins. */
const FILE_FORMATS: readonly FileFormat[] = [
  vsCode,
  notebook,
  nbextensions,
  elyra,
  codeSnippets,
  quantStack,
  rStudio,
  snipMate,
  jetBrains,
  unread
];

/** The tools that `importFrom` can name. */
export const TOOLS = FILE_FORMATS.flatMap(format => format.tool ?? []);

function isNamed({ suffixes = [], paths }: FileFormat, path: string): boolean {
  return (
    suffixes.some(suffix => path.toLowerCase().endsWith(suffix)) ||
    !!paths?.test(path)
  );
}

export function isSnippetFile(path: string): boolean {
  return FILE_FORMATS.some(format => isNamed(format, path));
}

/** The format of the tool that a source belongs to. Our own sources have none. */
export function toolFormat(source: FileSource): FileFormat | undefined {
  return FILE_FORMATS.find(format => format.tool?.id === source.kind);
}

/**
 * Chooses a file's format. If none recognises the file, its ending decides, so
 * that the format's reader reports what is wrong.
 */
export function formatOf(source: FileSource, file: SourceFile): FileFormat {
  const own = toolFormat(source);
  if (own && !own.tool?.admitsOthers) {
    return own;
  }
  const named = FILE_FORMATS.filter(format =>
    isNamed(format, `${source.path}/${file.name}`)
  );
  const recognised = named.find(format => format.recognises?.(file) ?? true);
  return recognised ?? own ?? named[0] ?? vsCode;
}
