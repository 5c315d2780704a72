import { withSpellings } from '../kernel/respell';
import { languageOf } from '../languages/list';
import { choiceKindOf } from '../library/choices';
import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import { triggersOf } from '../library/triggers';
import { withFields } from '../template/overrides';
import { parse } from '../template/parse';
import type { Range } from '../template/range';
import { fromNotebook } from './from-notebook';
import type { Node } from '../template/tree';
import type { Insertion } from './insertion';
import { fieldChoices, selectedIn } from './live-choices';
import { codeLanguage } from './notebook-code';
import type { Place } from './place';

/**
 * The insertion of a stored snippet at the cursors.
 *
 * @param range - The typed text that it replaces. Insert it before that text changes.
 * @param variables - What its `match` found, and a postfix's expression as the selection.
 * @param nodes - What to insert in place of the whole body, such as the next step of a chain.
 */
export function insertionOf(
  snippet: Snippet,
  place: Place,
  library: Pick<Library, 'report' | 'usage'>,
  range?: Range,
  variables?: Insertion['variables'],
  nodes?: readonly Node[]
): Insertion {
  const columns = Object.entries(snippet.choices ?? {}).flatMap(
    ([index, wanted]) =>
      choiceKindOf(wanted) === 'columns' ? Number(index) : []
  );
  const template = withSpellings(
    parse(snippet.body, snippet.format),
    columns,
    languageOf(snippet.cells ? codeLanguage(place) : place.language)
  );
  const { cells } = snippet;
  const fields = Object.entries(snippet.choices ?? {}).map(
    ([index, choices]) =>
      [
        index,
        {
          choices: fieldChoices(
            choices,
            {
              template,
              cells,
              index: Number(index),
              siblings: snippet.choices,
              isGeneric: snippet.origin.kind === 'built-in'
            },
            place,
            variables?.SELECTION ?? selectedIn(place, range)
          )
        }
      ] as const
  );

  return {
    template: {
      ...withFields(template, Object.fromEntries(fields)),
      ...(nodes && {
        nodes,
        definitions: [...nodes, ...template.nodes],
        written: template.nodes
      }),
      ...fromNotebook(snippet)
    },
    target: {
      kind: cells ? 'cells' : 'cursors',
      range: range && { ...range, isPrefix: true }
    },
    variables,
    imports: snippet.imports,
    argumentStop: snippet.origin.kind === 'built-in' ? 'main call' : undefined,
    // The history is of stored snippets, and a recalled cell would push one out.
    onInsert:
      snippet.origin.kind === 'recall'
        ? undefined
        : () => library.usage.note(snippet),
    report: message => library.report(snippet, message)
  };
}

/** The insertion of a stored snippet as new cells, before the cell at `index`. */
export function insertionBetween(
  snippet: Snippet,
  place: Place,
  library: Pick<Library, 'report' | 'usage'>,
  index: number
): Insertion {
  // One text is a Markdown cell if it is for prose, and not also for the notebook's code.
  const languages = triggersOf(snippet).flatMap(each => each.languages);
  const code = codeLanguage(place);
  const isProse =
    languages.some(each => languageOf(each).isProse) &&
    (!languages.includes(code) || languageOf(code).isProse);
  const type = isProse ? 'markdown' : 'code';
  return {
    ...insertionOf(snippet, place, library),
    target: {
      kind: 'between',
      index,
      cellType: snippet.cells ? undefined : type
    }
  };
}

/** The insertion of a template as all the cells of a new notebook. */
export function insertionAsNotebook(
  snippet: Snippet,
  place: Place,
  library: Pick<Library, 'report' | 'usage'>
): Insertion {
  const insertion = insertionBetween(snippet, place, library, 0);
  const template = { ...insertion.template, ...fromNotebook(snippet, true) };
  return { ...insertion, template };
}
