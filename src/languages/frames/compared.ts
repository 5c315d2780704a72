// Tells which values some code compares with a column.
import type { Range } from '../../template/range';
import { analyse } from '../analyse';
import type { Literal } from '../analysis';
import { textOf } from '../indexed';
import type { Language } from '../language';
import { accessAt, sidesOf } from './access';
import { frameCode, type FrameCode } from './code';

const SIGN_AFTER =
  /^\s*(?:\.?[=!]=|%in%|(?:not )?in\b|\.(?:isin|is_in|eq|ne)\()\s*/;
const SIGN_BEFORE = /\s*[=!]=\s*$/;
/** After one of these signs, a literal is only a part of the value. */
const GOES_ON = /^ *(?:[-+*/.]|%(?!>))/;

/** Gives the strings that a variable holds. */
type Held = (name: string) => Literal[];
const NONE: Held = () => [];

/**
 * The values that the column at this place must equal or not, as in `sales["day"] == "Sun"`,
 * `sales.day.isin(["Sat", "Sun"])` and `sales.query("day != 'Sun'")`.
 */
export function comparedAt(
  code: FrameCode,
  name: Range,
  language: Language,
  held = NONE
): Literal[] {
  const access = accessAt(code, name);
  const { before, after } = sidesOf(code, access);
  const [ahead, behind] = [SIGN_AFTER.exec(after), SIGN_BEFORE.exec(before)];
  if (!ahead && (!behind || access.next.length)) {
    return [];
  }
  const { within } = access;
  const query = within && queryAsCode(textOf(code.analysis, within));
  const own = query ? frameCode(analyse(query, language), language)! : code;
  const start = within?.from ?? 0;
  const literals = ahead
    ? literalsAt(own, access.to + ahead[0].length - start, query ? NONE : held)
    : own.analysis.literals.filter(
        ({ to }) => to === access.from - behind![0].length - start
      );
  const moved = ({ from, to }: Range) => ({
    from: start + from,
    to: start + to
  });
  return literals
    .filter(
      ({ isInterpolated, content }) =>
        // Braces in a query are those of an f-string.
        !isInterpolated &&
        !(query && textOf(own.analysis, content).includes('{'))
    )
    .map(each => ({ ...each, ...moved(each), content: moved(each.content) }));
}

/** A query is code of its own, but for its backticks and its escaped quotes. No offset changes. */
function queryAsCode(query: string): string {
  return query
    .replace(/`[^`]*`/g, quoted => 'x'.repeat(quoted.length))
    .replace(/\\(["'])(.*?)(?:\\\1|$)/g, (whole, quote: string, text: string) =>
      ` ${quote}${text}${quote} `.slice(0, whole.length)
    );
}

/** The literals that the code at this offset is, lists, or holds in a variable. */
function literalsAt(code: FrameCode, at: number, held: Held): Literal[] {
  const { analysis, literals } = code;
  // An escaped quote has become a space and a quote.
  const from = at + Number(analysis.code[at] === ' ');
  const chain = code.chains.get(from);
  const [call] = chain?.steps ?? [];
  const items =
    call?.kind === 'call' && call.name === code.rules.list
      ? call.arguments
      : code.containers.get(from)?.items;
  const name = !chain && code.names.get(from)?.name;
  if (name) {
    return held(name);
  }
  return (items ?? [{ from }])
    .flatMap(item => literals.get(item.from) ?? [])
    .filter(({ to }) => !GOES_ON.test(analysis.code.slice(to, to + 10)));
}
