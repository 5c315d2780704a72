// Finds the values that a column is compared with, which another column would not have.
import type { FrameCode } from '../../languages/frames/code';
import { comparedAt } from '../../languages/frames/compared';
import { argumentAt, textOf } from '../../languages/indexed';
import type { Language } from '../../languages/language';
import type { Range } from '../../template/range';
import { isShortText } from './literals';
import { stringsOf } from './mentions';

const LABELS = /(?:labels?|title|legend)$/;

/** The ranges, without quotes, of the numbers and short texts that this column is compared with. */
export function valuesOf(
  code: FrameCode,
  column: Range,
  language: Language
): Range[] {
  const { analysis } = code;
  const held = (name: string) =>
    analysis.names
      .filter(each => each.binding && each.name === name)
      .flatMap(each => stringsOf(code, each));
  return comparedAt(code, column, language, held)
    .filter(
      each =>
        each.kind === 'number' ||
        isShortText(each, textOf(analysis, each.content))
    )
    .map(({ content }) => content);
}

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
