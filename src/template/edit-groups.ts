/** Plain text with its fields given by position, in UTF-16 units. */
export interface IEditGroups {
  readonly text: string;
  /** Each is one field. They are numbered from 1, and visited in this order. */
  readonly groups: readonly {
    readonly ranges: readonly {
      readonly offset: number;
      readonly length: number;
    }[];
    readonly choices?: readonly string[];
  }[];
  /** The final stop; by default, the end of the text. */
  readonly end?: number;
}
