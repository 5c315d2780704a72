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
  openPanel: 'tabstops:open-panel',
  reload: 'tabstops:reload',
  enableLsp: 'tabstops:enable-lsp'
} as const;
