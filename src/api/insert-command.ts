// Runs `tabstops:insert`, which users' shortcuts and other extensions call.
import { JSONExt, type ReadonlyPartialJSONObject } from '@lumino/coreutils';
import type { Editors } from '../editors/editors';
import { reportOvertaken } from '../editors/first-use';
import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import { messageOf, reportRefusal } from '../base/failures';
import type { Library } from '../library/library';
import { withFields } from '../template/overrides';
import { parse } from '../template/parse';
import { FORMATS } from '../template/tree';
import { trans } from '../base/translation';

interface InsertServices {
  readonly editors: Editors;
  readonly library: Library;
}

/** Shortcuts are written by hand, so each argument is checked. */
function requested(
  { body, name, format = 'lsp', cells = false }: ReadonlyPartialJSONObject,
  place: Place,
  library: Library
): Insertion {
  if (body === undefined) {
    const snippet = library.byName(String(name), place);
    if (!snippet) {
      throw new Error(
        trans.__('There is no snippet named "%1" for %2.', name, place.language)
      );
    }
    return insertionOf(snippet, place, library);
  }
  const lines: unknown[] = [body].flat();
  const syntax = FORMATS.find(each => each === format);
  if (!lines.every(line => typeof line === 'string')) {
    throw new Error(
      trans.__('A snippet\'s "body" must be a text or a list of lines.')
    );
  }
  if (!syntax) {
    throw new Error(
      trans.__('A snippet\'s "format" must be one of: %1.', FORMATS.join(', '))
    );
  }
  if (typeof cells !== 'boolean') {
    throw new Error(trans.__('A snippet\'s "cells" must be true or false.'));
  }
  return {
    template: parse(lines.join('\n'), syntax),
    target: { kind: cells ? 'cells' : 'cursors' },
    report: reportRefusal
  };
}

/** Inserts the snippet that the arguments give, by its body or its name. */
export async function runInsertCommand(
  args: ReadonlyPartialJSONObject,
  services: InsertServices
): Promise<void> {
  const place = services.editors.active();
  if (!place || place.view.state.readOnly) {
    return;
  }
  const { library, editors } = services;
  if (
    args.body === undefined &&
    !library.byName(String(args.name), place) &&
    !(await editors.firstUse.waitFor(library.load(place.language)))
  ) {
    return reportOvertaken();
  }
  let insertion: Insertion;
  try {
    insertion = requested(args, place, library);
  } catch (error) {
    reportRefusal(messageOf(error));
    return;
  }
  const values = Object.entries(
    args.values && JSONExt.isObject(args.values) ? args.values : {}
  );
  const template = withFields(
    insertion.template,
    Object.fromEntries(
      values.map(([number, text]) => [number, { default: String(text) }])
    )
  );
  await editors.insert(place, { ...insertion, template });
}
