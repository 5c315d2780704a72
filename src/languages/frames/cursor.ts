// Tells what the user is typing, by reading the code with a letter at the cursor.
import type { Range } from '../../template/range';
import { analyse } from '../analyse';
import type { Analysis } from '../analysis';
import type { Language } from '../language';
import { frameCode, upTo } from './code';
import { comparedAt } from './compared';
import { type ColumnPlace, columnPlaces, UNTYPED } from './places';

/** The code with a letter at an offset, and with a closing quote if its string lacks one. */
export function analysedAt(
  code: string,
  offset: number,
  language: Language
): Analysis {
  const [before, after] = [code.slice(0, offset), code.slice(offset)];
  const typed = analyse(before + UNTYPED + after, language);
  const { literals } = typed;
  const own = literals
    .filter(({ from, to }) => from < offset && offset < to)
    .at(-1);
  // Without its closing quote, a string swallows the arguments after the cursor, and
  // leaves a later one open.
  const lineEnd = offset + (after + '\n').indexOf('\n') + 1;
  const isOpen =
    own?.kind === 'string' &&
    literals.some(
      ({ kind, from, to, content }) =>
        kind === 'string' && to === content.to && to > offset && from < lineEnd
    );
  const opener = isOpen ? code.slice(own.from, own.content.from) : '';
  // The bracket of `sales["` may be open too.
  const bracket =
    isOpen && code[own.from - 1] === '[' && !/^[^[]*\]/.test(after) ? ']' : '';
  const closer = opener.replace(/^\w+/, '') + bracket;
  return isOpen ? analyse(before + UNTYPED + closer + after, language) : typed;
}

/** The range is that of a text inside its quotes. */
interface ValuePlace extends Range {
  readonly column: ColumnPlace;
}

/** The text that is being typed at an offset, if a column is compared with it. */
export function valueAt(
  code: string,
  offset: number,
  language: Language,
  modules?: readonly string[]
): ValuePlace | undefined {
  const analysis = analysedAt(code, offset, language);
  const frames = frameCode(analysis, language, modules);
  const columns = columnPlaces(analysis, language, { modules });
  // No other column stands between a value and the one that it is compared with.
  const next = columns.filter(({ to }) => to <= offset).length;
  return columns
    .slice(Math.max(0, next - 1), next + 1)
    .flatMap(column =>
      comparedAt(frames!, column, language).map(({ content }) => ({
        ...content,
        column
      }))
    )
    .find(
      ({ from, to }) =>
        from <= offset && offset < to && /["']/.test(code[from - 1])
    );
}

/** The column that is being typed at an offset. Its range ends there. */
export function columnAt(
  code: string,
  offset: number,
  language: Language,
  modules?: readonly string[]
): ColumnPlace | undefined {
  const analysis = analysedAt(code, offset, language);
  const place = columnPlaces(analysis, language, { modules }).find(
    ({ from, to }) => from <= offset && offset < to
  );
  if (!place) {
    return undefined;
  }
  const from =
    place.from +
    Number(
      place.form !== 'string' && code[place.from] === '`' && place.from < offset
    );
  return { ...place, from, to: offset, name: code.slice(from, offset) };
}

/** The whole chain that a dot at the end of this code would go on with, pipes included. */
export function chainAtEnd(
  text: string,
  language: Language
): (Range & { readonly isInBrackets: boolean }) | undefined {
  const sign = language.id === 'r' ? '$' : '.';
  const code = frameCode(analyse(text + sign + UNTYPED, language), language);
  const chain = code?.analysis.chains.find(({ steps }) => {
    const last = steps.at(-1)!;
    return last.kind === 'member' && last.from === text.length + 1;
  });
  if (!code || !chain) {
    return undefined;
  }
  const isInBrackets =
    !!code.brackets[chain.from] ||
    code.analysis.containers.some(
      ({ from, to }) => from < chain.from && chain.to <= to
    );
  return { ...upTo(chain, chain.steps.length - 1), isInBrackets };
}
