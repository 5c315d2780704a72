// Converts the format in JetBrains' `date("…")` and `time("…")`, which is Java's.
import { escapeText } from '../../template/escape';

const now = (part: string, transform = '') => `\${CURRENT_${part}${transform}}`;
const UNPADDED = '/^0//';

/** The hour on a clock of twelve, with this many digits at least. */
function clockHour(digits: number): string {
  const pad = (hour: number, length = 2) => `${hour}`.padStart(length, '0');
  const hours = Array.from({ length: 12 }, (_, hour) => hour);
  const pattern = hours.map(hour => `(${pad(hour)}|${hour + 12})`).join('|');
  const format = hours.map(at => `\${${at + 1}:+${pad(at || 12, digits)}}`);
  return now('HOUR', `/${pattern}/${format.join('')}/`);
}

/** What each letter gives once, twice and so on. The last also serves for more. */
const LETTERS: Readonly<Partial<Record<string, readonly string[]>>> = {
  y: [now('YEAR'), now('YEAR_SHORT'), now('YEAR')],
  M: [
    now('MONTH', UNPADDED),
    now('MONTH'),
    now('MONTH_NAME_SHORT'),
    now('MONTH_NAME')
  ],
  d: [now('DATE', UNPADDED), now('DATE')],
  E: [...Array<string>(3).fill(now('DAY_NAME_SHORT')), now('DAY_NAME')],
  H: [now('HOUR', UNPADDED), now('HOUR')],
  h: [clockHour(1), clockHour(2)],
  a: [now('HOUR', '/(0.|1[01])|../${1:?AM:PM}/')],
  m: [now('MINUTE', UNPADDED), now('MINUTE')],
  s: [now('SECOND', UNPADDED), now('SECOND')],
  S: [now('MILLISECOND')],
  Z: [now('TIMEZONE_OFFSET', '/://')],
  X: ['/:.*//', '/://', ''].map(cut => now('TIMEZONE_OFFSET', cut))
};

/** Returns `undefined` if the format has a letter for which we have no variable. */
export function dateToLsp(format: string): string | undefined {
  const parts = [...format.matchAll(/'((?:[^']|'')*)'|([a-zA-Z])\2*|[^]/g)].map(
    ([found, quoted, letter]) => {
      if (!letter) {
        const text = quoted === '' ? "'" : (quoted ?? found);
        return escapeText(text.replaceAll("''", "'"));
      }
      // `Y` is the year of the week, which people write for `y`.
      const forms = LETTERS[letter.replace('Y', 'y').replace('L', 'M')];
      return forms?.[found.length - 1] ?? forms?.at(-1);
    }
  );
  return parts.includes(undefined) ? undefined : parts.join('');
}
