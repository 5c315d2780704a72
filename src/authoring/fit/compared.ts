// Finds the values that a column is compared with, which another column would not have.
import { analyse } from '../../languages/analyse';
import type { Literal } from '../../languages/analysis';
import { frameCode, type FrameCode } from '../../languages/frames/code';
import { argumentAt, textOf } from '../../languages/indexed';
import type { Language } from '../../languages/language';
import type { Range } from '../../template/range';
import { accessAt, sidesOf } from './access';
import { isShortText } from './literals';
import { stringsOf } from './mentions';

const SIGN_AFTER =
  /^\s*(?:\.?[=!]=|%in%|(?:not )?in\b|\.(?:isin|is_in|eq|ne)\()\s*/;
const SIGN_BEFORE = /\s*[=!]=\s*$/;
/** After one of these signs, a literal is only a part of the value. */
const GOES_ON = /^ *(?:[-+*/.]|%(?!>))/;

const LABELS = /(?:labels?|title|legend)$/;

/** The strings that spell this text in a plot's label, title or legend. */
export function labelsWith(code: FrameCode, text: string): Range[] {
  return code.analysis.literals.flatMap(literal => {
    const found =
      literal.kind === 'string' &&
      textOf(code.analysis, literal.content) === text &&
      argumentAt(code, literal);
    return found &&
      found.step.kind === 'call' &&
      LABELS.test(found.argument.label ?? found.step.name)
      ? literal.content
      : [];
  });
}

/** The literals that the code at this offset is, lists, or holds in a variable. */
function literalsAt(code: FrameCode, at: number): Literal[] {
  const { analysis, literals } = code;
  const chain = code.chains.get(at);
  const [call] = chain?.steps ?? [];
  const items =
    call?.kind === 'call' && call.name === code.rules.list
      ? call.arguments
      : code.containers.get(at)?.items;
  const name = !chain && code.names.get(at)?.name;
  if (name) {
    return analysis.names
      .filter(each => each.binding && each.name === name)
      .flatMap(each => stringsOf(code, each));
  }
  return (items ?? [{ from: at }])
    .flatMap(({ from }) => literals.get(from) ?? [])
    .filter(({ to }) => !GOES_ON.test(analysis.code.slice(to, to + 10)));
}

/** The ranges, without quotes, of the values that the column at this place must equal or not. */
export function comparedAt(
  code: FrameCode,
  name: Range,
  language: Language
): Range[] {
  const access = accessAt(code, name);
  const { before, after } = sidesOf(code, access);
  const [ahead, behind] = [SIGN_AFTER.exec(after), SIGN_BEFORE.exec(before)];
  if (!ahead && (!behind || access.next.length)) {
    return [];
  }
  // A query is code of its own, but for its backticks.
  const { within } = access;
  const query =
    within &&
    textOf(code.analysis, within).replace(/`[^`]*`/g, quoted =>
      'x'.repeat(quoted.length)
    );
  const own = query ? frameCode(analyse(query, language), language)! : code;
  const start = within?.from ?? 0;
  const literals = ahead
    ? literalsAt(own, access.to + ahead[0].length - start)
    : own.analysis.literals.filter(
        ({ to }) => to === access.from - behind![0].length - start
      );
  return literals
    .filter(each => {
      const text = textOf(own.analysis, each.content);
      // Braces in a query are those of an f-string.
      return (
        (each.kind === 'number' || isShortText(each, text)) &&
        !(query && text.includes('{'))
      );
    })
    .map(({ content }) => ({
      from: start + content.from,
      to: start + content.to
    }));
}
