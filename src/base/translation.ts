import type { TranslationBundle } from '@jupyterlab/translation';

type Bundle = Pick<TranslationBundle, '__' | '_n'>;

/** Puts the arguments in place of `%1`, `%2` and so on. */
function fill(text: string, ...values: unknown[]): string {
  return text.replace(/%(\d+)/g, (_, number) => String(values[number - 1]));
}

/**
 * Translates the text that users see. Call it with a literal text, where that
 * text is needed, so that JupyterLab's tools can find it. It gives English until
 * the application has supplied its bundle.
 */
export const trans: Bundle = {
  __: fill,
  _n: (one, many, count, ...values) =>
    fill(count === 1 ? one : many, count, ...values)
};

/** The host would turn `%% ` in an argument into `%`, so we put the arguments in ourselves. */
export function translateWith(bundle: Bundle): void {
  const slots = (values: unknown[], first: number) =>
    values.map((_, index) => `%${first + index}`);
  trans.__ = (text, ...values: unknown[]) =>
    fill(bundle.__(text, ...slots(values, 1)), ...values);
  trans._n = (one, many, count, ...values: unknown[]) =>
    fill(bundle._n(one, many, count, ...slots(values, 2)), count, ...values);
}
