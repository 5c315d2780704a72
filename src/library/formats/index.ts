import type { FileSource, SourceFile } from '../files/source';
import { codeSnippets } from './code-snippets';
import { elyra } from './elyra';
import type { FileFormat } from './format';
import { nbextensions } from './nbextensions';
import { isNotebook, notebook } from './notebook';
import { quantStack } from './quantstack';
import { rStudio } from './rstudio';
import { vsCode } from './vscode';

/** Every format that is read. Of two that recognise a file, the first wins. */
const FILE_FORMATS: readonly FileFormat[] = [
  vsCode,
  notebook,
  elyra,
  codeSnippets,
  quantStack,
  nbextensions,
  rStudio
];

function hasSuffix({ suffixes = [] }: FileFormat, name: string): boolean {
  return suffixes.some(suffix => name.toLowerCase().endsWith(suffix));
}

export function isSnippetFile(name: string): boolean {
  return FILE_FORMATS.some(format => hasSuffix(format, name));
}

/** The format of the tool that a source belongs to. Our own sources have none. */
export function toolFormat(source: FileSource): FileFormat | undefined {
  return FILE_FORMATS.find(format => format.tool?.id === source.kind);
}

/** A file that no format recognises is read as VS Code's, which reports its faults. */
export function formatOf(source: FileSource, file: SourceFile): FileFormat {
  // In another tool's folder too, since no one wants its JSON as a snippet.
  if (isNotebook(file.name)) {
    return notebook;
  }
  const recognises = (format: FileFormat) =>
    hasSuffix(format, file.name) && (format.recognises?.(file) ?? true);
  return toolFormat(source) ?? FILE_FORMATS.find(recognises) ?? vsCode;
}
