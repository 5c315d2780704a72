// Ties the choices of a snippet's fields to the place of an insertion.
import type { Kernel } from '@jupyterlab/services';
import { liveData } from '../kernel/activity';
import { inferChoices } from '../kernel/infer';
import type { BodyField } from '../kernel/linked';
import { languageOf } from '../languages/list';
import { languageId } from '../languages/names';
import {
  CHOICE_KINDS,
  choiceKindOf,
  type WantedChoices
} from '../library/choices';
import { isFixed } from '../library/choices/list';
import { fillIn } from '../template/fill-in';
import { withFields } from '../template/overrides';
import type { Range } from '../template/range';
import type { Choices, FieldVisit } from '../template/tree';
import { fileList, nameSuggester } from './file-choices';
import { hasMarkers, type Insertion, replacing } from './insertion';
import { kernelLanguage } from './language';
import { cellsAbove, codeLanguage } from './notebook-code';
import { overtypedAt } from './overtyped';
import type { Place } from './place';
import { otherSideOf, usedLast } from './used-choices';

/** The kernel that runs this editor's code, unless `liveData` is off. */
export function liveKernel(place: Place): Kernel.IKernelConnection | null {
  const { session, cell, language } = place;
  const kernel = session?.session?.kernel;
  return kernel &&
    liveData.isOn() &&
    languageId(kernelLanguage(session, cell?.notebook) ?? '') === language
    ? kernel
    : null;
}

/** The selected text, or that which the prefix in `range` was typed over. */
export function selectedIn({ view: { state } }: Place, range?: Range): string {
  const { from, to } = state.selection.main;
  return (range && overtypedAt(state, range.from)) ?? state.sliceDoc(from, to);
}

/**
 * What a field offers at this place.
 *
 * @param selection - The expression of a postfix, or else the selected text.
 */
export function fieldChoices(
  wanted: WantedChoices,
  field: BodyField,
  place: Place,
  selection: string
): Choices {
  if (isFixed(wanted)) {
    return wanted;
  }
  const kind = choiceKindOf(wanted);
  // A snippet of several cells may be inserted from a Markdown cell.
  const language = field.cells ? codeLanguage(place) : place.language;
  const above = () => cellsAbove(place);
  const ask = async (kernel: Kernel.IKernelConnection, visit: FieldVisit) => {
    const { kernelData } = await import(
      /* webpackChunkName: "editing" */ '../kernel/lists'
    );
    return kernelData(
      { kernel, language, selection, field, cellsAbove: above },
      visit
    );
  };
  const choices = async (
    fields: ReadonlyMap<number, string>,
    visit: FieldVisit
  ) => {
    const kernel = place.session?.session?.kernel;
    const spot = { before: visit.before, language: languageOf(language) };
    const list = await CHOICE_KINDS[kind].list?.(wanted, {
      selection,
      fillIn: text => fillIn(text, fields, selection),
      files: globs => fileList(globs, field, place, language, visit),
      otherSide: () => otherSideOf(wanted, field, fields, spot.language),
      kernel: kernel ? await ask(kernel, visit) : undefined
    });
    const several = 'several' in wanted && wanted.several;
    return list
      ? { ...usedLast(list, wanted, field, fields, selection, spot), several }
      : [];
  };
  return kind === 'files'
    ? Object.assign(choices, { suggest: nameSuggester(field, language, above) })
    : choices;
}

/** The insertion, with frames for a field `df`, and columns for one in `df["…"]`. */
export function withInferredChoices(
  insertion: Insertion,
  place: Place
): Insertion {
  const { template, target, variables } = insertion;
  const cells = hasMarkers(target);
  const inferred = [
    ...(liveKernel(place) ? inferChoices(template, place.language) : [])
  ];
  const siblings = Object.fromEntries(inferred);
  const fields = inferred.map(
    ([index, wanted]) =>
      [
        index,
        {
          choices: fieldChoices(
            wanted,
            { template, cells, index, siblings },
            place,
            variables?.SELECTION ?? selectedIn(place, replacing(target).range)
          )
        }
      ] as const
  );
  return fields.length
    ? {
        ...insertion,
        template: withFields(template, Object.fromEntries(fields))
      }
    : insertion;
}
