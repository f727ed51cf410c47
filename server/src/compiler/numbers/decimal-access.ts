// Readers, writers and movers of zoned and packed fields, each written out for one format. They leave the
// rare cases, invalid data and values beyond a plain number, to the run-time library.
import { data, type Code } from '../code';
import type { Context } from '../context';
import type { NumericFormat } from './formats';

/** One, two or four bytes of a field. */
interface Word {
  offset: number;
  bits: number;
  /** How many of the picture's digits it has, and how many follow it. */
  digits: number;
  place: number;
}

/** Code for a function of `m`, `v`, the field's address and its name. */
export function readerOf(cx: Context, format: NumericFormat): Code {
  return cx.module.named(`read ${data(format)}`, () => reader(cx, format));
}

/** Code for a function of `m`, `v`, the field's address and the value. */
export function writerOf(cx: Context, format: NumericFormat): Code {
  return cx.module.named(`write ${data(format)}`, () => writer(cx, format));
}

/** Code for a function of `m` and two addresses that does what the library's `moveDecimal` does. */
export function moverOf(cx: Context, source: NumericFormat, target: NumericFormat): Code {
  return cx.module.named(`move ${data([source, target])}`, () => mover(cx, source, target));
}

function reader(cx: Context, format: NumericFormat): Code {
  const general = cx.call('readDecimal', 'm', 'at', cx.module.constant(data(format)), 'name');
  const define = (...body: Code[]) => arrow('m, v, at, name', body);
  if (isUnusual(format)) return define(`return ${general};`);

  const packed = format.encoding === 'packed';
  const terms = wordsOf(format).map(({ offset, bits, place }) => {
    const word = `v.get${bits === 32 ? 'Int' : 'Uint'}${bits}(at + ${offset})`;
    const digits = packed
      ? cx.call('fromPackedWord', place === 0 ? `${word} >>> 4` : word)
      : cx.call('fromZonedWord', word);
    return `${digits} * 1e${place}`;
  });
  const factor = format.signed ? `${cx.module.import('SIGN_FACTOR')}[${signOf(format, 'at')}]` : 1;
  return define(
    `const value = (${terms.join(' + ')}) * ${factor};`,
    `return Math.abs(value) <= ${Number.MAX_SAFE_INTEGER} ? value : ${general};`,
  );
}

function writer(cx: Context, format: NumericFormat): Code {
  const general = cx.call('writeDecimal', 'm', 'at', cx.module.constant(data(format)), 'value');
  const define = (...body: Code[]) => arrow('m, v, at, value', body);
  if (isUnusual(format)) return define(`${general};`);

  const words = wordsOf(format);
  const parts = words.map((_, i) => `part${i}`);
  // A value that is cut to zero is not negative.
  const sign = format.signed ? `(value < 0 && (${parts.join(' | ')}) !== 0 ? 0xd : 0xc)` : '0xf';
  return define(
    `if (typeof value === 'bigint') return ${general};`,
    'let rest = Math.abs(value), higher;',
    ...words.flatMap(({ digits }, i) => [
      `higher = rest < 1e${digits} ? 0 : Math.floor(rest / 1e${digits});`,
      `const ${parts[i]} = (rest - higher * 1e${digits}) | 0;`,
      'rest = higher;',
    ]),
    ...words.map(({ offset, bits }, i) => {
      const word = wordOf(cx, format, parts[i], i === 0 ? sign : undefined);
      return `v.setInt${bits}(at + ${offset}, ${word});`;
    }),
  );
}

function wordOf(cx: Context, { encoding }: NumericFormat, part: Code, sign?: Code): Code {
  const word = cx.call(encoding === 'packed' ? 'toPackedWord' : 'toZonedWord', part);
  if (!sign) return word;
  return encoding === 'packed' ? `${word} << 4 | ${sign}` : `${word} & ~0xf0 | ${sign} << 4`;
}

function mover(cx: Context, source: NumericFormat, target: NumericFormat): Code {
  const define = (...body: Code[]) => arrow('m, from, to', body);
  if ([source, target].some(isUnusual)) {
    const [from, to] = [source, target].map((format) => cx.module.constant(data(format)));
    return define(`${cx.call('moveDecimal', 'm', 'from', from, 'to', to)};`);
  }

  const shift = source.scale - target.scale;
  const places = Array.from({ length: target.digits }, (_, place) => place);
  const negative = `${cx.module.import('SIGN_FACTOR')}[${signOf(source, 'from')}] < 0`;
  const sign = !target.signed ? '0xf' : source.signed ? `${negative} ? 0xd : 0xc` : '0xc';
  const nibble = (place: number) => (place < target.digits ? `(d${place} & 15)` : 0);
  const byteFromEnd = (i: number) => {
    if (target.encoding === 'packed')
      return `${nibble(2 * i)} << 4 | ${i === 0 ? 'sign' : nibble(2 * i - 1)}`;
    return i === 0 ? `sign << 4 | ${nibble(0)}` : `d${i}`;
  };
  return define(
    `const sign = ${sign};`,
    ...places.map((place) => `const d${place} = ${digitOf(source, place + shift)};`),
    ...places
      .slice(0, target.size)
      .map((i) => `m[to + ${target.size - 1 - i}] = ${byteFromEnd(i)};`),
  );
}

function arrow(parameters: Code, body: Code[]): Code {
  return `(${parameters}) => {\n${body.join('\n')}\n}`;
}

/** One digit of the field at `from`, as a zoned byte with no sign in it. Place 0 is the last. */
function digitOf({ encoding, size, digits, signed }: NumericFormat, place: number): Code {
  if (place < 0 || place >= digits) return '0xf0';
  if (encoding === 'packed')
    return `0xf0 | m[from + ${size - 1 - ((place + 1) >> 1)}] >> ${place % 2 === 0 ? 4 : 0}`;
  return `${signed && place === 0 ? '0xf0 | ' : ''}m[from + ${size - 1 - place}]`;
}

function signOf({ encoding, size }: NumericFormat, address: Code): Code {
  return `m[${address} + ${size - 1}] ${encoding === 'packed' ? '& 15' : '>> 4'}`;
}

/** A picture of only Ps has no digits. */
function isUnusual({ signLeading, signSeparate, digits }: NumericFormat): boolean {
  return signLeading || signSeparate || digits === 0;
}

/** From the last to the first. */
function wordsOf({ encoding, size, digits: all }: NumericFormat): Word[] {
  const words: Word[] = [];
  for (let offset = size, place = 0; offset > 0;) {
    const bytes = offset >= 4 ? 4 : Math.min(offset, 2);
    const room = encoding === 'packed' ? 2 * bytes - (offset === size ? 1 : 0) : bytes;
    offset -= bytes;
    words.push({ offset, bits: 8 * bytes, digits: Math.min(room, all - place), place });
    place += room;
  }
  return words;
}
