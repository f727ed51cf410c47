import fc from 'fast-check';
import { expect, test } from 'vitest';
import { find } from '../../server/src/runtime/cobol/strings';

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
