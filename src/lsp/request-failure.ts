import { reportFailure } from '../base/failures';

/**
 * The protocol's codes for a request that was cancelled or overtaken by an edit, and
 * the code that JSON-RPC gives to one whose connection was closed.
 */
const OUTDATED: readonly unknown[] = [-32800, -32801, -32802, -32097];

/** Reports a request that failed, unless its answer was no longer of any use. */
export function reportRequestFailure(what: string, error: unknown): void {
  if (!OUTDATED.includes((error as { code?: unknown } | null)?.code)) {
    reportFailure(what, error);
  }
}
