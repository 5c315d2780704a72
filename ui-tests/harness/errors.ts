import type { Page } from '@playwright/test';

/** `src/base/failures.ts` starts each of its warnings with this. */
export const OUR_PREFIX = '[jupyterlab-tabstops]';

/** Errors that the hosts also log when this extension is not installed. */
const HOST_ERRORS = [
  // A document is closed while one of the host's own requests or timers runs.
  /Canceled future for (debug|history)_request message/,
  /^\w+: Pending response rejected since connection got disposed/,
  /^TypeError: Cannot read properties of null \(reading 'promise'\)\s+at \w+\.invoke \(\S+jlab_core/,
  // JupyterLab 4.3, when a cell's toolbar or a notebook is disposed of while it is laid out.
  /^Error while computing the ReactiveToolbar TypeError: Cannot read properties of null \(reading 'widgets'\)\s+at \w+\.widgetCount /,
  /^TypeError: Cannot read properties of null \(reading 'insertWidget'\)\s+at \w+\._updateForDeferMode .*\s+at \w+\._runOnIdleTime /,
  // JupyterLab 4.3, when a cell that is off the screen is deleted.
  /^NotFoundError: Failed to execute 'removeChild'.*\s+at \w+\.detachWidget .*\s+at \w+\.removeWidget .*\s+at \w+\.onChildRemoved /,
  // JupyterLab 4.3's inline completer, when a selection is made.
  /^Error: Calls to EditorView.update are not allowed[^]*clearGhosts[^]*handleSelectionChange/,
  // Notebook 7.3's table of contents, when the cells change while it is reading them.
  /^TypeError: Cannot read properties of undefined \(reading 'type'\)\s+at getIdForHeading /,
  // Notebook 7.3, for a document that has no checkpoint.
  /^TypeError: Cannot read properties of undefined \(reading 'last_modified'\)\s+at onChange \(\S+static\/notebook/,
  // Notebook 7's page of files, at every start.
  /^Cannot convert undefined or null to object .*notebook_core/,
  // Notebook 7's shortcuts plugin, at every start.
  /^TypeError: Cannot read properties of undefined \(reading 'schema'\)\s+at \S+notebook_core/
];

export function isHostError(error: string) {
  return HOST_ERRORS.some(each => each.test(error));
}

/** Reports a page's console errors, its uncaught exceptions and our own warnings. */
export function watchErrors(page: Page, tell: (error: string) => void) {
  const note = (error: string) => {
    if (!isHostError(error)) {
      tell(error);
    }
  };
  page.on('pageerror', error => note(error.stack ?? error.message));
  page.on('console', message => {
    if (message.type() === 'error' || message.text().startsWith(OUR_PREFIX)) {
      note(`${message.text()} (${message.location().url})`);
    }
  });
}
