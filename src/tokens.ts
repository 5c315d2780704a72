import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { Kernel } from '@jupyterlab/services';
import { Token } from '@lumino/coreutils';
import type { IDisposable } from '@lumino/disposable';
import type { ISignal } from '@lumino/signaling';
import type { IEditGroups } from './template/edit-groups';

export const PLUGIN_ID = 'jupyterlab-tabstops:plugin';

export const CommandIDs = {
  insert: 'tabstops:insert',
  nextOrExit: 'tabstops:next-or-exit',
  next: 'tabstops:next',
  previous: 'tabstops:previous',
  selectCurrent: 'tabstops:select-current',
  exit: 'tabstops:exit',
  exitAll: 'tabstops:exit-all',
  complete: 'tabstops:complete',
  expand: 'tabstops:expand',
  create: 'tabstops:create',
  keep: 'tabstops:keep',
  import: 'tabstops:import',
  newNotebook: 'tabstops:new-notebook',
  openPanel: 'tabstops:open-panel',
  toggleAutoMath: 'tabstops:toggle-auto-math',
  reload: 'tabstops:reload',
  clearHistory: 'tabstops:clear-history',
  enableLsp: 'tabstops:enable-lsp',
  hideHint: 'tabstops:hide-hint',
  tour: 'tabstops:tour'
} as const;

export const ITabstops = new Token<ITabstops>(
  'jupyterlab-tabstops:ITabstops',
  'Adds snippets and variables, and inserts snippets into editors.'
);

export interface ITabstops {
  /** Adds entries, as in a `.code-snippets` file. Users see `label` as their source. */
  addSnippets(label: string, entries: ITabstops.Entries): IDisposable;

  /**
   * Asks `source` for entries whenever snippets are listed. Those whose prefix
   * and scope fit are offered. No other row waits for it.
   */
  addSource(label: string, source: ITabstops.Source): IDisposable;

  /** Defines `$name`; with no text, it is unset. Throws if the name is taken. */
  addVariable(
    name: string,
    value: (context: ITabstops.IContext) => string | null | undefined
  ): IDisposable;

  /**
   * Inserts a body, or edit groups, at every cursor. Gives false if the editor is
   * read-only or a limit is passed, and rejects for a wrong argument. In both
   * cases nothing changes.
   */
  insert(
    editor: CodeEditor.IEditor,
    snippet: string | IEditGroups,
    options?: ITabstops.IInsertOptions
  ): Promise<boolean>;

  state(editor: CodeEditor.IEditor): ITabstops.IState;

  /** Emitted with an editor whose `state` has changed. */
  readonly stateChanged: ISignal<ITabstops, CodeEditor.IEditor>;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- JupyterLab's convention
export declare namespace ITabstops {
  type Format = 'lsp' | 'codemirror' | 'plain';

  type Entries = Readonly<Record<string, IEntry>>;

  type Source = (
    context: IContext,
    /** Aborted once the answer is no longer wanted. */
    signal: AbortSignal
  ) => ComputedEntries | Promise<ComputedEntries>;

  /** A source is given the path, so it has no use for globs. It is not asked at each key. */
  type ComputedEntries = Readonly<
    Record<string, Omit<IEntry, 'include' | 'exclude' | 'auto'>>
  >;

  interface IEntry {
    readonly body: string | readonly string[];
    readonly prefix?: string | readonly string[];
    readonly description?: string | readonly string[];
    readonly scope?: string;
    readonly include?: string | readonly string[];
    readonly exclude?: string | readonly string[];
    readonly isFileTemplate?: boolean;
    readonly format?: Format;
    readonly tags?: readonly string[];
    readonly cells?: boolean;
    readonly imports?: readonly string[];
    /** With the names of classes, it is offered only after such a variable. */
    readonly postfix?: boolean | string | readonly string[];
    readonly match?: string;
    /** Of `code`, `string`, `comment`, `math`, `text` and `lineStart`. */
    readonly when?: string | readonly string[];
    readonly auto?: boolean;
    readonly choices?: Readonly<
      Record<
        number,
        | readonly string[]
        | { readonly complete: string }
        | {
            readonly variables: string | readonly string[];
            readonly several?: boolean;
          }
        | {
            readonly columns: string | readonly string[];
            readonly kind?:
              'number' | 'text' | 'datetime' | 'boolean' | 'category';
            readonly several?: boolean;
          }
        | {
            readonly values: string;
            readonly of?: string;
            readonly several?: boolean;
          }
        | { readonly files: true | string | readonly string[] }
      >
    >;
  }

  interface IContext {
    readonly editor: CodeEditor.IEditor;
    /** The line's text up to the main cursor. */
    readonly before: string;
    /** VS Code's id, such as `python`, `markdown` or `shellscript`. */
    readonly language: string;
    /** The document's path from the Jupyter root. */
    readonly path: string | null;
    readonly kernel: Kernel.IKernelConnection | null;
  }

  interface IInsertOptions {
    /** The syntax of a body; by default, `lsp`. */
    readonly format?: Format;
    /** The body is several cells, each after a line that starts with `# %%`. */
    readonly cells?: boolean;
    /** The text to replace, in UTF-16 units; by default, the selection. */
    readonly range?: { readonly from: number; readonly to: number };
    /** The keys are field numbers. These override what the body says. */
    readonly fields?: Readonly<Record<number, IField>>;
  }

  interface IField {
    readonly default?: string | ((context: IContext) => string);
    /** A function is asked on entering the field, with each field's text. */
    readonly choices?:
      | readonly string[]
      | ((
          fields: ReadonlyMap<number, string>
        ) => readonly string[] | Promise<readonly string[]>);
    /**
     * `regex/format/flags`, or a function. It gives the text of the field's
     * mirrors; with none, it rewrites the field when that is left.
     */
    readonly transform?: string | ((text: string) => string);
  }

  interface IState {
    readonly live: boolean;
    /** Whether a field follows the active one. The final stop is no field. */
    readonly hasNext: boolean;
    readonly hasPrevious: boolean;
  }
}
