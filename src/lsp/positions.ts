// Every position that goes to a server or comes from one is converted here.
// Offsets count UTF-16 units, as CodeMirror and the protocol do.
import type { Text } from '@codemirror/state';
import type * as lsp from 'vscode-languageserver-protocol';
import { knownServer } from './known-servers';
import type { CursorSnapshot } from './cursor-snapshot';

/**
 * Converts a position to an offset. A position past the end of its line, or of
 * the text, means that end. One in the middle of a character means its start.
 */
export function offsetOf(
  text: Text,
  { line, character }: lsp.Position
): number {
  if (line >= text.lines) {
    return text.length;
  }
  const found = text.line(Math.max(line, 0) + 1);
  const column = Math.min(Math.max(character, 0), found.length);
  const isSplit = (found.text.codePointAt(column - 1) ?? 0) > 0xffff;
  return found.from + column - Number(isSplit);
}

export function positionOf(text: Text, offset: number): lsp.Position {
  const line = text.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

function countsCodePoints({ server }: CursorSnapshot): boolean {
  return !!knownServer(server.connection.serverIdentifier)?.countsCodePoints;
}

/** The cursor's position, in the units that its server counts. */
export function positionForServer(snapshot: CursorSnapshot): lsp.Position {
  const { line, character } = snapshot.position;
  const before = snapshot.virtual.line(line + 1).text.slice(0, character);
  return {
    line,
    character: countsCodePoints(snapshot) ? [...before].length : character
  };
}

function fromCodePoints(text: Text, range: lsp.Range): lsp.Range {
  const convert = ({ line, character }: lsp.Position) => {
    const points = [...text.lineAt(offsetOf(text, { line, character })).text];
    const before = points.slice(0, Math.max(character, 0));
    return { line, character: before.join('').length };
  };
  return { start: convert(range.start), end: convert(range.end) };
}

/** A server's range in UTF-16 units. */
export function rangeFromServer(
  snapshot: CursorSnapshot,
  range: lsp.Range
): lsp.Range {
  return countsCodePoints(snapshot)
    ? fromCodePoints(snapshot.virtual, range)
    : range;
}

/**
 * Converts an item's own range, which must reach the cursor, to UTF-16 units. If it
 * reaches the cursor only when read as code points, it is read that way, even for a
 * server that is not known to count them.
 */
export function itemRangeFromServer(
  snapshot: CursorSnapshot,
  range: lsp.Range
): lsp.Range {
  const { virtual, position } = snapshot;
  const cursor = offsetOf(virtual, position);
  const given = rangeFromServer(snapshot, range);
  if (offsetOf(virtual, given.end) >= cursor) {
    return given;
  }
  const wide = fromCodePoints(virtual, range);
  return offsetOf(virtual, wide.end) >= cursor ? wide : given;
}
