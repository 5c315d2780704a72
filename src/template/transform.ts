import { trans } from '../base/translation';
import { changeCase } from './case';
import { Indenter } from './indent';
import { LimitError, MAX_LENGTH } from './limits';
import { type Found, search } from './regex';
import type { Budget } from './regex/budget';
import type { FormatPart, Surroundings, Transform } from './tree';

type TransformContext = Omit<Surroundings, 'variable'>;
type RegexTransform = Extract<Transform, { kind: 'regex' }>;

/** The cost of writing one part of a replacement, in the matcher's steps. */
const PART_COST = 4;

/**
 * Makes a transform into a function that never throws. When it fails, the text
 * stays as it was, and the first failure is reported.
 */
export function transformer(
  transform: Transform,
  context: TransformContext
): (value: string) => string {
  let reported = false;
  return value => {
    try {
      const text =
        transform.kind === 'function'
          ? transform.apply(value).replace(/\r\n?/g, '\n')
          : replace(transform, value, context);
      return checked(text);
    } catch (error) {
      if (!reported) {
        reported = true;
        context.report(
          error instanceof LimitError
            ? error.message
            : trans.__('A transform failed: %1', String(error))
        );
      }
      return value;
    }
  };
}

function replace(
  { pattern, flags, format }: RegexTransform,
  value: string,
  context: TransformContext
): string {
  return search(pattern, flags, value, (matches, budget) => {
    let text = '';
    let end = -1;
    for (const { index, groups } of matches) {
      text += value.slice(Math.max(end, 0), index);
      text = checked(text + write(format, groups, context, budget));
      end = index + groups[0]!.length;
    }
    if (end >= 0) {
      return text + value.slice(end);
    }
    // With no match at all, a format that has an else branch still applies.
    return format.some(part => part.kind === 'group' && part.ifUnset)
      ? write(format, [], context, budget)
      : value;
  });
}

function write(
  format: readonly FormatPart[],
  groups: Found['groups'],
  context: TransformContext,
  budget: Budget
): string {
  let text = '';
  for (const part of format) {
    const group = (part.kind === 'group' && groups[part.group]) || '';
    const literal =
      part.kind === 'text' ? part.value : group ? part.ifSet : part.ifUnset;
    budget.spend(PART_COST + (literal ?? group).length);
    if (literal !== undefined) {
      text += fit(literal, context);
    } else if (part.kind === 'group' && part.modifier) {
      budget.spend(PART_COST * (group.length + 4));
      text += changeCase(part.modifier, group);
    } else {
      text += group;
    }
    checked(text);
  }
  return text;
}

/** Indents new lines in a replacement in the same way as the body's lines. */
function fit(literal: string, context: TransformContext): string {
  if (!/[\r\n]/.test(literal)) {
    return literal;
  }
  const indenter = new Indenter(context);
  indenter.repeat();
  return indenter.literal(literal);
}

function checked(text: string): string {
  if (text.length > MAX_LENGTH) {
    throw new LimitError('expansion');
  }
  return text;
}
