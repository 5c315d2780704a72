import type { Override, Template } from './tree';

/** Gives fields, by their number, another default, choices or a transform. */
export function withFields(
  template: Template,
  fields: Readonly<Record<number, Override>>
): Template {
  const overrides = { ...template.overrides };
  for (const [key, given] of Object.entries(fields)) {
    const earlier: Override | undefined = overrides[Number(key)];
    overrides[Number(key)] = {
      default: given.default ?? earlier?.default,
      choices: given.choices ?? earlier?.choices,
      transform: given.transform ?? earlier?.transform
    };
  }
  return { ...template, overrides };
}
