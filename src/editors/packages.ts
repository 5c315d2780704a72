import { activityOf } from '../kernel/activity';
import { analyse } from '../languages/analyse';
import { languageOf } from '../languages/list';
import type { Language } from '../languages/language';
import type { ConsolePanel } from '@jupyterlab/console';
import { RIVALS } from '../library/finding/jobs';
import type { Scope } from '../library/snippet';
import { liveKernel } from './live-choices';
import type { Place } from './place';

function packagesIn(model: Place['editor']['model'], language: Language) {
  return analyse(model.sharedModel.getSource(), language)
    .imports.flatMap(({ items }) => items)
    .flatMap(({ module, member }) => {
      const parts = [...module.split('.'), ...(member ? [member] : [])];
      return parts.map((_, last) => parts.slice(0, last + 1).join('.'));
    });
}

/** An answer from before the last cell ran does not speak against the document's imports. */
function framesAt(
  place: Place,
  imported: () => ReadonlySet<string>
): Set<string> {
  const kernel = liveKernel(place);
  const activity = kernel && activityOf(kernel);
  const found = [...(activity?.report?.variables.values() ?? [])]
    .flatMap(({ classes }) => classes)
    .flatMap(name => /^(\w+)\.(?:Data|Lazy)Frame$/.exec(name)?.[1] ?? []);
  const isDoubtful =
    !activity?.isSettled &&
    RIVALS.some(
      ({ family, module }) => family === 'frames' && imported().has(module)
    );
  return new Set(found.filter(name => !isDoubtful || imported().has(name)));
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
  const imported = () => (packages ??= find());
  let frames: ReadonlySet<string> | undefined;
  return {
    language,
    path,
    imported,
    frames: () => (frames ??= framesAt(place, imported))
  };
}
