import { randomUUID } from 'node:crypto';
import { fromHex, toHex } from '../../../language/text/hex';
import { encodingOf } from '../encodings';
import { badArgument, type Intrinsics } from './caller';

const LETTERS = /\p{L}/gu;

export const CHARACTERS: Intrinsics = {
  // These four are for national text. The compiler has its own for alphanumeric text.
  'UPPER-CASE': (_, text: string) =>
    text.replace(LETTERS, (letter) => sameLength(letter, letter.toUpperCase())),
  'LOWER-CASE': (_, text: string) =>
    text.replace(LETTERS, (letter) => sameLength(letter, letter.toLowerCase())),
  REVERSE: (_, text: string) => [...text].reverse().join(''),
  TRIM: ({ keyword }, text: string) => {
    let [start, end] = [0, text.length];
    while (keyword !== 'TRAILING' && text[start] === ' ') start++;
    while (keyword !== 'LEADING' && text[end - 1] === ' ') end--;
    return text.slice(start, end);
  },

  CHAR: ({ frame, weights }, ordinal: number) => {
    const byte = weights ? weights.indexOf(ordinal - 1) : ordinal - 1;
    if (byte < 0 || byte > 255)
      throw badArgument('IGZ0162S', 'CHAR', ordinal, 'a place in the collating sequence');
    return frame.codePage.characters[byte];
  },
  ORD: ({ frame, weights }, text: string) => {
    const byte = frame.codePage.byteOf(text.charAt(0));
    return (weights?.[byte] ?? byte) + 1;
  },

  'HEX-OF': (_, bytes: Uint8Array) => toHex(bytes),
  'BIT-OF': (_, bytes: Uint8Array) =>
    Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join(''),
  'HEX-TO-CHAR': ({ frame }, text: string) => {
    if (!/^([\dA-F]{2})*$/i.test(text))
      throw badArgument('IGZ0348S', 'HEX-TO-CHAR', `'${text}'`, 'pairs of hex digits');
    return frame.codePage.decode(fromHex(text));
  },
  'BIT-TO-CHAR': ({ frame }, text: string) => {
    if (!/^([01]{8})*$/.test(text))
      throw badArgument('IGZ0348S', 'BIT-TO-CHAR', `'${text}'`, 'groups of eight ones and zeros');
    return text.replace(/.{8}/g, (bits) => frame.codePage.characters[parseInt(bits, 2)]);
  },

  // Alphanumeric arguments and results are strings in the program's code page, one character a byte.
  'DISPLAY-OF': ({ frame: { codePage } }, text: string, ccsid: number = codePage.ccsid) =>
    codePage.decode(encodingOf(ccsid).encode(text)),
  'NATIONAL-OF': ({ frame: { codePage } }, text: string, ccsid: number = codePage.ccsid) =>
    encodingOf(ccsid).decode(codePage.encode(text)),

  UUID4: () => randomUUID(),
};

function sameLength(original: string, changed: string): string {
  return changed.length === original.length ? changed : original;
}
