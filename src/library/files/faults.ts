import { trans } from '../../base/translation';

/** A fault as the server tells of it. `jupyterlab_tabstops/faults.py` has the codes. */
export interface ServerFault {
  /** The message in English. */
  readonly fault?: string | null;
  readonly reason?: { readonly code: string; readonly args: readonly string[] };
}

/** The fault in the user's language, or in English if its code is not known. */
export function faultText({ fault, reason }: ServerFault): string | null {
  const args = reason?.args ?? [];
  switch (reason?.code) {
    case 'unreadable':
      return trans.__('It cannot be read: %1.', args[0]);
    case 'memory':
      return trans.__('The server has too little free memory to read it.');
    case 'irregular':
      return trans.__('It is not a regular file.');
    case 'replaced':
      return trans.__('It was replaced while it was being read.');
    case 'outside':
      return trans.__(
        'It is a link to something other than a snippet file of this folder.'
      );
    case 'unknown-name':
      return trans.__('It is no snippet file, folder or archive, by its name.');
    case 'no-templates':
      return trans.__('It is XML, but holds no JetBrains live templates.');
    case 'file-size':
      return trans.__('The file is over the limit of 20 MB.');
    case 'notebook-size':
      return trans.__('The notebook is over the limit of 200 MB.');
    case 'notebook-code-size':
      return trans.__(
        'The notebook is over the limit of 20 MB without outputs.'
      );
    case 'utf-16':
      return trans.__(
        'The file is damaged UTF-16, or is cut short. Save it as UTF-8.'
      );
    case 'folder-size':
      return trans.__(
        "The folder's snippet files are over the limit of 200 MB."
      );
    case 'folder-files':
      return trans.__('The folder is over the limit of 20,000 files.');
    case 'folder-depth':
      return trans.__('The folder is over the limit of 20 levels.');
    case 'archive-size':
      return trans.__('The archive is over the limit of 200 MB, unpacked.');
    case 'archive-members':
      return trans.__('The archive is over the limit of 20,000 members.');
    case 'archive-header':
      return trans.__('The archive has a header over the limit of 64 KB.');
    case 'archive-damaged':
      return trans.__(
        'The archive is damaged, or is no zip or tar file: %1.',
        args[0]
      );
    case 'member-password':
      return trans.__('It is protected by a password.');
    case 'member-method':
      return trans.__('It is packed by a method other than Deflate.');
    case 'member-link':
      return trans.__('A link or a device in an archive is not read.');
    default:
      return fault ?? null;
  }
}
