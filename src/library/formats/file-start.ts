import type { SourceFile } from '../files/source';

const LENGTH = 64 * 1024;
const starts = new WeakMap<SourceFile, string>();

/**
 * The start of a file as text, by which to recognise its format. Only ASCII
 * characters come out right, but they do in every encoding.
 */
export function fileStart(file: SourceFile): string {
  const text =
    starts.get(file) ??
    new TextDecoder()
      .decode(file.bytes.subarray(0, LENGTH))
      .replace(/^\ufffd+|\0/g, '')
      .replace(/\r\n?/g, '\n');
  starts.set(file, text);
  return text;
}

/** Whether JSON has an entry with a body, as VS Code's files do. */
export function hasBody(file: SourceFile): boolean {
  return /"body"\s*:\s*["[]/i.test(fileStart(file));
}

/** Whether JSON has a record with code, as the files of Elyra and its like do. */
export function hasCode(file: SourceFile): boolean {
  return /"code"\s*:\s*["[]/.test(fileStart(file)) && !hasBody(file);
}
