import { languageOf } from '../languages/list';
import { mask } from '../languages/mask';
import type { WantedChoices } from '../library/choices';
import { joinCode, splitCells } from '../template/cells';
import { preview } from '../template/preview';
import type { Template } from '../template/tree';

/** A field of a snippet's body. */
export interface BodyField {
  readonly template: Template;
  readonly cells?: boolean;
  readonly index: number;
  /** What the snippet's fields are said to offer, by number. */
  readonly siblings?: Readonly<Record<number, WantedChoices>>;
  /** Its defaults only stand for names, as a built-in's `x` does, and were never real ones. */
  readonly isGeneric?: boolean;
}

/**
 * For a linked field, the body's code up to its first place in code. All its places
 * get one text, and that must suit the code, even if the user types it in a heading
 * or a comment. Gives `null` for a field that has only one place, or none in code.
 */
export function codeBeforeLinked(
  { template, cells, index }: BodyField,
  language: string
): string | null {
  const whole = preview(template);
  if (whole.stops.filter(stop => stop.index === index).length < 2) {
    return null;
  }
  const { text, stops } = cells
    ? preview(joinCode(splitCells(template)))
    : whole;
  return (
    stops
      .filter(stop => stop.index === index && !stop.transform)
      .map(stop => text.slice(0, stop.from))
      .find(code => !mask(`${code}x`, languageOf(language)).endsWith(' ')) ??
    null
  );
}
