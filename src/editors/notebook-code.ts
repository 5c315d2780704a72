// Reads the code cells around a place.
import type { ICellModel } from '@jupyterlab/cells';
import type { ConsolePanel } from '@jupyterlab/console';
import { analyse } from '../languages/analyse';
import { languageOf } from '../languages/list';
import { languageId } from '../languages/names';
import { kernelLanguage } from './language';
import type { Place } from './place';

/** The language of the code cells, whatever the type of the place's own cell. */
export function codeLanguage({ session, cell, language }: Place): string {
  const name = kernelLanguage(session, cell?.notebook);
  return name ? languageId(name) : language;
}

/** The texts of a notebook's code cells that stand before the cell at `index`. */
export function codeBefore({ cell }: Place, index: number): string[] {
  return codeOf([...(cell?.notebook.cells ?? [])].slice(0, Math.max(0, index)));
}

/** The texts of the code cells above a notebook's code cell or a console's prompt. */
export function cellsAbove(place: Place): string[] {
  const { kind, cell, widget } = place;
  if (kind === 'console') {
    const { cells } = (widget as ConsolePanel).console;
    return codeOf(Array.from(cells, each => each.model));
  }
  return kind === 'code' && cell ? codeBefore(place, cell.index) : [];
}

/** The names with this start that those cells define. Only cells that have it are parsed. */
export function definedAbove(place: Place, start: string): string[] {
  const language = languageOf(place.language);
  return (start ? cellsAbove(place) : [])
    .filter(code => code.includes(start))
    .flatMap(code => [...analyse(code, language).defined])
    .filter(name => name.startsWith(start));
}

export function codeOf(models: readonly ICellModel[]): string[] {
  return models
    .filter(model => model.type === 'code')
    .map(model => model.sharedModel.getSource());
}
