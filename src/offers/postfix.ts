// Tells what a postfix snippet takes from before its dot, and what it then inserts.
import { chainType } from '../kernel/frames';
import { variableAt } from '../kernel/lookup';
import type { Variable } from '../kernel/report';
import { frameValue, hasColumns } from '../languages/frames/value';
import { languageOf } from '../languages/list';
import type { Match } from '../library/snippet';
import { wrapping } from '../library/triggers';
import { parse } from '../template/parse';
import type { Node } from '../template/tree';
import type { Expression, Situation } from './situation';
import { stepOf } from './step';

export interface Postfix {
  readonly expression: Expression;
  /** What replaces only the dot and the prefix, as the next step of a chain. */
  readonly step?: readonly Node[];
  readonly refusal?: 'other type' | 'no step';
}

/** Gives `null` if no expression stands before the dot that ends at `start`. */
export function postfixAt(
  { snippet, trigger }: Match,
  start: number,
  situation: Situation
): Postfix | null {
  const { language, before, position } = situation;
  const types = trigger.postfix;
  const near = situation.expressionBefore(start);
  if (!types || types === true) {
    return near && { expression: near };
  }
  const chain = situation.chainBefore(start);
  const expression = chain ?? near;
  const report = situation.report();
  if (!expression || !report) {
    return expression && { expression, refusal: 'other type' };
  }
  const fits = <T extends Pick<Variable, 'classes'>>(
    variable?: T
  ): variable is T =>
    [types].flat().some(type => variable?.classes.includes(type));
  const isOnOwnLine =
    before.slice(0, before.length - position + start).trim() === '.';
  const isVariable = fits(
    variableAt(report, chain?.code ?? expression.text, language)
  );
  const root =
    chain && (isOnOwnLine || !isVariable)
      ? chainType(chain.code, report, language)
      : undefined;
  if (!chain || !fits(root)) {
    return isVariable ? { expression } : { expression, refusal: 'other type' };
  }
  const { body, format, cells } = wrapping(snippet);
  const { isInBrackets } = chain;
  const facts = { root: root.name, isInBrackets, isOnOwnLine };
  const step = cells
    ? !isInBrackets && 'wrap'
    : stepOf(parse(body, format).nodes, languageOf(language), facts);
  if (step && step !== 'wrap') {
    return { expression, step };
  }
  return step ? { expression } : { expression, refusal: 'no step' };
}

/** Whether the kernel's answer could give a type to what stands before this dot. */
export function mayBeKnown(start: number, situation: Situation): boolean {
  const text =
    situation.chainBefore(start)?.code ??
    situation.expressionBefore(start)?.text ??
    '';
  const isName = (code: string) => /^[^\s()[\]{}'"]+$/.test(code);
  const known = (code: string) =>
    isName(code) || code.endsWith(']') ? [] : undefined;
  return (
    isName(text) ||
    hasColumns(frameValue(text, languageOf(situation.language), known))
  );
}
