// Tests share a page, so each must leave it as it found it.
import { expect, type Page } from '@playwright/test';

/** Closes every document but one view of `keptPath`, and forgets what was used lately. */
export async function closeDocuments(page: Page, keptPath: string) {
  await page.evaluate(async keptPath => {
    const { shell, commands } = window.jupyterapp;
    let kept = false;
    for (const widget of shell.mode ? [...shell.widgets('main')] : []) {
      if (widget.context?.path === keptPath && !kept) {
        kept = true;
      } else if (!widget.content?.hasClass('jp-Launcher')) {
        // A kernel that starts for a closed document is an error in the next test's console.
        if (widget.sessionContext?._initializing) {
          await widget.sessionContext.initialize();
        }
        widget.dispose();
      }
    }
    // The host keeps one recent file even when told to keep none.
    if (commands.hasCommand('docmanager:clear-recents')) {
      await commands.execute('docmanager:clear-recents');
    }
    if (commands.hasCommand('tabstops:clear-history')) {
      await commands.execute('tabstops:clear-history');
    }
    await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
  }, keptPath);
}

/** A notice slides out slowly, and the next test must not take it for its own. */
export async function clearNotices(page: Page) {
  const dismiss = async () => {
    await window.jupyterapp.commands.execute('apputils:dismiss-notification');
    const toasts = document.querySelectorAll('.Toastify__toast');
    for (const toast of toasts) {
      // The host may draw a page's first notice after it was dismissed.
      toast.querySelector<HTMLElement>('.jp-Notification-Toast-Close')?.click();
      toast.getAnimations().forEach(each => each.finish());
    }
    return toasts.length;
  };
  await expect.poll(() => page.evaluate(dismiss), { intervals: [50] }).toBe(0);
}
