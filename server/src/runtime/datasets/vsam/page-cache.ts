import { totalmem } from 'node:os';
import { PAGE_SIZE, type Page } from './page';

/** In pages. The cache starts at the least, and grows as it finds that it has dropped too much. */
export interface CacheSize {
  least: number;
  most: number;
}

const DEFAULT_SIZE: CacheSize = {
  least: 8000,
  most: Math.min(totalmem() / 8, process.constrainedMemory() / 4 || Infinity) / PAGE_SIZE,
};

/** The place of one page in its tree. The page itself is there only while it is cached. */
export class Slot {
  /** The page has been asked for since the cache last looked for pages to drop. */
  wanted = false;
  /** The cache has dropped the page before. */
  evicted = false;

  constructor(
    /** No key in the page is lower, and every key in the pages before it is. */
    readonly lowKey: Uint8Array,
    public page?: Page,
  ) {}
}

/** Whom a cached page belongs to. */
export interface PageOwner {
  /** Writes each of its changed pages to the store. */
  flush(): void;
}

/** Bounds the memory that the pages of all clusters take. */
export class PageCache {
  private readonly owners = new Map<Slot, PageOwner>();
  private capacity: number;

  constructor(private readonly size = DEFAULT_SIZE) {
    this.capacity = size.least;
  }

  add(slot: Slot, owner: PageOwner): void {
    this.owners.set(slot, owner);
    if (slot.evicted && this.capacity < this.size.most) this.capacity++;
  }

  remove(slot: Slot): void {
    this.owners.delete(slot);
  }

  /** Drops pages if there are too many, the least wanted first. Never called halfway through a change. */
  trim(): void {
    const { owners, capacity } = this;
    if (owners.size <= capacity) return;
    const flushed = new Set<PageOwner>();
    for (const [slot, owner] of owners) {
      if (owners.size <= capacity * 0.75) break;
      if (!slot.wanted && !flushed.has(owner)) {
        owner.flush();
        flushed.add(owner);
      }
      owners.delete(slot);
      if (slot.wanted) owners.set(slot, owner);
      else Object.assign(slot, { page: undefined, evicted: true });
      slot.wanted = false;
    }
  }
}
