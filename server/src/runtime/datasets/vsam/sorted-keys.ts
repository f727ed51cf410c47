/** Keys in order, somewhere in an array of bytes. */
export abstract class SortedKeys {
  private lastAnswer = 0;

  constructor(
    protected readonly keyLength: number,
    protected bytes: Uint8Array = new Uint8Array(0),
  ) {}

  abstract get count(): number;

  /** The number of keys below `key` or, with `inclusive`, not above it. */
  countBelow(key: Uint8Array, inclusive: boolean): number {
    const { bytes, lastAnswer } = this;
    let low = 0;
    let high = this.count;
    // Keys mostly start alike. What both bounds share with `key`, all between them do too.
    let lowShared = 0;
    let highShared = 0;
    // One request is mostly near the last, so the keys there are tried first.
    for (let guess = lastAnswer - 1; low < high; guess++) {
      const isNear = guess <= lastAnswer + 1 && guess >= low && guess < high;
      const middle = isNear ? guess : (low + high) >> 1;
      const start = this.startOf(middle);
      let shared = Math.min(lowShared, highShared);
      while (shared < key.length && bytes[start + shared] === key[shared]) shared++;
      if (shared === key.length ? inclusive : bytes[start + shared] < key[shared]) {
        low = middle + 1;
        lowShared = shared;
      } else {
        high = middle;
        highShared = shared;
      }
    }
    return (this.lastAnswer = low);
  }

  protected abstract startOf(index: number): number;
}
