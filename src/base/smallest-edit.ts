function isLowSurrogate(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}

/**
 * The smallest single edit that turns `old` into `text`. A small edit leaves fields and
 * cursors where they are. It never splits a surrogate pair, because Yjs would corrupt
 * both halves.
 */
export function smallestEdit(
  old: string,
  text: string
): { from: number; to: number; insert: string } {
  const most = Math.min(old.length, text.length);
  let from = 0;
  while (from < most && old[from] === text[from]) {
    from++;
  }
  if (from > 0 && isLowSurrogate(old, from)) {
    from--;
  }
  let kept = 0;
  while (kept < most - from && old.at(-1 - kept) === text.at(-1 - kept)) {
    kept++;
  }
  if (kept > 0 && isLowSurrogate(old, old.length - kept)) {
    kept--;
  }
  const insert = text.slice(from, text.length - kept);
  return { from, to: old.length - kept, insert };
}
