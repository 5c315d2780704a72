import { escapeText } from './escape';
import { MAX_INDEX, checkVariableName } from './syntax/scanner';

/** Text, or a callback that builds it. */
type Content = string | ((inner: SnippetBuilder) => void);

/** Builds an `lsp` body from texts that need no escaping. */
export class SnippetBuilder {
  #body = '';
  #highest = 0;

  text(text: string): this {
    this.#body += escapeText(text);
    return this;
  }

  /**
   * A field. By default its number is one past the highest so far; to link it
   * to another field, give that one's.
   */
  placeholder(content: Content = '', index?: number): this {
    return this.#enclose(this.#claim(index), content);
  }

  /** A field that offers these texts. The syntax cannot hold an empty one. */
  choice(choices: readonly string[], index?: number): this {
    if (!choices.length || choices.includes('')) {
      throw new RangeError('A choice needs one or more texts, none empty.');
    }
    const escaped = choices.map(text => text.replace(/[\\,|]/g, '\\$&'));
    this.#body += `\${${this.#claim(index)}|${escaped.join(',')}|}`;
    return this;
  }

  /** A variable, and what stands there if it is unset. */
  variable(name: string, fallback: Content = ''): this {
    checkVariableName(name);
    return this.#enclose(name, fallback);
  }

  /** Where the cursor ends. */
  finalStop(content: Content = ''): this {
    return this.#enclose(0, content);
  }

  toString(): string {
    return this.#body;
  }

  #claim(index = this.#highest + 1): number {
    if (!Number.isInteger(index) || index < 1 || index > MAX_INDEX) {
      throw new RangeError(
        `A field's number must be a whole number from 1, not ${index}.`
      );
    }
    this.#highest = Math.max(this.#highest, index);
    return index;
  }

  #enclose(head: number | string, content: Content): this {
    const before = this.#body;
    this.#body = '';
    try {
      if (typeof content === 'string') {
        this.text(content);
      } else {
        content(this);
      }
    } catch (error) {
      this.#body = before;
      throw error;
    }
    this.#body = `${before}\${${head}${this.#body && ':'}${this.#body}}`;
    return this;
  }
}
