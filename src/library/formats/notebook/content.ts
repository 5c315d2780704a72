export type JsonMembers = Readonly<Record<string, unknown>>;

export interface NotebookCell {
  readonly type: 'code' | 'markdown' | 'raw';
  readonly source: string;
  /** Without what only records an earlier run. */
  readonly metadata: JsonMembers;
  readonly attachments?: JsonMembers;
}

/** A notebook without its outputs. */
export interface NotebookDocument {
  readonly cells: readonly NotebookCell[];
  readonly metadata: JsonMembers;
  /** A canonical id. Absent if the notebook names no language. */
  readonly language?: string;
}
