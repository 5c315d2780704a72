const tables = new Map<string, Map<string, number[]>>();

/** Node only decodes the older encodings, so this turns its decoder around. */
export function encode(text: string, encoding: string): Uint8Array {
  const table = tables.get(encoding) ?? new Map<string, number[]>();
  if (!table.size) {
    const decoder = new TextDecoder(encoding);
    const note = (...bytes: number[]) => {
      const letter =
        decoder.decode(Uint8Array.from(bytes), { stream: true }) +
        decoder.decode();
      table.set(letter, table.get(letter) ?? bytes);
      return letter;
    };
    for (let first = 0; first < 256; first++) {
      if (note(first) === '\ufffd') {
        for (let second = 0x40; second < 255; second++) {
          note(first, second);
        }
      }
    }
    tables.set(encoding, table);
  }
  return Uint8Array.from([...text].flatMap(letter => table.get(letter)!));
}
