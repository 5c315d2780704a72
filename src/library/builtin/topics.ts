import { readEntries } from '../entries';
import type { TypeNames } from '../keys/types';
import type { Collection, Origin, Snippet } from '../snippet';

/** An entry of a built-in file. Its other keys are those of any entry. */
interface BuiltInEntry {
  readonly body: string | readonly string[];
  readonly tags: readonly string[];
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

/**
 * The trigger by which the variable before a dot takes the place of field 1. With
 * no such variable and no selection, its body still has that field.
 */
function afterDot({ name, languages, when, body, choices }: Snippet) {
  const wrap = (text: string) =>
    text.replace(/\$\{1:\w+\}|\$1/g, field => `\${TM_SELECTED_TEXT:${field}}`);
  return {
    name: `${name}, after a dot`,
    languages,
    when,
    postfix: (choices?.[1] as { variables: TypeNames }).variables,
    body: wrap(body),
    choices: JSON.parse(wrap(JSON.stringify(choices))) as Snippet['choices']
  };
}

function readTopic(topic: Topic, origin: Origin): Collection {
  const { tag, scope, packages, entries } = topic;
  const stored = Object.entries(entries).map(([name, entry]) => {
    const keys = { ...entry, scope, tags: [tag, ...entry.tags] };
    delete keys.alsoPostfix;
    return [name, keys] as const;
  });
  const { snippets, problems } = readEntries(
    Object.fromEntries(stored),
    origin
  );
  return {
    snippets: snippets.map(each => ({
      ...each,
      packages,
      afterDot: entries[each.name].alsoPostfix ? afterDot(each) : undefined
    })),
    problems
  };
}

/** The snippets of some topics, in their order. */
export function readTopics(
  topics: readonly Topic[],
  label: string
): Collection {
  const origin = { kind: 'built-in', label } as const;
  const read = topics.map(topic => readTopic(topic, origin));
  return {
    snippets: read.flatMap(each => each.snippets),
    problems: read.flatMap(each => each.problems)
  };
}
