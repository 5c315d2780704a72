// Reads text that is neither UTF-8 nor UTF-16. A snippet file has few words outside
// ASCII, too few for a detector alone. So the readings that do not look like any
// writing are dropped first, and the detector chooses among the rest.

/** The encodings that are read, by the browser's name and the detector's. */
const ENCODINGS = Object.entries({
  'windows-1252': 'windows-1252',
  'windows-1250': 'windows-1250',
  'windows-1251': 'windows-1251',
  'windows-1253': 'windows-1253',
  'windows-1254': 'windows-1254',
  'windows-1255': 'windows-1255',
  'windows-1256': 'windows-1256',
  'windows-1257': 'windows-1257',
  'windows-874': 'cp874',
  'iso-8859-2': 'iso-8859-2',
  'koi8-u': 'koi8-u',
  ibm866: 'ibm866',
  shift_jis: 'cp932',
  'euc-jp': 'euc-jp',
  gb18030: 'gb18030',
  big5: 'big5',
  'euc-kr': 'cp949'
});
const WESTERN = 'windows-1252';

/** The detector is sure if its first choice scores this many times its second. */
const LEAD = 1.25;
const CLEAR_LEAD = 2;
/**
 * An encoding that scores less than this is not chosen, even if it is the only
 * candidate.
 */
const FLOOR = 0.008;
/** How many bytes are judged. */
const SAMPLE = 20_000;

/** The letters beyond ASCII of each language that is written in Latin letters. */
const WESTERN_ALPHABETS = [
  'àâæçèéêëîïôœùûüÿ',
  'äöüßéè',
  'áéíñóúüàèòïç',
  'àáâãçéêíóôõúü',
  'àèéìòùó',
  'åäöæøéüóòô'
];
/**
 * Letter sequences that no western language has, but that appear when other
 * code pages are read as Windows-1252.
 */
const NOT_WESTERN = new RegExp(
  [
    '(?<!\\p{L})è\\p{L}|è[aeiouáéí]|ì\\p{L}|õ(?!e)|œ(?![diu])',
    'ç[b-df-hj-np-tv-z]|æe|\\p{L}æ(?!\\p{L})|(?<![adfmors])û',
    '[a-z]º[a-z]|[a-z]¹|[ðþ]|\\p{L}ý'
  ].join('|'),
  'iu'
);
const ALPHABETS = [
  ...WESTERN_ALPHABETS,
  'áðéíóúýþæöø',
  'áčďéěíňóřšťúůýžäĺľôŕ',
  'ąćęłńóśźż',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
  'çğıöşüâîû',
  'ąčęėįšųūž',
  'āčēģīķļņšūž',
  'äõöüšž'
];

const OTHER_ALPHABET =
  '[\\p{sc=Cyrl}\\p{sc=Grek}\\p{sc=Hebr}\\p{sc=Arab}\\p{sc=Thai}]';
const NOT_WRITING = new RegExp(
  [
    '[\\x80-\\x9f\\p{Co}]',
    // Two alphabets in one word. The letter after a backslash is an escape.
    `(?<!\\\\)[A-Za-z]${OTHER_ALPHABET}|${OTHER_ALPHABET}[A-Za-z]`,
    // A capital after a small letter, unless both are ASCII.
    '\\p{Ll}(?<!\\\\.)(?![A-Z])\\p{Lu}',
    // Signs that do not stand inside a word, or at its end.
    '\\p{L}(?<!\\\\.)[‚„†‡ˆ‰˜¡¿¢£¤¥¦§¨¬¯¶¸¹³¼¾±÷]+\\p{L}',
    '\\p{Ll}(?<!\\\\.)[‚ƒˆ˜¡¿¤¦¨¯¸]',
    '[\\u2500-\\u259f]\\p{L}|\\p{L}[\\u2500-\\u259f]',
    '(?:(?![A-Za-z])[\\p{sc=Latn}¡-¿]){5}'
  ].join('|'),
  'gu'
);
const IDEOGRAPHS = /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}]/u;
const WORD = /(?:(?![\p{sc=Latn}µ])[\p{L}\p{M}]){2}/u;

interface EncodingCandidate {
  readonly encoding: string;
  readonly detectorName: string;
  readonly sample: string;
}

export interface LegacyText {
  readonly text: string;
  /** Another reading is nearly as likely. */
  readonly isGuess?: boolean;
}

/** The text, or `null` if these bytes are not in this encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // As a stream, since some versions of Node read Windows-1252 as Latin-1 otherwise.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/**
 * Picks the strings and lines that are not all ASCII, since the code around
 * them would mislead the detector.
 */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let start = 0;
  let isTelling = false;
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE; at++) {
    // In none of these encodings is a quote or a line break part of a letter.
    if (at === bytes.length || [0x0a, 0x0d, 0x22].includes(bytes[at])) {
      if (isTelling) {
        bytes.subarray(start, at).forEach(byte => sample.push(byte));
        sample.push(0x0a);
      }
      start = at + 1;
      isTelling = false;
    }
    isTelling ||= bytes[at] > 0x7f;
  }
  return Uint8Array.from(sample);
}

/** Whether one of these alphabets has nine in ten of the text's accented letters. */
function isSpeltIn(alphabets: readonly string[], text: string): boolean {
  const letters =
    text.toLowerCase().match(/(?![a-zªº])(?=\p{L})\p{sc=Latn}/gu) ?? [];
  return alphabets.some(
    alphabet =>
      letters.filter(letter => !alphabet.includes(letter)).length <=
      letters.length / 10
  );
}

function looksWritten(text: string): boolean {
  const oddities = text.match(NOT_WRITING)?.length ?? 0;
  const beyondAscii = text.match(/[^\0-\x7f]/g)?.length ?? 0;
  const isLatin =
    !IDEOGRAPHS.test(text) && !RegExp(OTHER_ALPHABET, 'u').test(text);
  return oddities <= beyondAscii / 30 && (isLatin || WORD.test(text));
}

/** Gives `null` if the encoding cannot be told. */
export async function decodeLegacy(
  bytes: Uint8Array
): Promise<LegacyText | null> {
  const sampled = sampleOf(bytes);
  const written = ENCODINGS.flatMap(([encoding, detectorName]) => {
    const sample = decodeAs(encoding, sampled);
    return sample !== null && looksWritten(sample)
      ? [{ encoding, detectorName, sample }]
      : [];
  });
  // A text may mix languages or hold foreign names, so Windows-1252 stays a
  // candidate even if no one alphabet fits.
  const candidates = written.filter(
    ({ encoding, sample }) =>
      encoding === WESTERN || isSpeltIn(ALPHABETS, sample)
  );
  const western = candidates.find(({ encoding }) => encoding === WESTERN);
  const read = ({ encoding }: EncodingCandidate, isGuess?: boolean) => {
    const text = decodeAs(encoding, bytes);
    return text === null ? null : { text, isGuess };
  };
  const rivalsOf = ({ sample }: EncodingCandidate) =>
    candidates.filter(other => other.sample !== sample);
  if (!candidates.length) {
    return null;
  }
  const { detectAll } = await import('jschardet');
  const scores = new Map(
    detectAll(sampled, {
      minimumThreshold: 0,
      // The detector writes to the console unless its fallback, Windows-1252,
      // is in this list.
      detectEncodings: [WESTERN, ...candidates.map(each => each.detectorName)]
    }).map(({ encoding, confidence }) => [encoding?.toLowerCase(), confidence])
  );
  const scoreOf = (each: EncodingCandidate) =>
    scores.get(each.detectorName) ?? 0;
  const [best] = [...candidates].sort((a, b) => scoreOf(b) - scoreOf(a));
  const isSure = rivalsOf(best).every(
    rival => scoreOf(best) >= LEAD * scoreOf(rival)
  );
  const verdict = isSure && scoreOf(best) >= FLOOR ? read(best) : null;
  if (!western) {
    return verdict;
  }
  if (NOT_WESTERN.test(western.sample)) {
    return best === western ? verdict && read(western, true) : verdict;
  }
  // Windows-1252 is by far the most common, so it need not outscore the others
  // clearly. A few signs, such as ° and €, tell the detector nothing.
  const hasLetters = /(?![A-Za-zµªº])\p{L}/u.test(western.sample);
  if (
    best.sample === western.sample ||
    !(hasLetters || WORD.test(best.sample))
  ) {
    return read(western, hasLetters && !isSure);
  }
  const isOverruled =
    !isSpeltIn(WESTERN_ALPHABETS, western.sample) ||
    (IDEOGRAPHS.test(best.sample) &&
      scoreOf(best) >= CLEAR_LEAD * scoreOf(western));
  if (isOverruled) {
    return verdict;
  }
  // Words with no ASCII letter may as well be Greek or Russian.
  return /[¡-ÿ]{4}/.test(western.sample) ? null : read(western, true);
}
