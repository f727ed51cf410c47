import { compareKey } from './keys';
import { SortedKeys } from './sorted-keys';

/** A page splits past this size, which lets its row fit one page of the database. */
export const PAGE_SIZE = 7800;

const LENGTH_SIZE = 3;

/**
 * Entries in key order, in the form in which they are stored: for each, its key, the length of its
 * value in three big-endian bytes, and the value.
 */
export class Page extends SortedKeys {
  /** Where each entry starts, and then where the last one ends. */
  private readonly starts = [0];

  constructor(keyLength: number, bytes: Uint8Array = new Uint8Array(0)) {
    super(keyLength, bytes);
    for (let next = 0; next < bytes.length;) {
      const at = next + keyLength;
      next = at + LENGTH_SIZE + ((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]);
      this.starts.push(next);
    }
  }

  get count(): number {
    return this.starts.length - 1;
  }

  get size(): number {
    return this.starts[this.count];
  }

  get stored(): Uint8Array {
    return this.bytes.subarray(0, this.size);
  }

  /** A copy. */
  keyAt(index: number): Uint8Array {
    const start = this.starts[index];
    // For so few bytes, a loop is several times quicker than `slice`.
    const key = new Uint8Array(this.keyLength);
    for (let i = 0; i < key.length; i++) key[i] = this.bytes[start + i];
    return key;
  }

  /** A view, which is good until the page changes. */
  valueAt(index: number): Uint8Array {
    return this.bytes.subarray(this.valueStart(index), this.starts[index + 1]);
  }

  hasKeyAt(index: number, key: Uint8Array): boolean {
    return index < this.count && compareKey(this.bytes, this.starts[index], key) === 0;
  }

  insert(index: number, key: Uint8Array, value: Uint8Array): void {
    const start = this.starts[index];
    if (index === this.count) this.starts.push(start);
    else this.starts.splice(index, 0, start);
    this.resize(index, this.keyLength + LENGTH_SIZE + value.length);
    this.bytes.set(key, start);
    this.writeValue(index, value);
  }

  replace(index: number, value: Uint8Array): void {
    this.resize(index, this.keyLength + LENGTH_SIZE + value.length);
    this.writeValue(index, value);
  }

  remove(index: number): void {
    this.resize(index, 0);
    this.starts.splice(index, 1);
  }

  /** Moves the entries from `index` on to a new page. */
  splitOff(index: number): Page {
    const upper = new Page(this.keyLength, this.bytes.slice(this.starts[index], this.size));
    this.starts.length = index + 1;
    return upper;
  }

  protected startOf(index: number): number {
    return this.starts[index];
  }

  private valueStart(index: number): number {
    return this.starts[index] + this.keyLength + LENGTH_SIZE;
  }

  private writeValue(index: number, value: Uint8Array): void {
    const { bytes } = this;
    const start = this.valueStart(index);
    bytes[start - 3] = value.length >> 16;
    bytes[start - 2] = value.length >> 8;
    bytes[start - 1] = value.length;
    bytes.set(value, start);
  }

  /** Moves the entries after one, to give it that many bytes. */
  private resize(index: number, length: number): void {
    const { starts, size } = this;
    const end = starts[index + 1];
    const growth = starts[index] + length - end;
    if (growth === 0) return;
    if (size + growth > this.bytes.length) {
      const larger = new Uint8Array(Math.max(size, PAGE_SIZE) + growth);
      larger.set(this.stored);
      this.bytes = larger;
    }
    if (end < size) this.bytes.copyWithin(end + growth, end, size);
    for (let later = index + 1; later < starts.length; later++) starts[later] += growth;
  }
}
