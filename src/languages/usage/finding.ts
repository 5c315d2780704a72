import type { Range } from '../../template/range';
import type { Language } from '../language';
import type { Supply } from './rules';

/** Something in a piece of code that could be a field, or an import that it needs. */
export interface Finding {
  readonly kind: 'name' | 'path' | 'column' | 'value' | 'import';
  /** The text in each of its ranges; for an import, the statement. */
  readonly text: string;
  /** For an import, these are the names that need it. */
  readonly ranges: readonly Range[];
  /** For a value: the argument or the variable that it is given to. */
  readonly label?: string;
  /** For the name of a data frame: its class. */
  readonly type?: string;
  /** For a column: the name of its frame. */
  readonly frame?: string;
}

/** What the code above has defined and imported. */
export interface Above {
  readonly language: Language;
  readonly names: ReadonlySet<string>;
  readonly frames: ReadonlyMap<string, boolean>;
  readonly supplies: readonly Supply[];
}
