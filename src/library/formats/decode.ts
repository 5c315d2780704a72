import { trans } from '../../translation';

/** A file's text with `\n` line ends, or why it has none. */
export type Decoded =
  | { readonly text: string }
  | { readonly fault: string; readonly line?: number; readonly binary?: true };

/** A character of UTF-8 beyond ASCII, as Windows-1252 shows its first two bytes. */
const UTF8_AMID = /[Â-Ãâ][\u0080-¿€-™Œ-ž]/;

/**
 * Signs of another code page: bytes that Windows-1252 lacks, words with no ASCII
 * letter, and the marks that DOS and the old Mac OS use for accented letters.
 */
const NOT_WESTERN =
  /[\u0080-\u009f]|[¡-ÿ]{4}|[a-z][‚ƒ„ˆŠ‹ŒŽŸ]|[a-z][†‡‰˜][a-z]/;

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

function western(bytes: Uint8Array): Decoded {
  // As a stream, since some versions of Node take this name for Latin-1 otherwise.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  if (text.startsWith('ï»¿') || UTF8_AMID.test(text)) {
    const lenient = new TextDecoder().decode(bytes);
    return {
      fault: trans.__(
        'The file mixes UTF-8 with another encoding, or is cut short. Save it as UTF-8.'
      ),
      line: lineAt(lenient, lenient.indexOf('\ufffd'))
    };
  }
  const odd = NOT_WESTERN.exec(text);
  return odd
    ? {
        fault: trans.__(
          "The file's encoding is none of UTF-8, UTF-16 and Windows-1252. Save it as UTF-8."
        ),
        line: lineAt(text, odd.index)
      }
    : { text };
}

function anyText(bytes: Uint8Array): Decoded {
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
    : western(bytes);
}

/** Reads UTF-8, UTF-16 and Windows-1252, with any line ends. */
export function decode(bytes: Uint8Array): Decoded {
  const decoded = anyText(bytes);
  return 'text' in decoded
    ? {
        text: decoded.text
          .replace(/^\ufeff+/, '')
          .replace(/\r\r\n|\r\n?/g, '\n')
          // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl+Z.
          .replace(/\x1a$/, '')
      }
    : decoded;
}
