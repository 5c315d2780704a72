/** A set of snippets' numbers. Each element is a block of 32, with one bit for each. */
export type Bits = Int32Array;

export function bitsFor(size: number): Bits {
  return new Int32Array(Math.ceil(size / 32));
}

export function setBit(bits: Bits, number: number): void {
  bits[number >> 5] |= 1 << (number & 31);
}

export function hasBit(bits: Bits, number: number): boolean {
  return (bits[number >> 5] & (1 << (number & 31))) !== 0;
}

/** The place of the lowest bit that is set in a block. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/**
 * How one typed word fits each snippet, by the snippet's number. Its arrays are as long
 * as the library, so it is cleared and used again, and `members` says where to look.
 */
export class Fits {
  /** The best fit, weighted by the part that it is in; 0 for none. */
  readonly best: Float32Array;
  /** Grows with each fit, and most in a short text, which is more about the word. */
  readonly closeness: Float32Array;
  /** The snippets that it fits. */
  readonly members: Bits;
  /** Those with a prefix that starts with the word. */
  readonly opens: Bits;
  /** Those with a prefix whose whole first word it is. */
  readonly heads: Bits;
  /** How many snippets it fits. */
  count = 0;

  constructor(readonly size: number) {
    this.best = new Float32Array(size);
    this.closeness = new Float32Array(size);
    this.members = bitsFor(size);
    this.opens = bitsFor(size);
    this.heads = bitsFor(size);
  }

  /** Notes a fit. Gives whether it is the snippet's best so far. */
  raise(number: number, fit: number): boolean {
    const before = this.best[number];
    if (before === 0) {
      setBit(this.members, number);
      this.count++;
    }
    if (fit > before) {
      this.best[number] = fit;
    }
    return fit > before;
  }

  /** Adds the snippets that both halves of the word fit. */
  addBoth(first: Fits, rest: Fits): void {
    for (let block = 0; block < this.members.length; block++) {
      let bits = first.members[block] & rest.members[block];
      for (; bits; bits &= bits - 1) {
        const at = block * 32 + lowestBit(bits);
        if (this.raise(at, Math.min(first.best[at], rest.best[at]))) {
          this.closeness[at] = first.closeness[at] + rest.closeness[at];
        }
      }
    }
  }

  clear(): void {
    if (this.count > 0) {
      this.best.fill(0);
      this.closeness.fill(0);
      this.opens.fill(0);
      this.heads.fill(0);
      this.members.fill(0);
      this.count = 0;
    }
  }
}
