import fc from 'fast-check';
import { expect, test } from 'vitest';
import { find } from '../../server/src/runtime/cobol/strings';
import { compareText } from '../../server/src/runtime/cobol/text';

// These bytes are the ones that could mislead a search by fullwords.
const byte = fc.constantFrom(0x00, 0x01, 0x7f, 0x80, 0x81, 0xff);

test('a delimiter is found where it first starts a character', () => {
  const property = fc.property(
    fc.array(byte, { maxLength: 40, size: 'max' }),
    fc.array(byte, { minLength: 1, maxLength: 2 }),
    fc.constantFrom(1, 2),
    (text, pattern, width) => {
      const m = Uint8Array.from([...text, ...pattern]);
      const expected = text.findIndex(
        (_, at) => at % width === 0 && pattern.every((wanted, i) => text[at + i] === wanted),
      );
      const end = text.length;
      expect(find(m, new DataView(m.buffer), 0, end, end, pattern.length, width)).toBe(
        expected < 0 ? end : expected,
      );
    },
  );
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

test('text compares as if the shorter side were padded with spaces', () => {
  const text = fc.array(fc.constantFrom(0x40, 0x40, 0x40, 0x40, 0x00, 0xc1), { maxLength: 12 });
  const property = fc.property(text, text, text, (start, endOfA, endOfB) => {
    const [a, b] = [endOfA, endOfB].map((end) => [...start, ...end]);
    const [paddedA, paddedB] = [a, b].map((each) =>
      Buffer.concat([Buffer.from(each), Buffer.alloc(24, 0x40)], 24),
    );
    const m = Uint8Array.from([...a, ...b]);
    const order = compareText(m, new DataView(m.buffer), 0, a.length, a.length, b.length);
    expect(Math.sign(order)).toBe(Buffer.compare(paddedA, paddedB));
  });
  fc.assert(property, { numRuns: 2000, seed: 1 });
});
