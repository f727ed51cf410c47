import type { Store } from '../../store/store';
import { KeyList } from './key-list';
import { Page, PAGE_SIZE } from './page';
import { Slot, type PageCache, type PageOwner } from './page-cache';

export const PAGES_SCHEMA = `
  CREATE TABLE IF NOT EXISTS pages (
    data_set INTEGER NOT NULL REFERENCES catalog ON DELETE CASCADE,
    low_key BLOB NOT NULL,
    entries BLOB NOT NULL,
    PRIMARY KEY (data_set, low_key))`;

export interface TreeEntry {
  /** A copy. */
  key: Uint8Array;
  /** A view, which is good until the tree changes. */
  value: Uint8Array;
}

/**
 * Values ordered by keys of one length. A call into SQLite costs several microseconds, so it holds
 * whole pages of entries, and changes stay in memory until `save`. A shorter key is generic.
 */
export class Tree {
  private readonly slots: Slot[];
  private readonly lowKeys: KeyList;
  private changed = new Set<Slot>();
  /** The low keys of pages that are gone. */
  private dropped: Uint8Array[] = [];

  constructor(
    private readonly store: Store,
    private readonly cache: PageCache,
    private readonly owner: PageOwner,
    private readonly dataSet: number,
    private readonly keyLength: number,
  ) {
    const sql = 'SELECT low_key AS lowKey FROM pages WHERE data_set = ? ORDER BY low_key';
    this.slots = store
      .all<Pick<Slot, 'lowKey'>>(sql, dataSet)
      .map(({ lowKey }) => new Slot(lowKey));
    this.lowKeys = new KeyList(keyLength);
    this.slots.forEach(({ lowKey }, index) => this.lowKeys.insert(index, lowKey));
  }

  /** The first page stays when it is emptied, so a tree has none only if it was never written. */
  get hasPages(): boolean {
    return this.slots.length > 0;
  }

  get changedPages(): number {
    return this.changed.size;
  }

  get isChanged(): boolean {
    return this.changed.size > 0 || this.dropped.length > 0;
  }

  get(key: Uint8Array): Uint8Array | undefined {
    if (!this.hasPages) return undefined;
    const page = this.pageAt(this.lowKeys.lastBelow(key, true));
    const index = page.countBelow(key, false);
    return page.hasKeyAt(index, key) ? page.valueAt(index) : undefined;
  }

  /** The first entry above `key` or, with `inclusive`, not below it. */
  above(key: Uint8Array, inclusive: boolean): TreeEntry | undefined {
    for (let slot = this.lowKeys.lastBelow(key, !inclusive); slot < this.slots.length; slot++) {
      const page = this.pageAt(slot);
      const index = page.countBelow(key, !inclusive);
      if (index < page.count) return { key: page.keyAt(index), value: page.valueAt(index) };
    }
    return undefined;
  }

  /** The last entry below `key` or, with `inclusive`, not above it. */
  below(key: Uint8Array, inclusive: boolean): TreeEntry | undefined {
    if (!this.hasPages) return undefined;
    for (let slot = this.lowKeys.lastBelow(key, inclusive); slot >= 0; slot--) {
      const page = this.pageAt(slot);
      const index = page.countBelow(key, inclusive) - 1;
      if (index >= 0) return { key: page.keyAt(index), value: page.valueAt(index) };
    }
    return undefined;
  }

  put(key: Uint8Array, value: Uint8Array): void {
    if (!this.hasPages) this.clear();
    const slot = this.lowKeys.lastBelow(key, true);
    const page = this.pageAt(slot);
    const index = page.countBelow(key, false);
    if (page.hasKeyAt(index, key)) page.replace(index, value);
    else page.insert(index, key, value);
    this.changed.add(this.slots[slot]);
    if (page.size <= PAGE_SIZE || page.count === 1) return;
    // A load in key order leaves its pages full.
    const appended = slot === this.slots.length - 1 && index === page.count - 1;
    const upper = page.splitOff(appended ? index : page.count >> 1);
    this.addPage(slot + 1, upper.keyAt(0), upper);
  }

  remove(key: Uint8Array): void {
    if (!this.hasPages) return;
    const slot = this.lowKeys.lastBelow(key, true);
    const page = this.pageAt(slot);
    const index = page.countBelow(key, false);
    if (!page.hasKeyAt(index, key)) return;
    page.remove(index);
    this.changed.add(this.slots[slot]);
    if (page.count === 0 && slot > 0) this.dropPages(slot, 1);
  }

  clear(): void {
    this.dropPages(0, this.slots.length);
    this.addPage(0, new Uint8Array(this.keyLength), new Page(this.keyLength));
  }

  count(): number {
    let count = 0;
    for (const slot of this.slots) count += (slot.page ?? this.load(slot)).count;
    return count;
  }

  /** Writes the changes, within the caller's transaction. */
  save(): void {
    const { store, dataSet, changed, dropped } = this;
    this.changed = new Set();
    this.dropped = [];
    store.onRollback(() => {
      for (const slot of changed) this.changed.add(slot);
      this.dropped = dropped.concat(this.dropped);
    });
    for (const lowKey of dropped) {
      store.run('DELETE FROM pages WHERE data_set = ? AND low_key = ?', dataSet, lowKey);
    }
    const upsert = `INSERT INTO pages VALUES (?, ?, ?)
      ON CONFLICT DO UPDATE SET entries = excluded.entries`;
    for (const { lowKey, page } of changed) {
      if (page) store.run(upsert, dataSet, lowKey, page.stored);
    }
  }

  /** Frees the memory of a tree that is no longer in the catalog. */
  discard(): void {
    for (const slot of this.slots) this.cache.remove(slot);
  }

  private pageAt(index: number): Page {
    const slot = this.slots[index];
    slot.wanted = true;
    if (slot.page) return slot.page;
    slot.page = this.load(slot);
    this.cache.add(slot, this.owner);
    return slot.page;
  }

  private load({ lowKey }: Slot): Page {
    const sql = 'SELECT entries FROM pages WHERE data_set = ? AND low_key = ?';
    const row = this.store.get<{ entries: Uint8Array }>(sql, this.dataSet, lowKey);
    return new Page(this.keyLength, row?.entries);
  }

  private addPage(index: number, lowKey: Uint8Array, page: Page): void {
    const slot = new Slot(lowKey, page);
    this.slots.splice(index, 0, slot);
    this.lowKeys.insert(index, lowKey);
    this.changed.add(slot);
    this.cache.add(slot, this.owner);
  }

  private dropPages(index: number, count: number): void {
    this.lowKeys.remove(index, count);
    for (const slot of this.slots.splice(index, count)) {
      this.changed.delete(slot);
      this.cache.remove(slot);
      this.dropped.push(slot.lowKey);
    }
  }
}
