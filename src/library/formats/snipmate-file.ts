import { trans } from '../../base/translation';
import type { Collector } from '../entries';
import type { PlacedFile } from './format';
import { addBody, type Dialect, readIndented } from './indented';
import { warnUnread } from './unread';
import { vimToLsp } from './vim-body';
import type { Work } from './work';

const SNIPMATE: Dialect = {
  toLsp: vimToLsp,
  directive: /^(?:extends|version|priority|delete|snippet!!)\s/
};

export function readSnipMate(
  file: PlacedFile,
  text: string,
  collector: Collector
): Work | void {
  if (file.source.label === 'UltiSnips') {
    return warnUnread(file.source.label, collector);
  }
  // `type/trigger.snippet` and `type/trigger/description.snippet` hold one body.
  if (/\.snippet$/i.test(file.path)) {
    const names = file.path
      .normalize()
      .replace(/\.snippet$/i, '')
      .split('/');
    const [, trigger = names[0], description = ''] = names;
    const body = text.replace(/\n$/, '');
    return addBody({ trigger, description }, body, 1, collector, SNIPMATE);
  }
  const end = text.search(/^endsnippet\b/m);
  return end < 0
    ? readIndented(text, collector, SNIPMATE)
    : collector.complain(
        trans.__(
          'The file is in the dialect of UltiSnips, which is not read. SnipMate’s has no “endsnippet”, and indents each body by a tab.'
        ),
        text.slice(0, end).split('\n').length
      );
}
