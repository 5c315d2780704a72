export type JsonMembers = Readonly<Record<string, unknown>>;

export interface NotebookCell {
  readonly type: 'code' | 'markdown' | 'raw';
  readonly source: string;
  /** The cell's metadata, without the keys that only record an earlier run. */
  readonly metadata: JsonMembers;
  readonly attachments?: JsonMembers;
}

/** A notebook without its outputs. */
export interface NotebookDocument {
  readonly cells: readonly NotebookCell[];
  readonly metadata: JsonMembers;
  /** A canonical id. Absent if the notebook names no language. */
  readonly language?: string;
  /** Present if Colab has saved the notebook. */
  readonly isColab?: true;
}
