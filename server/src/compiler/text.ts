import type { Expression } from '../language/cobol/ast';
import { fieldOf } from './addressing';
import { isKnown, type Code } from './code';
import type { Context } from './context';
import { ALPHANUMERIC, asText, isNational, NATIONAL, zonedInteger, type Field } from './field';
import { asConstant, constantBytes, isNationalConstant } from './literals';
import { moverOf } from './numbers/decimal-access';
import { ofInteger, rescale } from './numbers/fixed';
import { isDecimal } from './numbers/formats';
import type { Numeric } from './numbers/numeric';
import { fromFloat, keepDigits } from './numbers/operations';
import { formatCode, formatOfField, load, store } from './numbers/storage';
import { temporary, toNational } from './temporaries';

/** An operand as it lies in storage. A figurative constant has its characters once. */
export function textOf(cx: Context, operand: Expression, national = false): Field {
  const constant = asConstant(operand);
  if (constant) {
    const wide = national || isNationalConstant(constant);
    return literalField(cx, constantBytes(cx.program, constant, wide), wide);
  }
  if (operand.kind !== 'reference' && operand.kind !== 'function') {
    return digitsOf(cx, ofInteger(cx.integer(operand)));
  }
  const value = operand.kind === 'reference' ? fieldOf(cx, operand) : cx.intrinsic(operand);
  const field = value.kind === 'field' ? value : digitsOf(cx, value);
  return national ? toNational(cx, field) : field;
}

export function literalField(cx: Context, bytes: Uint8Array, national = false): Field {
  const address = cx.module.literal(bytes);
  const type = national ? NATIONAL : ALPHANUMERIC;
  return { kind: 'field', name: 'a literal', address, length: bytes.length, type, constant: bytes };
}

/** The characters that a number gives to an alphanumeric item: its digits, with no sign. */
export function digitsOf(cx: Context, number: Field | Numeric): Field {
  if (number.kind === 'field') return digitsOfField(cx, number);
  const value = number.kind === 'float' ? keepDigits(cx, fromFloat(number, 0), 18) : number;
  const whole = rescale(value, Math.max(value.scale, 0));
  const digits = Math.min(whole.digits, 31);
  const target = temporary(cx, zonedInteger(digits), digits, (field) =>
    store(cx, field, { ...whole, scale: 0 }),
  );
  return asText(target);
}

function digitsOfField(cx: Context, field: Field): Field {
  const { picture, usage, category } = field.type;
  if (category === 'external-float') return asText(field);
  if (!picture || category !== 'numeric') return digitsOf(cx, load(cx, field));
  const plain = !picture.signed && picture.scale >= 0;
  if (plain && (usage === 'DISPLAY' || isNational(field.type))) return asText(field);
  if (!isDecimal(field.type)) return digitsOf(cx, load(cx, field));
  const digits = picture.digits - Math.min(picture.scale, 0);
  const type = {
    ...zonedInteger(digits),
    picture: { digits, scale: Math.max(picture.scale, 0), signed: false },
  };
  return asText(temporary(cx, type, digits, (target) => moveDecimal(cx, field, target)));
}

/** Moves digit by digit, as the host does, so that bad data travels on without an abend. */
export function moveDecimal(cx: Context, from: Field, to: Field): Code {
  if (isKnown(from.length) && isKnown(to.length)) {
    const [source, target] = [from, to].map(formatOfField);
    return `${moverOf(cx, source, target)}(m, ${from.address}, ${to.address})`;
  }
  return cx.call(
    'moveDecimal',
    'm',
    from.address,
    formatCode(cx, from),
    to.address,
    formatCode(cx, to),
  );
}
