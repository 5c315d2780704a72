import { readEntries } from '../entries';
import type { Collection, Snippet } from '../snippet';

/** An entry of a built-in file. Its other keys are those of any entry. */
interface BuiltInEntry {
  readonly body: string | readonly string[];
  readonly tags: readonly string[];
  readonly choices?: Readonly<Record<string, object | undefined>>;
  /** Offer it also after a variable that field 1 would list, as `sales.groupby`. */
  readonly alsoPostfix?: boolean;
}

/** One file of built-in snippets. */
export interface Topic {
  /** The first tag of its snippets, by which the side panel groups them. */
  readonly tag: string;
  readonly scope: string;
  /** The snippets are for a document that imports one of these. */
  readonly packages?: readonly string[];
  readonly entries: Readonly<Record<string, BuiltInEntry>>;
}

/** What is added to the name of an entry, to name its postfix form. */
export const AFTER_A_DOT = ', after a dot';

/**
 * The postfix form of an entry: the variable before the dot takes the place of
 * field 1. Inserted from the panel with no selection, it still has that field.
 */
function postfixForm(entry: BuiltInEntry) {
  const wrap = (text: string) =>
    text.replace(/\$\{1:\w+\}|\$1/g, field => `\${TM_SELECTED_TEXT:${field}}`);
  const choices = JSON.stringify(entry.choices);
  const { variables } = entry.choices?.[1] as { variables: unknown };
  return {
    ...entry,
    body: [entry.body].flat().map(wrap),
    choices: JSON.parse(wrap(choices)) as unknown,
    postfix: variables
  };
}

function entriesOf({ tag, scope, entries }: Topic): [string, object][] {
  return Object.entries(entries).flatMap(
    ([name, { alsoPostfix, ...entry }]): [string, object][] => [
      [name, { ...entry, scope, tags: [tag, ...entry.tags] }],
      ...(alsoPostfix
        ? [
            [
              name + AFTER_A_DOT,
              { ...postfixForm(entry), scope, tags: [tag] }
            ] satisfies [string, object]
          ]
        : [])
    ]
  );
}

/** The snippets of some topics, in their order. */
export function readTopics(
  topics: readonly Topic[],
  label: string
): Collection {
  const origin = { kind: 'built-in', label } as const;
  const read = topics.map(topic => {
    const entries = Object.fromEntries(entriesOf(topic));
    const { snippets, problems } = readEntries(entries, origin);
    const { packages } = topic;
    const all: Snippet[] = [];
    for (const each of snippets) {
      const isForm = each.name.endsWith(AFTER_A_DOT);
      all.push({ ...each, packages, ...(isForm && { formOf: all.at(-1) }) });
    }
    return { snippets: all, problems };
  });
  return {
    snippets: read.flatMap(each => each.snippets),
    problems: read.flatMap(each => each.problems)
  };
}
