import type { KernelMessage } from '@jupyterlab/services';

/** A probe answers under a type of its own, which no formatter of the user's replaces. */
export const MIME_TYPE = 'application/x-tabstops-report';

/** The limits of a probe's answers. */
export const MOST = {
  variables: 20_000,
  columnsOfOne: 20_000,
  /** These are handed out to the narrowest frames first. */
  columnsInAll: 100_000,
  /** The items of a dictionary or a list among which frames are looked for. */
  itemsOfOne: 200,
  itemsOfVariable: 1000,
  itemsInAll: 10_000,
  /** How many dictionaries or lists may lie around a frame. */
  depth: 3,
  /** The rows in which a column's values are counted. */
  rows: 100_000,
  values: 2000,
  valueLength: 200
};

export type ProbeRequest = Pick<
  KernelMessage.IExecuteRequestMsg['content'],
  'code' | 'user_expressions'
>;

/**
 * The fixed code that reports one kind of kernel's variables, in the forms that
 * `report.ts` reads. docs/your-data.md says what it must never do.
 */
export interface Probe {
  /**
   * The `implementation` in the kernel's info. The probe runs in no other
   * kernel, where it might leave traces.
   */
  readonly implementation: string;
  readonly language: string;
  readonly request: ProbeRequest;
  /** Asks for a column's values. Both numbers are the last report's, and count from 0. */
  valuesRequest(frame: number, column: number): ProbeRequest;
  /** Returns the answer's JSON, if this message from the kernel holds it. */
  answerIn(message: KernelMessage.IMessage): unknown;
}
