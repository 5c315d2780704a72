import type { KernelMessage } from '@jupyterlab/services';

/**
 * The limits of a probe's report. `columnsInAll` is handed out to the narrowest
 * frames first.
 */
export const MOST = {
  variables: 20_000,
  columnsOfOne: 20_000,
  columnsInAll: 100_000
};

/**
 * The fixed code that reports one kind of kernel's variables, in the form that
 * `report.ts` reads. docs/live-data.md says what it must never do.
 */
export interface Probe {
  /**
   * The `implementation` in the kernel's info. The probe runs in no other
   * kernel, where it might leave traces.
   */
  readonly implementation: string;
  readonly language: string;
  readonly request: Pick<
    KernelMessage.IExecuteRequestMsg['content'],
    'code' | 'user_expressions'
  >;
  /** Returns the report's JSON, if this message from the kernel holds it. */
  answerIn(message: KernelMessage.IMessage): unknown;
}
