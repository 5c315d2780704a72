import type { Analysis } from './analysis';
import type { Language } from './language';

/**
 * How a language's code is read. Each Tab asks for the imports of a whole notebook
 * or file, so they are read apart from the rest, and must cost little.
 */
export interface Reader {
  imports(code: string, language: Language): Analysis['imports'];
  bodies?(code: string): Analysis['bodies'];
  rest(
    code: string,
    language: Language
  ): Omit<Analysis, 'code' | 'imports' | 'bodies'>;
}
