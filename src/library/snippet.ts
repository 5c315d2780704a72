import type { Format } from '../template/tree';
import type {
  NotebookCell,
  NotebookDocument
} from './formats/notebook/content';
import type { OptionalValues } from './keys';

/** The kinds of origin, in the order in which their rows are listed. */
export const ORIGIN_KINDS = [
  'project',
  'settings',
  'user',
  'pack',
  'tool',
  'extension',
  'built-in',
  'recall'
] as const;

/** Where a snippet comes from. */
export interface Origin {
  readonly kind: (typeof ORIGIN_KINDS)[number];
  /** A short name to show and to filter by: a pack's, a tool's, a folder's. */
  readonly label: string;
  readonly file?: string;
  /** `file` is a path from the Jupyter root, which JupyterLab can open. */
  readonly inRoot?: boolean;
  /** For a project: only documents below this folder get its snippets. */
  readonly folder?: string;
  /** It came with an extension of another program, and was not chosen for Jupyter. */
  readonly isIncidental?: boolean;
}

/** One way to call up a snippet by its prefixes. `triggersOf` lists those of a snippet. */
export interface Trigger extends Pick<OptionalValues, 'when' | 'postfix'> {
  /** Canonical language ids. None means every language. */
  readonly languages: readonly string[];
  /** The name by which `disabled`, the history and `tabstops:insert` know this trigger alone. */
  readonly name?: string;
  /** For a call that the body makes: the body's name for the module, and the user's before the dot. */
  readonly module?: { readonly alias: string; readonly written: string };
}

/** A stored entry, checked. Its body is parsed only when shown or used. */
export interface Snippet extends OptionalValues {
  readonly name: string;
  readonly prefixes: readonly string[];
  readonly body: string;
  readonly format: Format;
  /** Empty if the entry has none: show a preview of the body then. */
  readonly description: string;
  /** Canonical language ids. None means every language. */
  readonly languages: readonly string[];
  readonly tags: readonly string[];
  readonly origin: Origin;
  /** For a section of a notebook, the index of the cell with its heading. */
  readonly headingCell?: number;
  /** For a section of several cells, those cells. A body cannot hold all that they have. */
  readonly sectionCells?: readonly NotebookCell[];
  /** For a template that is a notebook, all that a new notebook takes from it. */
  readonly notebook?: NotebookDocument;
  /** A built-in's second trigger, as in `sales.groupby`, and what that one inserts. */
  readonly afterDot?: Trigger & Pick<Snippet, 'name' | 'body' | 'choices'>;
  /** The packages that a built-in is for, by the names that import them. Any one will do. */
  readonly packages?: readonly string[];
  /** The entry's keys that mean nothing to us, kept for a copy of it. */
  readonly unknown?: Readonly<Record<string, unknown>>;
}

/** Something wrong in a file or an entry, to be shown to its owner. */
export interface Problem {
  /** The file, or the name of an origin that has none. */
  readonly source: string;
  readonly line?: number;
  readonly message: string;
  /** `source` is a path from the Jupyter root, which JupyterLab can open. */
  readonly inRoot?: boolean;
  /** No snippet is lost by it, as with a fault that was mended in memory. */
  readonly isWarning?: boolean;
}

/** A notebook under the Jupyter root whose sections are snippets. */
export interface LibraryNotebook {
  readonly path: string;
  readonly language?: string;
  /** For a project's library: only documents below this folder get its snippets. */
  readonly folder?: string;
}

/** The snippets and the problems of one file, the settings, or an extension. */
export interface Collection {
  readonly snippets: readonly Snippet[];
  readonly problems: readonly Problem[];
  /** The file, if a snippet can be added to it as a section. */
  readonly notebook?: LibraryNotebook;
  /** It is absent where a collection was put together from several. */
  readonly origin?: Origin;
  /** How many entries were loaded in spite of a fault, and how many were not. */
  readonly mended?: number;
  readonly leftOut?: number;
}

/** The document for which snippets are wanted. */
export interface Scope {
  readonly language: string;
  readonly path: string | null;
  /** The packages that the document imports. Without this, none is preferred. */
  imported?(): ReadonlySet<string>;
  /** The packages of the data frames that the kernel had when it was last asked. */
  frames?(): ReadonlySet<string>;
}

/** A reason why a snippet is not for a document. */
export type ScopeRefusal =
  | 'other language'
  | 'other folder'
  | 'not included'
  | 'excluded'
  | 'paths not loaded'
  | 'paths too complex';

/** A snippet, one of whose prefixes starts with what was typed. */
export interface Match {
  readonly snippet: Snippet;
  readonly trigger: Trigger;
  readonly prefix: string;
  /** How many UTF-16 units before the cursor belong to the prefix. */
  readonly typed: number;
  /** More snippets match than were given. */
  readonly isOfMany?: boolean;
}

/**
 * Whether a snippet came with a program, and the user did not choose to have it. Such a snippet must not
 * get in the way of completing the names in their code.
 */
export function isSupplied({ origin }: Snippet): boolean {
  return origin.kind === 'built-in' || !!origin.isIncidental;
}

/**
 * Whether a snippet expands as it is typed. A project's never does, since a cloned
 * repository must not rewrite what a person types.
 */
export function isAutomatic({ auto, origin }: Snippet): boolean {
  return !!auto && origin.kind !== 'project';
}

/** Orders by the kind of origin. Of two projects, the nearer one comes first. */
export function byOrigin(
  { origin: a }: Pick<Snippet, 'origin'>,
  { origin: b }: Pick<Snippet, 'origin'>
): number {
  return a.kind === b.kind
    ? (b.folder?.length ?? 0) - (a.folder?.length ?? 0)
    : ORIGIN_KINDS.indexOf(a.kind) - ORIGIN_KINDS.indexOf(b.kind);
}
