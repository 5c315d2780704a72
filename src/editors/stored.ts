import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import { triggersOf } from '../library/triggers';
import { withFields } from '../template/overrides';
import { parse } from '../template/parse';
import { withImports } from './imports';
import type { Insertion } from './insertion';
import { fieldChoices, selectedIn } from './live-choices';
import type { Place } from './place';

/**
 * The insertion of a stored snippet, with its choices and imports. The
 * result holds offsets, so insert it before the text changes.
 *
 * @param expression - For a postfix snippet, what stands before the dot.
 */
export function insertionOf(
  snippet: Snippet,
  place: Place,
  library: Pick<Library, 'report' | 'usage'>,
  range?: Insertion['range'],
  expression?: string
): Insertion {
  const template = parse(snippet.body, snippet.format);
  const { cells } = snippet;
  const fields = Object.entries(snippet.choices ?? {}).map(
    ([index, choices]) =>
      [
        index,
        {
          choices: fieldChoices(
            choices,
            { template, cells, index: Number(index) },
            place,
            expression ?? selectedIn(place, range)
          )
        }
      ] as const
  );

  const insertion: Insertion = {
    template: fields.length
      ? withFields(template, Object.fromEntries(fields))
      : template,
    cells,
    attachments: (snippet.notebook?.cells ?? snippet.sectionCells)?.map(
      cell => cell.attachments
    ),
    languages: triggersOf(snippet).flatMap(each => each.languages),
    imports: snippet.imports,
    range,
    isPrefix: !!range,
    inserted: () => library.usage.note(snippet),
    report: message => library.report(snippet, message)
  };
  return snippet.imports?.length && !cells
    ? withImports(insertion, snippet.imports, place)
    : insertion;
}
