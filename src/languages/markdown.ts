import { DEFAULT, MARKUP } from './default';
import type { Language } from './language';

export const markdown: Language = {
  ...DEFAULT,
  id: 'markdown',
  spellings: ['md', 'gfm', 'ipythongfm', 'html.markdown'],
  magics: ['markdown'],
  isProse: true,
  comments: MARKUP,
  offersInStrings: true
};
