/**
 * The places of one word: a growing list of integers. A long one lives outside the
 * JavaScript heap, where its growth would often bring on a full garbage collection.
 */
export class Postings {
  values = new Int32Array(4);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }
}
