import type { KernelMessage } from '@jupyterlab/services';

/** How much a probe reports at most. Frames get their columns from the narrowest up. */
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
  /** The `implementation` in the kernel's info. Another kernel may not be as silent. */
  readonly implementation: string;
  readonly language: string;
  readonly request: Pick<
    KernelMessage.IExecuteRequestMsg['content'],
    'code' | 'user_expressions'
  >;
  /** The JSON, if this message holds it. */
  answerIn(message: KernelMessage.IMessage): unknown;
}
