import { SortedKeys } from './sorted-keys';

/** Keys of one length, in order and end to end, so that a search touches little memory. */
export class KeyList extends SortedKeys {
  count = 0;

  insert(index: number, key: Uint8Array): void {
    const { keyLength } = this;
    const size = ++this.count * keyLength;
    if (size > this.bytes.length) {
      const larger = new Uint8Array(size * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.copyWithin((index + 1) * keyLength, index * keyLength, size - keyLength);
    this.bytes.set(key, index * keyLength);
  }

  remove(index: number, count: number): void {
    const { keyLength } = this;
    this.bytes.copyWithin(index * keyLength, (index + count) * keyLength, this.count * keyLength);
    this.count -= count;
  }

  /** The last key that is below `key` or, with `inclusive`, not above it; else the first. */
  lastBelow(key: Uint8Array, inclusive: boolean): number {
    return Math.max(this.countBelow(key, inclusive) - 1, 0);
  }

  protected startOf(index: number): number {
    return index * this.keyLength;
  }
}
