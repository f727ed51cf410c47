// Moving and comparing characters in storage.
import { EBCDIC_SPACE } from '../../language/text/code-page';

/** Up to this many bytes a loop over fullwords is quicker than a call into the engine. */
const SHORT = 96;
const NATIONAL_SPACE = 0x20;

export function fill(m: Uint8Array, v: DataView, address: number, length: number, byte: number) {
  const end = address + length;
  if (length > SHORT) return void m.fill(byte, address, end);
  const word = Math.imul(byte, 0x01010101);
  let at = address;
  for (; at + 4 <= end; at += 4) v.setInt32(at, word, true);
  for (; at < end; at++) m[at] = byte;
}

export function fillPattern(
  m: Uint8Array,
  address: number,
  length: number,
  pattern: number,
  patternLength: number,
): void {
  for (let i = 0; i < length; i++) m[address + i] = m[pattern + (i % patternLength)];
}

/** Copies the first occurrence of a table to all the others. */
export function replicate(m: Uint8Array, address: number, size: number, count: number): void {
  const total = size * count;
  for (let done = size; done < total; done *= 2) {
    m.copyWithin(address + done, address, address + Math.min(done, total - done));
  }
}

/** Copies from left to right, as MVC does: a move to a later part of its own sender propagates. */
export function copy(m: Uint8Array, v: DataView, from: number, to: number, length: number): void {
  let done = 0;
  if (to <= from || to >= from + length) {
    if (length > SHORT) return void m.copyWithin(to, from, from + length);
    for (; done + 4 <= length; done += 4)
      v.setInt32(to + done, v.getInt32(from + done, true), true);
  }
  for (; done < length; done++) m[to + done] = m[from + done];
}

export function moveText(
  m: Uint8Array,
  v: DataView,
  from: number,
  fromLength: number,
  to: number,
  toLength: number,
): void {
  const length = Math.max(Math.min(fromLength, toLength), 0);
  copy(m, v, from, to, length);
  if (toLength > length) fill(m, v, to + length, toLength - length, EBCDIC_SPACE);
}

export function moveNational(
  m: Uint8Array,
  v: DataView,
  from: number,
  fromLength: number,
  to: number,
  toLength: number,
): void {
  const length = Math.min(fromLength, toLength);
  copy(m, v, from, to, length);
  padNational(m, to + length, toLength - length);
}

export function moveJustified(
  m: Uint8Array,
  from: number,
  fromLength: number,
  to: number,
  toLength: number,
  width: number,
): void {
  const length = Math.min(fromLength, toLength);
  m.copyWithin(to + toLength - length, from + fromLength - length, from + fromLength);
  if (width === 1) m.fill(EBCDIC_SPACE, to, to + toLength - length);
  else padNational(m, to, toLength - length);
}

function padNational(m: Uint8Array, address: number, length: number): void {
  for (let i = 0; i < length; i++) m[address + i] = nationalSpaceByte(i);
}

function nationalSpaceByte(offset: number): number {
  return offset % 2 === 0 ? 0 : NATIONAL_SPACE;
}

export function translate(
  m: Uint8Array,
  from: number,
  to: number,
  length: number,
  table: Uint8Array,
): void {
  for (let i = 0; i < length; i++) m[to + i] = table[m[from + i]];
}

export function reverse(m: Uint8Array, from: number, to: number, length: number): void {
  for (let i = 0; i < length; i++) m[to + i] = m[from + length - 1 - i];
}

/** Copies text without the spaces at one end or both, and gives the length of the copy. */
export function trim(
  m: Uint8Array,
  v: DataView,
  from: number,
  to: number,
  length: number,
  leading: boolean,
  trailing: boolean,
): number {
  let [start, end] = [from, from + length];
  while (leading && start < end && m[start] === EBCDIC_SPACE) start++;
  while (trailing && start < end && m[end - 1] === EBCDIC_SPACE) end--;
  copy(m, v, start, to, end - start);
  return end - start;
}

// Each comparison gives a negative number, zero or a positive one. The shorter side ends in spaces.

export function compareText(
  m: Uint8Array,
  v: DataView,
  a: number,
  aLength: number,
  b: number,
  bLength: number,
): number {
  const shared = Math.max(Math.min(aLength, bLength), 0);
  let i = 0;
  while (i + 4 <= shared && v.getInt32(a + i, true) === v.getInt32(b + i, true)) i += 4;
  for (; i < shared; i++) if (m[a + i] !== m[b + i]) return m[a + i] - m[b + i];
  if (aLength === bLength) return 0;
  return aLength > bLength
    ? compareFilled(m, v, a + shared, aLength - shared, EBCDIC_SPACE)
    : 0 - compareFilled(m, v, b + shared, bLength - shared, EBCDIC_SPACE);
}

/** Compares with a field of the same length that is full of one byte. */
export function compareFilled(
  m: Uint8Array,
  v: DataView,
  address: number,
  length: number,
  byte: number,
): number {
  const [end, word] = [address + length, Math.imul(byte, 0x01010101)];
  let at = address;
  while (at + 4 <= end && v.getInt32(at, true) === word) at += 4;
  for (; at < end; at++) if (m[at] !== byte) return m[at] - byte;
  return 0;
}

export function compareCollated(
  m: Uint8Array,
  a: number,
  aLength: number,
  b: number,
  bLength: number,
  weights: Uint8Array,
): number {
  for (let i = 0; i < Math.max(aLength, bLength); i++) {
    const order =
      weights[i < aLength ? m[a + i] : EBCDIC_SPACE] -
      weights[i < bLength ? m[b + i] : EBCDIC_SPACE];
    if (order !== 0) return order;
  }
  return 0;
}

export function compareNational(
  m: Uint8Array,
  a: number,
  aLength: number,
  b: number,
  bLength: number,
): number {
  for (let i = 0; i < Math.max(aLength, bLength); i++) {
    const order =
      (i < aLength ? m[a + i] : nationalSpaceByte(i)) -
      (i < bLength ? m[b + i] : nationalSpaceByte(i));
    if (order !== 0) return order;
  }
  return 0;
}

/** Compares with a figurative constant, which repeats for the field's whole length. */
export function comparePattern(
  m: Uint8Array,
  address: number,
  length: number,
  pattern: number,
  patternLength: number,
  weights?: Uint8Array,
): number {
  for (let i = 0; i < length; i++) {
    const a = m[address + i];
    const b = m[pattern + (i % patternLength)];
    const order = weights ? weights[a] - weights[b] : a - b;
    if (order !== 0) return order;
  }
  return 0;
}

export function byteSet(members: number[]): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(members.includes(byte)));
}

export function isOfClass(
  m: Uint8Array,
  address: number,
  length: number,
  members: Uint8Array,
): boolean {
  for (let i = 0; i < length; i++) if (!members[m[address + i]]) return false;
  return true;
}

/** Each pair is a DBCS space, or two bytes from X'41' to X'FE'. */
export function isDbcs(m: Uint8Array, address: number, length: number): boolean {
  const inRange = (byte: number) => byte > EBCDIC_SPACE && byte < 0xff;
  for (let i = address; i < address + length; i += 2) {
    const space = m[i] === EBCDIC_SPACE && m[i + 1] === EBCDIC_SPACE;
    if (!space && !(inRange(m[i]) && inRange(m[i + 1]))) return false;
  }
  return true;
}
