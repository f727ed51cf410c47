import type { RecordReader } from './access';
import type { KeyByte } from './radix-sort';

/** Negative if `a` goes first, positive if `b` does, and 0 if their keys are the same. */
export interface Comparison {
  (a: Uint8Array, b: Uint8Array): number;
  /** Where the order is simply that of some bytes, these allow a quicker sort. */
  keyBytes?: readonly KeyByte[];
}

/** The order of some fields' bytes. Every record must be long enough to have them. */
export function byteOrder(fields: readonly (KeyByte & { length: number })[]): Comparison {
  const keyBytes = fields.flatMap(({ offset, length, descending }) =>
    Array.from({ length }, (_, i) => ({ offset: offset + i, descending })),
  );
  const compare = (a: Uint8Array, b: Uint8Array) => {
    for (const { offset, length, descending } of fields) {
      for (let i = offset; i < offset + length; i++) {
        const order = a[i] - b[i];
        if (order) return descending ? -order : order;
      }
    }
    return 0;
  };
  return Object.assign(compare, { keyBytes });
}

interface Source {
  reader: RecordReader;
  rank: number;
  record: Uint8Array;
}

/** Merges sorted inputs. Of records with the same key, those of an earlier input go first. */
export function mergeReaders(readers: readonly RecordReader[], compare: Comparison): RecordReader {
  if (readers.length === 1) return readers[0];
  const order = (a: Source, b: Source) => compare(a.record, b.record) || a.rank - b.rank;
  /** A heap, whose top holds the record that was last returned. */
  let sources: Source[] | undefined;

  function start(): Source[] {
    const started = readers.flatMap((reader, rank) => {
      const record = reader.read();
      return record ? [{ reader, rank, record }] : [];
    });
    return started.sort(order);
  }

  function advance(heap: Source[]): void {
    const record = heap[0].reader.read();
    if (record) heap[0].record = record;
    else heap.copyWithin(0, -1).pop();
    if (heap.length > 1) siftDown(heap, order);
  }

  return {
    read() {
      if (!sources) sources = start();
      else if (sources.length > 0) advance(sources);
      return sources.length > 0 ? sources[0].record : undefined;
    },
    close: () => readers.forEach((reader) => reader.close()),
  };
}

function siftDown(heap: Source[], order: (a: Source, b: Source) => number): void {
  const moving = heap[0];
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && order(heap[child + 1], heap[child]) < 0) child++;
    if (order(moving, heap[child]) < 0) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = moving;
}
