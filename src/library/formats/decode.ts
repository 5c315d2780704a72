import { trans } from '../../base/translation';

/** A file's text with `\n` line ends, or why it has none. */
export type Decoded =
  | { readonly text: string; readonly doubt?: string; readonly line?: number }
  | { readonly fault: string; readonly line?: number; readonly binary?: true };

/** The accented letters and the signs that show a text to be partly UTF-8. */
const UTF8_AMID = /[\u00a0-\u00ff\u2000-\u22ff]/;

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function strictly(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/**
 * Detects UTF-16 by its byte-order mark, or by the zero bytes in its first
 * letters.
 */
function utf16(bytes: Uint8Array): string | null {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) {
    return 'utf-16le';
  }
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d);
  return isBig ? 'utf-16be' : null;
}

function utf32(bytes: Uint8Array): boolean {
  return ['255,254,0,0', '0,0,254,255'].includes(bytes.subarray(0, 4).join());
}

async function legacy(bytes: Uint8Array): Promise<Decoded> {
  const { decodeAs, decodeLegacy } = await import('./legacy');
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const line = lineAt(lenient, lenient.indexOf('\ufffd'));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(lenient)?.[1];
  const text = declared ? decodeAs(declared, bytes) : null;
  if (text !== null) {
    return { text };
  }
  const isMixed = UTF8_AMID.test(lenient);
  const read = lenient.startsWith('\ufeff') ? null : await decodeLegacy(bytes);
  // These letters are what UTF-8 looks like in a Latin encoding, so the file is
  // mixed. Chinese and Japanese text has valid UTF-8 pairs by chance, and is
  // not refused.
  if (read && !(isMixed && /[ÂÃâ]/.test(read.text))) {
    const doubt = trans.__(
      'The file is read as Windows-1252, but its encoding is not certain. Save it as UTF-8.'
    );
    return { text: read.text, ...(read.isGuess && { doubt, line }) };
  }
  return {
    fault:
      isMixed || lenient.startsWith('\ufeff')
        ? trans.__(
            'The file mixes UTF-8 with another encoding, or is cut short. Save it as UTF-8.'
          )
        : trans.__(
            'The file is not UTF-8, and its encoding cannot be told for certain. Save it as UTF-8.'
          ),
    line
  };
}

function anyText(bytes: Uint8Array): Decoded | Promise<Decoded> {
  if (utf32(bytes)) {
    return {
      fault: trans.__("The file's encoding is UTF-32. Save it as UTF-8.")
    };
  }
  const wide = utf16(bytes);
  const text = strictly(wide ?? 'utf-8', bytes);
  if (text === null ? !wide && bytes.includes(0) : text.includes('\0')) {
    return {
      fault: trans.__('The file is not text: it has zero bytes.'),
      binary: true
    };
  }
  if (text !== null) {
    return { text };
  }
  return wide
    ? {
        fault: trans.__(
          'The file is damaged UTF-16, or is cut short. Save it as UTF-8.'
        )
      }
    : legacy(bytes);
}

/** Reads UTF-8, UTF-16 and the older encodings that can be told, with any line ends. */
export async function decode(bytes: Uint8Array): Promise<Decoded> {
  const decoded = await anyText(bytes);
  return 'text' in decoded
    ? {
        ...decoded,
        text: decoded.text
          .replace(/^\ufeff+/, '')
          .replace(/\r\r\n|\r\n?/g, '\n')
          // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl+Z.
          .replace(/\x1a$/, '')
      }
    : decoded;
}
