/**
 * Wraps a function of a text, so that it runs once for each text. When the texts
 * together exceed `capacity` characters, those unused for longest are forgotten.
 */
export function remember<T>(
  capacity: number,
  compute: (text: string) => T
): (text: string) => T {
  const known = new Map<string, T>();
  // An entry takes room even if its text is short.
  const sizeOf = (text: string) => text.length + 50;
  let size = 0;
  return text => {
    const value = known.get(text) ?? compute(text);
    if (!known.delete(text)) {
      size += sizeOf(text);
    }
    if (size > capacity) {
      // Forgetting many at once is cheaper than forgetting one at each call.
      for (const old of known.keys()) {
        known.delete(old);
        size -= sizeOf(old);
        if (size <= capacity * 0.75) {
          break;
        }
      }
    }
    known.set(text, value);
    return value;
  };
}
