import { DEFAULT } from './default';
import type { Language } from './language';

export const latex: Language = {
  ...DEFAULT,
  id: 'latex',
  spellings: ['tex', 'stex', 'plaintex', 'tex.latex'],
  magics: ['latex'],
  isProse: true,
  comments: { line: '%' }
};
