import { importStatements } from '../languages/imports/statements';
import { languageOf } from '../languages/list';
import type { Language } from '../languages/language';
import type { ConsolePanel } from '@jupyterlab/console';
import type { Scope } from '../library/snippet';
import type { Place } from './place';

interface ReadText {
  readonly text: string;
  readonly language: Language;
  readonly packages: readonly string[];
}

/** What each cell imported when it was last read, so that only changed cells are read. */
const read = new WeakMap<object, ReadText>();

function packagesIn(model: Place['editor']['model'], language: Language) {
  const text = model.sharedModel.getSource();
  let known = read.get(model);
  if (known?.text !== text || known.language !== language) {
    const packages = importStatements(text, language)
      .flatMap(({ gives }) => gives)
      .flatMap(given => {
        const parts = given.split(' ')[0].split('.');
        return parts.map((_, last) => parts.slice(0, last + 1).join('.'));
      });
    read.set(model, (known = { text, language, packages }));
  }
  return known.packages;
}

/**
 * The scope of a place, which can tell the packages that its notebook, console or
 * file imports. `import a.b` counts as `a` and as `a.b`. They are read once, when
 * first asked for.
 */
export function scopeOf(place: Place): Scope {
  const { kind, cell, widget, editor, language, path } = place;
  let packages: ReadonlySet<string> | undefined;
  const find = () => {
    const cells =
      kind === 'console'
        ? Array.from((widget as ConsolePanel).console.cells, each => each.model)
        : [...(cell?.notebook.cells ?? [])];
    const models = [editor.model, ...cells.filter(m => m.type === 'code')];
    return new Set(models.flatMap(m => packagesIn(m, languageOf(language))));
  };
  return { language, path, imported: () => (packages ??= find()) };
}
